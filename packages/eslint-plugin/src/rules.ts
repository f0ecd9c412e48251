import { relative } from "node:path";
import type { Fix, Report, RuleName } from "@constguard/check";
import type { TSESLint } from "@typescript-eslint/utils";
import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";
import type ts from "typescript";
import { analysisFor } from "./analysis.js";

const descriptions: Record<RuleName, string> = {
  "no-write": "Disallow writing to anything const",
  "no-view-identity": "Disallow comparing a view with what may be its source",
  "no-view-to-native": "Disallow passing a view to native code that cannot take one",
  "decorator-order": "Require constguard's class decorators to stand next to the class",
  "effective-decorator": "Disallow decorators that the compiler settings defeat",
  "prefer-const-method": "Require a method that writes nothing to be marked const",
};

const toFixer =
  ({ edits }: Fix): TSESLint.ReportFixFunction =>
  (fixer) =>
    edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));

/** ESLint has no related locations, so the message says where a chain of calls ends. */
function messageOf({ message, chain }: Report, program: ts.Program, cwd: string): string {
  const last = chain.at(-1);
  const file = last && program.getSourceFile(last.fileName);
  if (!file) return message;
  const { line } = file.getLineAndCharacterOfPosition(last.start);
  return `${message} See ${relative(cwd, last.fileName)}:${line + 1}.`;
}

function ruleFor(name: RuleName): TSESLint.RuleModule<"text"> {
  return RuleCreator.withoutDocs<[], "text">({
    meta: {
      type: name === "prefer-const-method" ? "suggestion" : "problem",
      docs: { description: descriptions[name] },
      fixable: "code",
      hasSuggestions: true,
      schema: [],
      // The checker words the messages, so that the command prints the same ones.
      messages: { text: "{{text}}" },
    },
    defaultOptions: [],
    create: (context) => ({
      Program(): void {
        const { checker, program, file } = analysisFor(context);
        const at = (index: number): { line: number; column: number } =>
          context.sourceCode.getLocFromIndex(index);
        for (const report of checker.check(file, [name])) {
          context.report({
            loc: { start: at(report.start), end: at(report.end) },
            messageId: "text",
            data: { text: messageOf(report, program, context.cwd) },
            fix: report.fix && toFixer(report.fix),
            suggest: report.suggestions.map((suggestion) => ({
              messageId: "text",
              data: { text: suggestion.description },
              fix: toFixer(suggestion),
            })),
          });
        }
      },
    }),
  });
}

export const rules = Object.fromEntries(
  (Object.keys(descriptions) as RuleName[]).map((name) => [name, ruleFor(name)]),
);
