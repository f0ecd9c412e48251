// The code under "Wrong" and "Right" on the rules' pages. ```ts legacy define adds
// `useDefineForClassFields`.
import { createChecker, ruleNames, scanRules, type Report, type RuleName } from "@constguard/check";
import ts from "typescript";
import { dialectOptions } from "../runner/compile";
import { codeBlocks, type CodeBlock } from "./code-blocks";
import { programOf } from "./program";

export interface RuleExample extends CodeBlock {
  readonly rule: RuleName;
  /** What `scan` reports of it, with its page's rule added. */
  readonly reports: readonly Report[];
}

const settings = {
  ...dialectOptions,
  define: { ...dialectOptions.legacy, useDefineForClassFields: true },
};

const settingOf = ({ flags, dialects }: CodeBlock): string | undefined =>
  flags?.includes("define") ? "define" : dialects[0];

const blocks = codeBlocks.flatMap((block) => {
  const rule = ruleNames.find((name) => block.place.startsWith(`docs/rules/${name}.md`));
  return rule && ["Wrong", "Right"].includes(block.heading ?? "") ? { ...block, rule } : [];
});

export const ruleExamples: RuleExample[] = Object.entries(settings).flatMap(([name, options]) => {
  const own = blocks.filter((block) => settingOf(block) === name);
  const sources = own.map(({ source }) => source);
  const { program, files } = programOf(sources, options);
  const checker = createChecker(ts, program);
  return own.map((block, at) => ({
    ...block,
    reports: checker.check(files[at]!, [...new Set([...scanRules, block.rule])]),
  }));
});
