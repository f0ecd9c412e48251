import { expect, test } from "vitest";
import { strictRules } from "../../../src/index.js";
import { compile, lineAt, markedLines } from "../../analysis/host.js";

export const OPTIONS = { allowJs: true, esModuleInterop: true, skipLibCheck: true };

/**
 * One test for each program. The lines that end in `// reported` must have one report of `rule`,
 * and no other rule of `scan` may speak. A name that ends in `(js)`, `(jsx)` or `(tsx)` sets the
 * kind of file.
 */
export function cases(rule, programs, { prelude = "", files = {} } = {}) {
  const all = Object.entries(programs).map(([name, source], index) => ({
    name,
    file: `case-${index}.${/\((jsx?|tsx)\)$/.exec(name)?.[1] ?? "ts"}`,
    text: `${prelude}\n${source}\nexport {};`,
  }));
  const texts = Object.fromEntries(all.map(({ file, text }) => [file, text]));
  const project = compile({ ...files, ...texts }, OPTIONS);
  const rules = strictRules.filter((each) => each === rule || each !== "no-argument-write");
  test.each(all)("$name", ({ file, text }) => {
    const reports = project.check(file, rules);
    expect(reports.map((it) => `${lineAt(text, it.start)} ${it.rule}`)).toEqual(
      markedLines(text).map((line) => `${line} ${rule}`),
    );
  });
}
