import { createChecker, scanRules, type Located, type Report } from "@constguard/check";
import ts from "typescript";
import { dialectOptions } from "./compile";
import type { CompileRequest } from "./messages";
import { unchecked, type Complaint, type Finding, type Remark, type Verdict } from "./verdict";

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

const lineAt = (file: ts.SourceFile, position: number): number =>
  file.getLineAndCharacterOfPosition(position).line + 1;

function toFinding(report: Report, file: ts.SourceFile): Finding {
  const { rule, start, end, chain, fix, suggestions } = report;
  const toRemark = ({ start, message }: Located): Remark => ({
    line: lineAt(file, start),
    message,
  });
  const fixes = fix ? [fix, ...suggestions] : suggestions;
  return { ...toRemark(report), rule, start, end, chain: chain.map(toRemark), fixes };
}

function toComplaint(diagnostic: ts.Diagnostic, file: ts.SourceFile): Complaint {
  const { start = 0, length = 0, messageText } = diagnostic;
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  return { line: lineAt(file, start), start, end: start + length, message };
}

function verdictOn(program: ts.Program, file: ts.SourceFile): Verdict {
  // The parser's later complaints mostly follow from its first.
  const [syntaxError] = program.getSyntacticDiagnostics(file);
  if (syntaxError) {
    const verdict = unchecked(file.text, "Not checked, because the code has a syntax error.");
    return { ...verdict, typeErrors: [toComplaint(syntaxError, file)] };
  }
  const checker = createChecker(ts, program);
  const findings = checker.check(file, scanRules).map((report) => toFinding(report, file));
  const gaps = checker.unchecked(file).map((it) => `Line ${lineAt(file, it.start)}: ${it.message}`);
  return {
    source: file.text,
    findings,
    typeErrors: program.getSemanticDiagnostics(file).map((it) => toComplaint(it, file)),
    whyUnchecked: gaps.join(" ") || undefined,
  };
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
    return verdictOn(program, program.getSourceFile(EXAMPLE)!);
  };
}
