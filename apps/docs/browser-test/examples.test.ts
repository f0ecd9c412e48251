import { describe, expect } from "vitest";
import { linesToReport, parseExample, transcript } from "../src/runner/example-file";
import { exampleFiles, read } from "../src/manual/repository";
import { test, visit } from "./support/browser";
import { shown } from "./support/shown-examples";
import { Workbench } from "./support/workbench";

test("every example is on a page", () => {
  expect(new Set(shown.map(({ file }) => file))).toEqual(new Set(exampleFiles));
});

describe.each(shown)("$file", ({ file, route, position }) => {
  test("gives its stated output and reports in both dialects", async ({ sharedPage }) => {
    const example = parseExample(read(file));
    const { source, expected } = example;
    const blamed = expected.flatMap(({ line }) => (line ? source.split("\n")[line - 1] : []));
    await visit(sharedPage, route);
    const workbench = new Workbench(sharedPage, position);
    const reportsAtFirst = await workbench.reports();
    expect(reportsAtFirst.length > 0).toBe(linesToReport(example).length > 0);

    for (const button of ["Run", "legacy"]) {
      await workbench.press(button);
      expect(transcript(await workbench.output())).toBe(transcript(expected));
      await expect.poll(() => workbench.markedLines()).toEqual(blamed);
      expect(await workbench.reports()).toEqual(reportsAtFirst);
      expect(await workbench.typeErrors()).toEqual([]);
      expect(await workbench.checker.textContent()).toMatch(/Line \d|No reports/);
    }
  });
});
