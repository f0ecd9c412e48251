import { describe, expect } from "vitest";
import { parseExample, transcript } from "../src/runner/example-file";
import { exampleFiles, filesIn, read } from "../src/manual/repository";
import { test, visit } from "./support/browser";
import { Workbench } from "./support/workbench";

const routeOf = (path: string): string =>
  path.replace(/^apps\/docs\/src\/pages\/|(index|README)?\.(tsx|md)$/g, "").replace(/\b$/, "/");

const shown = [...filesIn("docs"), ...filesIn("apps/docs/src/pages")].flatMap((path) =>
  [...read(path).matchAll(/\/(examples\/[\w-]+\.ts)/g)].map(([, file], position) => ({
    file: `apps/docs/${file}`,
    route: routeOf(path) || ".",
    position,
  })),
);

test("every example is on a page", () => {
  expect(new Set(shown.map(({ file }) => file))).toEqual(new Set(exampleFiles));
});

describe.each(shown)("$file", ({ file, route, position }) => {
  test("gives its stated output and reports in both dialects", async ({ sharedPage }) => {
    const { source, expected } = parseExample(read(file));
    const blamed = expected.flatMap(({ line }) => (line ? source.split("\n")[line - 1] : []));
    await visit(sharedPage, route);
    const workbench = new Workbench(sharedPage, position);
    const reportsAtFirst = await workbench.reports();

    for (const button of ["Run", "legacy"]) {
      await workbench.press(button);
      expect(transcript(await workbench.output())).toBe(transcript(expected));
      await expect.poll(() => workbench.markedLines()).toEqual(blamed);
      expect(await workbench.reports()).toEqual(reportsAtFirst);
      expect(await workbench.checker.textContent()).toMatch(/Line \d|No reports/);
    }
  });
});
