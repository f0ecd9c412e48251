import { stripVTControlCharacters } from "node:util";
import type ts from "typescript";
import type { Located, Report, TypeScript } from "../report.js";
import { CannotRun } from "../workspace/cannot-run.js";
import { formatHost } from "../workspace/diagnostics.js";
import { shown } from "../workspace/paths.js";

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Lines and columns are counted from 1. */
export function placeOf(file: ts.SourceFile, position: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: shown(file.fileName), line: line + 1, column: character + 1 };
}

export const describePlace = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

export const describeFailure = (error: unknown): string =>
  `constguard: ${error instanceof CannotRun ? error.message : ((error as Error).stack ?? error)}`;

/** A report as `tsc --pretty` prints an error, with the rule in the place of the error's code. */
export function describeReport(
  ts: TypeScript,
  program: ts.Program,
  report: Report,
  { hasColours }: { readonly hasColours: boolean },
): string {
  const diagnostic = ({ fileName, start, end, message }: Located): ts.Diagnostic => ({
    category: ts.DiagnosticCategory.Error,
    code: 0,
    file: program.getSourceFile(fileName),
    start,
    length: end - start,
    messageText: message,
  });
  const whole = { ...diagnostic(report), relatedInformation: report.chain.map(diagnostic) };
  const text = ts
    .formatDiagnosticsWithColorAndContext([whole], formatHost)
    .replace(" TS0: ", ` constguard/${report.rule}: `)
    .trimEnd();
  return `${hasColours ? text : stripVTControlCharacters(text)}\n`;
}
