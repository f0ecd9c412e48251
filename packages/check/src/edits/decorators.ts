import type ts from "typescript";
import type { TextEdit, TypeScript } from "../report.js";
import { importOf } from "./imports.js";
import { insertion, separatorAt } from "./layout.js";

/** Matches a comment that applies to the very next line, and so must stay next to it. */
const nextLineComment = /@ts-(ignore|expect-error)|disable-next-line/;

/** Writes `@name` on `member`, after its other decorators, so that it wraps only the member. */
export function decoratorEdit(ts: TypeScript, member: ts.HasDecorators, name: string): TextEdit {
  const file = member.getSourceFile();
  const lastDecorator = ts.getDecorators(member)?.at(-1);
  const fullStart = lastDecorator?.end ?? member.getFullStart();
  const scanner = ts.createScanner(file.languageVersion, true, file.languageVariant, file.text);
  scanner.resetTokenState(fullStart);
  scanner.scan();
  const start = scanner.getTokenStart();

  const staysOnLine =
    !(ts.isMethodDeclaration(member) || ts.isAccessor(member) || ts.isClassLike(member)) ||
    nextLineComment.test(file.text.slice(fullStart, start));
  return insertion(start, `@${name}${staysOnLine ? " " : separatorAt(file, start)}`);
}

/** The edits that put one of our decorators on `member`, and import it. */
export function addDecorator(
  ts: TypeScript,
  member: ts.HasDecorators,
  exportName: string,
): TextEdit[] {
  const { name, edits } = importOf(ts, member.getSourceFile(), exportName);
  return [...edits, decoratorEdit(ts, member, name)];
}
