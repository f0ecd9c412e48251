import type ts from "typescript";
import type { TextEdit, TypeScript } from "../report.js";
import { indentationAt, insertion, lineEndAt, separatorAt } from "./layout.js";

const OPENING = "/**";
const LINE_END = /\r\n|\n|\r/;

/** Matches a comment that a tool applies to the very next line, and so must stay next to it. */
const nextLineComment =
  /@ts-(ignore|expect-error)|disable-next-line|\b(prettier|biome|dprint|deno-\w+)-ignore\b|ignore next/;

/** Matches a doc comment that describes a file or a type, whatever stands below it. */
const aboutOtherThings =
  /^\/\*\*!|@(license|preserve|copyright|file|fileoverview|module|packageDocumentation|typedef|callback|import|overload|jsx\w*)\b/;

const textOf = (file: ts.SourceFile, { pos, end }: ts.TextRange): string =>
  file.text.slice(pos, end);

const hasBlankLine = (text: string): boolean => text.split(LINE_END).length > 2;

/** The comment that documents the declaration which starts at `start`. */
function docCommentOf(
  file: ts.SourceFile,
  comments: readonly ts.CommentRange[],
  start: number,
): ts.CommentRange | undefined {
  const doc = comments.filter((it) => /^\/\*\*(?!\/)/.test(textOf(file, it))).at(-1);
  if (!doc || aboutOtherThings.test(textOf(file, doc))) return undefined;
  const next = comments[comments.indexOf(doc) + 1]?.pos ?? start;
  // One that stands apart is a heading, unless it describes a signature.
  const isApart = hasBlankLine(file.text.slice(doc.end, next));
  return isApart && !/@(param|returns?)\b/.test(textOf(file, doc)) ? undefined : doc;
}

/** Whether the last tag of a comment has an empty line above it, if it has a line above it. */
function setsTagApart(comment: string): boolean | undefined {
  const lines = comment.split(LINE_END).map((line) => line.replace(/^\s*(\/\*+|\*)?/, "").trim());
  const lastTag = lines.map((line) => line.startsWith("@")).lastIndexOf(true);
  return lastTag > 0 && lines.slice(0, lastTag).some(Boolean)
    ? lines[lastTag - 1] === ""
    : undefined;
}

const habits = new WeakMap<ts.SourceFile, boolean>();

/** Whether most comments of the file leave an empty line between their text and their first tag. */
function setsTextApart(file: ts.SourceFile): boolean {
  if (!habits.has(file)) {
    const upToFirstTag = file.text.match(/\/\*\*(?:(?!\*\/)[^])*?[\r\n][ \t*]*@/g) ?? [];
    const votes = upToFirstTag.flatMap((comment) => setsTagApart(comment) ?? []);
    habits.set(file, votes.filter(Boolean).length * 2 > votes.length);
  }
  return habits.get(file)!;
}

/** Adds `tag` to the end of a doc comment. */
function joinComment(file: ts.SourceFile, comment: ts.CommentRange, tag: string): TextEdit {
  const whole = textOf(file, comment);
  const inside = whole.slice(OPENING.length).replace(/\**\/$/, "");
  const text = inside.replace(/[\r\n][\s*]*$/, "").trimEnd();
  const start = comment.pos + OPENING.length;
  const end = start + text.length;
  const isOneLine = !LINE_END.test(whole);
  const hasTag = /^[ \t*]*@/m.test(text);
  // In the middle of a line, a tag counts only after a sentence.
  if (isOneLine && !hasTag && /^$|[.!?]$/.test(text)) {
    return insertion(end, ` ${tag}${text === inside ? " " : ""}`);
  }

  const indentation = indentationAt(file, comment.pos);
  const margin = marginOf(text) ?? `${indentation} * `;
  const lineEnd = LINE_END.exec(whole)?.[0] ?? lineEndAt(file, comment.pos);
  const isApart = hasTag ? setsTagApart(text) : text !== "" && setsTextApart(file);
  const added = (isApart ? lineEnd + margin.trimEnd() : "") + lineEnd + margin + tag;
  if (!isOneLine) return insertion(end, added);
  const block = `${lineEnd}${margin}${text.trim()}${added}${lineEnd}${indentation} */`;
  return { start, end: comment.end, text: block };
}

/** What begins the lines of a comment after its first. A longer margin continues a tag or a list. */
function marginOf(text: string): string | undefined {
  const [, ...lines] = text.split(LINE_END);
  return lines
    .filter((line) => /[^\s*]/.test(line))
    .map((line) => /^\s*(\* ?)?/.exec(line)![0])
    .sort((one, other) => one.length - other.length)[0];
}

/** Adds `tag`, such as `@const`, to the doc comment of a member or a statement, or gives it one. */
export function tagEdit(ts: TypeScript, declaration: ts.Node, tag: string): TextEdit {
  const file = declaration.getSourceFile();
  const comments = ts.getLeadingCommentRanges(file.text, declaration.pos) ?? [];
  let start = declaration.getStart(file);
  const doc = docCommentOf(file, comments, start);
  if (doc) return joinComment(file, doc, tag);

  for (const comment of [...comments].reverse()) {
    const isOnSameLine = !LINE_END.test(file.text.slice(comment.end, start));
    if (!isOnSameLine && !nextLineComment.test(textOf(file, comment))) break;
    start = comment.pos;
  }
  const separator = separatorAt(file, start);
  if (separator !== " ") return insertion(start, `/** ${tag} */${separator}`);
  // TypeScript ignores a doc comment that follows code on its line.
  const endOfCode = file.text.slice(0, start).trimEnd().length;
  const newLine = lineEndAt(file, start) + indentationAt(file, start);
  return { start: endOfCode, end: start, text: `${newLine}/** ${tag} */ ` };
}
