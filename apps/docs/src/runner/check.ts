import { createChecker, scanRules, type Located, type Report } from "@constguard/check";
import ts from "typescript";
import { dialectOptions } from "./compile";
import type { CompileRequest } from "./messages";
import { unchecked, type Finding, type Remark, type Verdict } from "./verdict";

/** The text of each file that an example's types come from, by its path. */
export type Declarations = Readonly<Record<string, string>>;

export type Check = (request: CompileRequest) => Verdict;

export const LIB_FOLDER = "/lib";
const EXAMPLE = "/example.ts";

export const checkOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: [],
};

function toFinding(report: Report, file: ts.SourceFile): Finding {
  const { rule, start, end, chain, fix, suggestions } = report;
  const toRemark = ({ start, message }: Located): Remark => ({
    line: file.getLineAndCharacterOfPosition(start).line + 1,
    message,
  });
  const fixes = fix ? [fix, ...suggestions] : suggestions;
  return { ...toRemark(report), rule, start, end, chain: chain.map(toRemark), fixes };
}

/** Checks one file at a time, with no file system. The declarations are parsed once. */
export function checkWith(declarations: Declarations): Check {
  const texts = new Map(Object.entries(declarations));
  const parsed = new Map<string, ts.SourceFile>();
  const host: ts.CompilerHost = {
    fileExists: (path) => texts.has(path),
    readFile: (path) => texts.get(path),
    getSourceFile(path, options) {
      const text = texts.get(path);
      if (text === undefined) return undefined;
      if (!parsed.has(path)) parsed.set(path, ts.createSourceFile(path, text, options));
      return parsed.get(path);
    },
    writeFile() {},
    getDefaultLibFileName: () => `${LIB_FOLDER}/lib.esnext.d.ts`,
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };

  return ({ source, dialect }) => {
    texts.set(EXAMPLE, source);
    parsed.delete(EXAMPLE);
    const options = { ...checkOptions, ...dialectOptions[dialect] };
    const program = ts.createProgram([EXAMPLE], options, host);
    const file = program.getSourceFile(EXAMPLE)!;
    if (program.getSyntacticDiagnostics(file).length) {
      return unchecked(source, "Not checked, because the code has a syntax error.");
    }
    const reports = createChecker(ts, program).check(file, scanRules);
    return { source, findings: reports.map((report) => toFinding(report, file)) };
  };
}
