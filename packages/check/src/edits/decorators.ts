import type ts from "typescript";
import type { TextEdit, TypeScript } from "../report.js";
import { importOf } from "./imports.js";
import { endWithComments, insertion, lineEndAt, nextTokenStart, separatorAt } from "./layout.js";

/** Matches a comment that applies to the very next line, and so must stay next to it. */
const nextLineComment = /@ts-(ignore|expect-error)|disable-next-line/;

/** Writes `@name` on `member`, after its other decorators, so that it wraps only the member. */
export function decoratorEdit(ts: TypeScript, member: ts.HasDecorators, name: string): TextEdit {
  const file = member.getSourceFile();
  const lastDecorator = ts.getDecorators(member)?.at(-1);
  const fullStart = lastDecorator?.end ?? member.getFullStart();
  const start = nextTokenStart(ts, file, fullStart);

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

/** Moves `decorators`, each with the comment beside it, to just after the decorator `other`. */
export function moveBelow(
  ts: TypeScript,
  decorators: readonly ts.Decorator[],
  other: ts.Decorator,
): TextEdit[] {
  const file = other.getSourceFile();
  const destination = nextTokenStart(ts, file, other.end);
  const separator = separatorAt(file, destination);
  const edits: TextEdit[] = [];
  let moved = "";
  for (const decorator of decorators) {
    const start = decorator.getStart();
    const end = endWithComments(ts, decorator);
    const needsLineEnd = separator === " " && file.text.slice(decorator.end, end).includes("//");
    moved += file.text.slice(start, end) + (needsLineEnd ? lineEndAt(file, end) : separator);
    const afterSpace = file.text.length - file.text.slice(end).trimStart().length;
    edits.push({ start, end: afterSpace, text: "" });
  }
  return [...edits, insertion(destination, moved)];
}
