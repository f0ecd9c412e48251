import type ts from "typescript";
import type { TextEdit, TypeScript } from "../report.js";

export const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

function lineStartAt(file: ts.SourceFile, position: number): number {
  return position - file.getLineAndCharacterOfPosition(position).character;
}

/** The line end that is in use around `position`. A file may mix them. */
export function lineEndAt(file: ts.SourceFile, position: number): string {
  const start = lineStartAt(file, position);
  const fromPreviousLineEnd = file.text.slice(Math.max(0, start - 2));
  return /\r\n|\n|\r/.exec(fromPreviousLineEnd)?.[0] ?? "\n";
}

/** The spaces and tabs that begin the line of `position`. */
export function indentationAt(file: ts.SourceFile, position: number): string {
  return /^[ \t]*/.exec(file.text.slice(lineStartAt(file, position), position))![0];
}

/**
 * What to put after new text at `position`, so that the old text keeps its place: a line end and
 * the indentation if the old text begins its line, and otherwise a space.
 */
export function separatorAt(file: ts.SourceFile, position: number): string {
  const before = file.text.slice(lineStartAt(file, position), position);
  if (before.trim() !== "") return " ";
  return lineEndAt(file, position) + before.replace("\uFEFF", "");
}

/** Where `node` ends, with the comments that follow it on its line. */
export function endWithComments(ts: TypeScript, node: ts.Node): number {
  return ts.getTrailingCommentRanges(node.getSourceFile().text, node.end)?.at(-1)?.end ?? node.end;
}

/** Where the first token at or after `position` begins. */
export function nextTokenStart(ts: TypeScript, file: ts.SourceFile, position: number): number {
  const skipTrivia = true;
  const scanner = ts.createScanner(file.languageVersion, skipTrivia);
  scanner.setText(file.text, position);
  scanner.scan();
  return scanner.getTokenStart();
}
