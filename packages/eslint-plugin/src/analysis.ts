import { resolve } from "node:path";
import { createChecker, type Checker, type TypeScript } from "@constguard/check";
import { openFile, type OpenFile } from "@constguard/check/linter";
import type { ParserServices } from "@typescript-eslint/parser";
import type { Rule } from "eslint";
import type ts from "typescript";
import { typeScriptFor } from "./installed.js";

/** By the tree that our parser made of the file. */
export const openedByParser = new WeakMap<object, OpenFile>();

const checkers = new WeakMap<ts.Program, Checker>();
/** By tsconfig. The checker of its next program starts from this one. */
const latest = new Map<unknown, Checker>();

function checkerFor(ts: TypeScript, program: ts.Program): Checker {
  if (!checkers.has(program)) {
    const { configFilePath } = program.getCompilerOptions();
    const checker = createChecker(ts, program, latest.get(configFilePath));
    checkers.set(program, checker);
    if (configFilePath) latest.set(configFilePath, checker);
  }
  return checkers.get(program)!;
}

/** The program that the user has set typescript-eslint's parser to build, if it is of use. */
function fromParser({ sourceCode }: Rule.RuleContext, path: string): OpenFile | undefined {
  const { program, esTreeNodeToTSNodeMap }: Partial<ParserServices> =
    sourceCode.parserServices ?? {};
  // After a fix, the parser may give a program of the one file, without its imports.
  if (!program || program.getCompilerOptions().noResolve) return undefined;
  const file = esTreeNodeToTSNodeMap?.get(sourceCode.ast as never) as ts.Node | undefined;
  // The numbers of the kinds of node differ between versions.
  const ts = [path, import.meta.url]
    .map(typeScriptFor)
    .find((it) => file && it?.isSourceFile(file));
  return ts && { ts, program, file: file as ts.SourceFile, checker: checkerFor(ts, program) };
}

/** The program and the checker for the linted file, unless it is markup with code inside. */
export function analysisFor(context: Rule.RuleContext): OpenFile | undefined {
  const { ast, text } = context.sourceCode;
  const path = resolve(context.cwd, context.filename);
  return openedByParser.get(ast) ?? fromParser(context, path) ?? openFile(path, text);
}
