import { createChecker } from "@constguard/check";
import type { TSESLint } from "@typescript-eslint/utils";
import type ts from "typescript";
import { typeScript } from "./peers.js";

type Checker = ReturnType<typeof createChecker>;

/** An edit to any file makes a new program, so nothing that is kept here can be out of date. */
const checkers = new WeakMap<ts.Program, Checker>();

export interface Analysis {
  readonly checker: Checker;
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
}

/** The analysis that all rules share for the program which the linted file is in. */
export function analysisFor(context: Readonly<TSESLint.RuleContext<string, []>>): Analysis {
  const { ast, parserServices } = context.sourceCode;
  const program = parserServices?.program;
  const file = parserServices?.esTreeNodeToTSNodeMap?.get(ast);
  if (!program || !file) {
    throw new Error(
      `${context.id} needs type information, and there is none for ${context.filename}. Put ` +
        "constguard.configs.recommended after any config that sets a parser, or set " +
        "languageOptions.parserOptions.projectService to true for typescript-eslint's parser.",
    );
  }
  const ts = typeScript();
  // The numbers of the kinds of node differ between versions.
  if (!ts.isSourceFile(file)) {
    throw new Error(
      `The parser uses another TypeScript than constguard's plugin, which has ${ts.version}. ` +
        'Install one version for both: "npm ls typescript" shows them.',
    );
  }
  const checker = checkers.get(program) ?? createChecker(ts, program);
  checkers.set(program, checker);
  return { checker, program, file };
}
