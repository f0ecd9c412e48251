// Holds the docs to the checker. On a rule's page, a block under "Wrong" gets a report of that rule,
// and a block under "Right" gets none. On any other page, a block that says `// reported` on a line
// gets reports from `scan` on exactly those lines.
import { basename } from "node:path";
import { createChecker, ruleNames, scanRules, type Located } from "@constguard/check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { codeBlocks } from "../src/manual/code-blocks";
import { programOf } from "../src/manual/program";
import { exampleFiles, read } from "../src/manual/repository";
import { ruleExamples } from "../src/manual/rule-examples";
import { dialectOptions } from "../src/runner/compile";
import { linesToReport, parseExample, printExample } from "../src/runner/example-file";

test.each(ruleNames)("%s has a page with wrong and right code, and is in the index", (rule) => {
  const headings = ruleExamples.filter((it) => it.rule === rule).map((it) => it.heading);
  expect(new Set(headings)).toEqual(new Set(["Wrong", "Right"]));
  expect(read("docs/rules/README.md")).toContain(`](${rule}.md)`);
});

test.each(ruleExamples)("$place is $heading", ({ heading, rule, reports }) => {
  if (heading === "Right") expect(reports).toEqual([]);
  else expect(reports.map((it) => it.rule)).toContain(rule);
});

test.each([
  ["// Reported: 1, 3\n// Output:\n// 1\n", [1, 3]],
  ["// Reported: none\n// Output:\n// Error on line 1: ReadonlyError: Cannot set\n", []],
  ["// Output:\n// Error on line 2: ReadonlyError: Cannot set\n", [2]],
  ["// Reported: 1\n// Output:\n", [1]],
])("an example that ends in %j wants reports on %j", (ending, lines) => {
  const file = `run();\n\n${ending}`;
  const example = parseExample(file);
  expect([example.source, linesToReport(example)]).toEqual(["run();", lines]);
  expect(printExample(example)).toBe(file);
});

describe("scan reports an example on the lines that it should, and nowhere else", () => {
  const examples = exampleFiles.map((path) => ({ path, ...parseExample(read(path)) }));
  const { program, files } = programOf(
    examples.map(({ source }) => source),
    dialectOptions.standard,
  );
  const checker = createChecker(ts, program);
  const lineOf = ({ fileName, start }: Located) =>
    program.getSourceFile(fileName)!.getLineAndCharacterOfPosition(start).line + 1;

  for (const [at, example] of examples.entries()) {
    test(basename(example.path), () => {
      const wanted = linesToReport(example);
      const reported = checker.check(files[at]!, scanRules).map((report) => {
        // A write in a helper is reported at the call, and its chain leads to the line that throws.
        const lines = [report, ...report.chain].map(lineOf);
        return lines.find((line) => wanted.includes(line)) ?? `${lines[0]}: ${report.message}`;
      });
      expect(new Set(reported)).toEqual(new Set(wanted));
    });
  }
});

describe("scan reports the lines of a block that say so, and no others", () => {
  const claim = /\/\/ reported\b/;
  const blocks = codeBlocks.filter(
    ({ place, source }) => claim.test(source) && !place.startsWith("docs/rules/"),
  );
  const { program, files } = programOf(
    blocks.map(({ source }) => source),
    dialectOptions.standard,
  );
  const checker = createChecker(ts, program);

  for (const [at, { place, source }] of blocks.entries()) {
    test(place, () => {
      const file = files[at]!;
      const lines = source.split("\n");
      const reported = checker
        .check(file, scanRules)
        .map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line]);
      expect(reported).toEqual(lines.filter((line) => claim.test(line)));
    });
  }
});

test("the edits that the pattern pages suggest leave no report", () => {
  const sources = [
    ["const-functions", "(line) => line)", "(line) => ({ ...line }))"],
    ["shared-defaults", "{ ...DEFAULTS }", "structuredClone(DEFAULTS)"],
    ["const-methods", ".sort(", ".toSorted("],
    ["const-parameters", "= message.cc", "= [...message.cc]"],
  ].map(([name, before, after]) => read(`apps/docs/examples/${name}.ts`).replace(before!, after!));
  const { program, files } = programOf(sources, dialectOptions.standard);
  const checker = createChecker(ts, program);
  expect(files.flatMap((file) => checker.check(file, scanRules))).toEqual([]);
});
