import { relative } from "node:path";
import {
  ruleDescriptions,
  ruleNames,
  type Fix,
  type Report,
  type RuleName,
} from "@constguard/check";
import type { Rule } from "eslint";
import type ts from "typescript";
import { analysisFor } from "./analysis.js";

/** One pass of a linter over one file. The checker runs once, for all the rules that are on. */
interface Pass {
  readonly rules: RuleName[];
  reports?: readonly Report[];
}

const passes = new WeakMap<object, Pass>();

const toFixer =
  ({ edits }: Fix): Rule.ReportFixer =>
  (fixer) =>
    edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));

/** A linter has no related locations, so the message says where a chain of calls ends. */
function messageOf({ message, chain }: Report, program: ts.Program, cwd: string): string {
  const last = chain.at(-1);
  const file = last && program.getSourceFile(last.fileName);
  if (!file) return message;
  const { line } = file.getLineAndCharacterOfPosition(last.start);
  return `${message} See ${relative(cwd, last.fileName)}:${line + 1}.`;
}

function reportsFor(context: Rule.RuleContext, rules: readonly RuleName[]): Report[] {
  const opened = analysisFor(context);
  if (!opened) return [];
  return opened.checker
    .check(opened.file, rules)
    .map((report) => ({ ...report, message: messageOf(report, opened.program, context.cwd) }));
}

function tell(context: Rule.RuleContext, { start, end, message, fix, suggestions }: Report): void {
  const { sourceCode } = context;
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: "text",
    data: { text: message },
    fix: fix && toFixer(fix),
    suggest: suggestions.map((suggestion) => ({
      messageId: "text",
      data: { text: suggestion.description },
      fix: toFixer(suggestion),
    })),
  });
}

function ruleFor(name: RuleName): Rule.RuleModule {
  return {
    meta: {
      type: name === "prefer-const-method" ? "suggestion" : "problem",
      docs: { description: ruleDescriptions[name] },
      fixable: "code",
      hasSuggestions: true,
      schema: [],
      // The checker words the messages, so that the command prints the same ones.
      messages: { text: "{{text}}" },
    },
    create(context) {
      const { ast } = context.sourceCode;
      // ESLint's API lets a caller lint one tree again.
      const earlier = passes.get(ast);
      const pass: Pass = earlier && !earlier.reports ? earlier : { rules: [] };
      passes.set(ast, pass);
      if (!pass.rules.includes(name)) pass.rules.push(name);
      return {
        Program(): void {
          pass.reports ??= reportsFor(context, pass.rules);
          for (const report of pass.reports) if (report.rule === name) tell(context, report);
        },
      };
    },
  };
}

export const rules = Object.fromEntries(ruleNames.map((name) => [name, ruleFor(name)]));
