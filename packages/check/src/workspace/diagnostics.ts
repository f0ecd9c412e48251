import type ts from "typescript";
import type { TypeScript } from "../report.js";

export const formatHost: ts.FormatDiagnosticsHost = {
  getCurrentDirectory: () => process.cwd(),
  getCanonicalFileName: (name) => name,
  getNewLine: () => "\n",
};

/** The compiler's own errors, one to a line. */
export const describeDiagnostics = (
  ts: TypeScript,
  diagnostics: readonly ts.Diagnostic[],
): string => ts.formatDiagnostics(diagnostics, formatHost).trimEnd();
