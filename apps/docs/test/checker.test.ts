// Holds the docs to the checker. On a rule's page, a block under "Wrong" gets a report of that rule,
// and a block under "Right" gets none. ```ts legacy define adds `useDefineForClassFields`.
import { basename } from "node:path";
import { createChecker, recommendedRules, type Located, type RuleName } from "@constguard/check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { dialectOptions } from "../src/runner/compile";
import { parseExample } from "../src/runner/example-file";
import { codeBlocks, type CodeBlock } from "./support/code-blocks";
import { programOf } from "./support/program";
import { exampleFiles, read } from "./support/repository";

const rules: RuleName[] = [...recommendedRules, "prefer-const-method"];

const settings = {
  ...dialectOptions,
  define: { ...dialectOptions.legacy, useDefineForClassFields: true },
};
const settingOf = ({ flags, dialects }: CodeBlock) =>
  flags?.includes("define") ? "define" : dialects[0];

const ruleOf = ({ place }: CodeBlock) =>
  rules.find((it) => place.startsWith(`docs/rules/${it}.md`));
const ruleBlocks = codeBlocks.filter(
  (block) => ruleOf(block) && ["Wrong", "Right"].includes(block.heading ?? ""),
);

test.each(rules)("%s has a page with wrong and right code, and is in the index", (rule) => {
  const headings = ruleBlocks.filter((block) => ruleOf(block) === rule).map((it) => it.heading);
  expect(new Set(headings)).toEqual(new Set(["Wrong", "Right"]));
  expect(read("docs/rules/README.md")).toContain(`](${rule}.md)`);
});

test.each(Object.entries(settings))("the rules' pages hold in the set-up %s", (name, options) => {
  const blocks = ruleBlocks.filter((block) => settingOf(block) === name);
  const { program, files } = programOf(
    blocks.map(({ source }) => source),
    options,
  );
  const checker = createChecker(ts, program);
  for (const [at, block] of blocks.entries()) {
    const rule = ruleOf(block)!;
    const found = checker.check(files[at]!, [...new Set([...recommendedRules, rule])]);
    if (block.heading === "Right") expect.soft(found, block.place).toEqual([]);
    else
      expect
        .soft(
          found.map((it) => it.rule),
          block.place,
        )
        .toContain(rule);
  }
});

describe("an example is reported where a write throws, and nowhere else", () => {
  const examples = exampleFiles.map((path) => ({ path, ...parseExample(read(path)) }));
  const { program, files } = programOf(
    examples.map(({ source }) => source),
    settings.standard,
  );
  const checker = createChecker(ts, program);
  const lineOf = ({ fileName, start }: Located) =>
    program.getSourceFile(fileName)!.getLineAndCharacterOfPosition(start).line + 1;

  // A borrow that has ended and a broken invariant are errors too, but no writes.
  const isWrite = /^ReadonlyError: (?!Cannot use)/;

  const exceptions: Record<string, number[]> = {
    // A comparison throws when the call ends. The checker names the write.
    "nonmutating.ts": [19],
    // It shows that a view is not `===` to its source.
    "views.ts": [13, 17],
    // A call is reported once, with the first of its writes.
    "warn-mode.ts": [11],
  };

  for (const [at, { path, expected }] of examples.entries()) {
    test(basename(path), () => {
      const refused = expected.filter(({ text }) => isWrite.test(text)).map(({ line }) => line);
      const wanted = exceptions[basename(path)] ?? refused;
      const reported = checker.check(files[at]!).map((report) => {
        // A write in a helper is reported at the call, and its chain leads to the line that throws.
        const lines = [report, ...report.chain].map(lineOf);
        return lines.find((line) => wanted.includes(line)) ?? `${lines[0]}: ${report.message}`;
      });
      expect(new Set(reported)).toEqual(new Set(wanted));
    });
  }
});
