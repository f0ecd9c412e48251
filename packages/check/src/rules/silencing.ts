// `// constguard-ignore rule -- why`, which silences reports on the next line.
import type ts from "typescript";
import type { Report, TypeScript } from "../report.js";

const MARKER = "constguard-ignore";
const directive = RegExp(`^\\s*${MARKER}(?=\\s|$)(.*?)(?:\\s--.*)?$`, "s");

interface Silence {
  readonly firstLine: number;
  readonly lastLine: number;
  /** None means all. */
  readonly rules: readonly string[];
}

/** All the comments of a file, in order. */
export function commentsIn(ts: TypeScript, file: ts.SourceFile): ts.CommentRange[] {
  const comments = new Map<number, ts.CommentRange>();
  const pending: ts.Node[] = [file];
  for (const node of pending) {
    // The text of an element may look like a comment.
    if (ts.isJsxText(node) || ts.isJSDoc(node)) continue;
    if (!ts.isToken(node)) {
      for (const child of node.getChildren(file)) pending.push(child);
      continue;
    }
    const beside = ts.getTrailingCommentRanges(file.text, node.pos) ?? [];
    const below = ts.getLeadingCommentRanges(file.text, node.pos) ?? [];
    for (const comment of [...beside, ...below]) comments.set(comment.pos, comment);
  }
  return [...comments.values()].sort((a, b) => a.pos - b.pos);
}

/** What stands between the marks of a comment. */
export function textOfComment(file: ts.SourceFile, { pos, end }: ts.CommentRange): string {
  const isBlock = file.text.startsWith("/*", pos);
  return file.text.slice(pos + 2, isBlock ? end - 2 : end);
}

const lineOf = (file: ts.SourceFile, position: number): number =>
  file.getLineAndCharacterOfPosition(position).line;

function silencesIn(ts: TypeScript, file: ts.SourceFile): Silence[] {
  const comments = commentsIn(ts, file);
  const lineStarts = file.getLineStarts();
  const fillsItsLines = ({ pos, end }: ts.CommentRange): boolean =>
    !file.text.slice(lineStarts[lineOf(file, pos)], pos).trim() &&
    !file.text.slice(end, file.getLineEndOfPosition(end)).trim();

  return comments.flatMap((comment, at) => {
    const names = directive.exec(textOfComment(file, comment))?.[1];
    if (names === undefined) return [];
    const firstLine = lineOf(file, comment.end) + 1;
    let lastLine = firstLine;
    // Another tool's comment may have to stand right above the code too.
    for (let next = at + 1; next < comments.length; next++) {
      const other = comments[next]!;
      if (lineOf(file, other.pos) !== lastLine || !fillsItsLines(other)) break;
      lastLine = lineOf(file, other.end) + 1;
    }
    const rules = names.match(/[^\s,]+/g) ?? [];
    return { firstLine, lastLine, rules: rules.map((it) => it.replace(/^@?constguard\//, "")) };
  });
}

const known = new WeakMap<ts.SourceFile, readonly Silence[]>();

/** Whether a `constguard-ignore` comment in `file` silences this report. */
export function isSilenced(
  ts: TypeScript,
  file: ts.SourceFile,
  { rule, start }: Pick<Report, "rule" | "start">,
): boolean {
  if (!known.has(file)) known.set(file, file.text.includes(MARKER) ? silencesIn(ts, file) : []);
  const line = lineOf(file, start);
  return known
    .get(file)!
    .some(
      ({ firstLine, lastLine, rules }) =>
        firstLine <= line && line <= lastLine && (rules.length === 0 || rules.includes(rule)),
    );
}
