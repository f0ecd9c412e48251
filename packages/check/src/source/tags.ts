// Tags are read from the text, since a program may be built without its doc comments.
import type ts from "typescript";
import { cachedWeakly } from "../model/cache.js";
import type { TypeScript } from "../report.js";

export interface Tag {
  readonly name: "const" | "mutates" | "mutable";
  /** For `@mutates`, the names that follow it. */
  readonly names: readonly string[];
  readonly start: number;
  readonly end: number;
}

const NONE: readonly Tag[] = [];
const ANY_TAG = /@(const|mutates|mutable)\b/;
/** Code in a comment, which may show a decorator of the same name. */
const CODE = /```[^]*?(```|$)|`[^`\n]*`/g;
/** A tag starts a line, or follows a sentence or another tag. Elsewhere it is a word in prose. */
const TAG =
  /(?<=(?:^[\s/*]*|[.!?]\s+|@(?:const|mutable)\s+|@mutates\s[^@\n]*\s))@(const|mutates|mutable)(?=[\s*]|$)(.*?)(?=\s@\w|\s*\*+\/|$)/gm;

export const mayHaveTags = cachedWeakly((file: ts.SourceFile): boolean =>
  (file.text.match(/\/\*\*[^]*?\*\//g) ?? []).some((comment) => ANY_TAG.test(comment)),
);

/** The doc comment in front of a node. */
function commentOn(ts: TypeScript, node: ts.Node, text: string): ts.CommentRange | undefined {
  const leading = ts.getLeadingCommentRanges(text, node.pos) ?? [];
  // One on the line of what went before belongs to the node only if the node is on that line too.
  const sameLine = (ts.getTrailingCommentRanges(text, node.pos) ?? []).filter(
    ({ end }) => !/[\r\n]/.test(text.slice(end, node.getStart())),
  );
  return [...sameLine, ...leading].filter(({ pos }) => text.startsWith("/**", pos)).at(-1);
}

function tagsIn(comment: string, offset: number): Tag[] {
  const prose = comment.replace(CODE, (code: string, _, at: number) =>
    /@mutates[^\n]*$/.test(comment.slice(0, at)) ? code : code.replace(/[^\r\n]/g, "_"),
  );
  return [...prose.matchAll(TAG)].flatMap(({ 0: whole, 1: word, 2: rest = "", index }): Tag[] => {
    const name = word as Tag["name"];
    const subject = rest.split(/(?:^|\s)[-–—]+(?:\s|$)/)[0]!.trim();
    const isBare = name === "const" ? rest.trim() === "" : subject === "";
    if (name !== "mutates" && !isBare) return [];
    const names = subject.split(/[\s,`]+/).filter((each) => each !== "");
    const start = offset + index;
    return [{ name, names, start, end: start + whole.trimEnd().length }];
  });
}

const known = new WeakMap<ts.Node, readonly Tag[]>();

/** Our tags in the doc comment of a node. */
export function tagsOn(ts: TypeScript, node: ts.Node): readonly Tag[] {
  const file = node.getSourceFile();
  if (!mayHaveTags(file)) return NONE;
  let tags = known.get(node);
  if (!tags) {
    const range = commentOn(ts, node, file.text);
    const comment = range ? file.text.slice(range.pos, range.end) : "";
    tags = range && ANY_TAG.test(comment) ? tagsIn(comment, range.pos) : NONE;
    known.set(node, tags);
  }
  return tags;
}

/** The tags of a declaration, which for a function or a variable may stand on what holds it. */
export function tagsOf(ts: TypeScript, declaration: ts.Node): readonly Tag[] {
  if (!mayHaveTags(declaration.getSourceFile())) return NONE;
  const tags = new Set<Tag>();
  for (let node: ts.Node | undefined = declaration; node; node = holderOf(ts, node)) {
    for (const tag of tagsOn(ts, node)) tags.add(tag);
  }
  return [...tags];
}

/** The node whose doc comment is also that of `node`. */
function holderOf(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (ts.isVariableDeclaration(node)) {
    const isFirst = ts.isVariableDeclarationList(parent) && parent.declarations[0] === node;
    return isFirst ? parent.parent : undefined;
  }
  if (ts.isBinaryExpression(parent)) {
    const isValue =
      parent.right === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return isValue && ts.isExpressionStatement(parent.parent) ? parent.parent : undefined;
  }
  const isHeld = ts.isExpression(node) || ts.isTypeNode(node);
  const isHolder =
    ts.isParenthesizedExpression(parent) ||
    ts.isParenthesizedTypeNode(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertySignature(parent) ||
    ts.isTypeAliasDeclaration(parent) ||
    ts.isExportAssignment(parent);
  return isHeld && isHolder ? parent : undefined;
}
