// Each file in examples/ ends with its expected output. After a change that is meant to alter it,
// run this file with `vitest run --update`, and read the diff.
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseExample, printExample, transcript } from "../src/runner/example-file";
import { exampleFiles, filesIn, read, root } from "../src/manual/repository";
import { runInNode } from "./support/run-in-node";

const pages = [...filesIn("docs"), ...filesIn("apps/docs/src/pages")].map(read).join("\n");

describe.each(exampleFiles)("%s", (path) => {
  test("gives its expected output in both dialects", async () => {
    const { source, reported } = parseExample(read(path));
    const standard = await runInNode(source, "standard");
    expect(transcript(await runInNode(source, "legacy"))).toBe(transcript(standard));
    await expect(printExample({ source, reported, expected: standard })).toMatchFileSnapshot(
      join(root, path),
    );
  });

  test("is shown on a page", () => {
    expect(pages.includes(`examples/${basename(path)}`)).toBe(true);
  });
});
