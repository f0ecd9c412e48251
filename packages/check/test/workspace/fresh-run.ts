import ts from "typescript";
import { createChecker, ruleNames } from "../../src/checker.js";

/** Set `EDIT_RUNS` for a longer search. */
export const runs = (usual: number) => Number(process.env.EDIT_RUNS ?? usual);
const libraries = new Map();

/** A checker that shares nothing with the workspace, on a program that TypeScript made unaided. */
export function freshly(options: ts.CompilerOptions, texts: Map<string, string>) {
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.getSourceFile = (name, how) => {
    if (texts.has(name)) return ts.createSourceFile(name, texts.get(name)!, how, true);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, how));
    return libraries.get(name);
  };
  const program = ts.createProgram([...texts.keys()].sort(), options, host);
  return { program, checker: createChecker(ts, program) };
}

export function verdictsOn(path, { program, checker }) {
  const file = program.getSourceFile(path);
  return [checker.check(file, ruleNames), checker.unchecked(file)];
}
