// ESLint's comments, read as ESLint reads them, so that one comment serves it and the command.
import { ConfigCommentParser } from "@eslint/plugin-kit";
import type ts from "typescript";
import type { RuleName, TypeScript } from "../report.js";

interface Directive {
  readonly label: string;
  readonly value: string;
  readonly comment: ts.CommentRange;
}

const parser = new ConfigCommentParser();

function commentsIn(ts: TypeScript, file: ts.SourceFile): ts.CommentRange[] {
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

function directivesIn(ts: TypeScript, file: ts.SourceFile): Directive[] {
  return commentsIn(ts, file).flatMap((comment) => {
    const isBlock = comment.kind === ts.SyntaxKind.MultiLineCommentTrivia;
    const found = parser.parseDirective(
      file.text.slice(comment.pos + 2, comment.end - (isBlock ? 2 : 0)),
    );
    if (!found || (!isBlock && !found.label.endsWith("-line"))) return [];
    return [{ label: found.label, value: found.value, comment }];
  });
}

/** `@constguard` is the name that ESLint's convention would give the plugin. */
const idsOf = (rule: RuleName): string[] => [`constguard/${rule}`, `@constguard/${rule}`];

function lists({ value }: Directive, rule: RuleName): boolean {
  const listed = Object.keys(parser.parseListConfig(value));
  return listed.length === 0 || idsOf(rule).some((id) => listed.includes(id));
}

function turnsOff({ label, value }: Directive, rule: RuleName): boolean {
  const result = label === "eslint" ? parser.parseJSONLikeConfig(value) : undefined;
  if (!result?.ok) return false;
  const severities = idsOf(rule).map((id) => [result.config[id]].flat()[0]);
  return severities.includes("off") || severities.includes(0);
}

/** Tells whether a comment in `file` silences `rule` for a report that starts at `position`. */
export function silencerFor(
  ts: TypeScript,
  file: ts.SourceFile,
): (rule: RuleName, position: number) => boolean {
  let directives: Directive[] | undefined;
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;

  return (rule, position) => {
    directives ??= file.text.includes("eslint") ? directivesIn(ts, file) : [];
    if (directives.some((directive) => turnsOff(directive, rule))) return true;
    const line = lineOf(position);
    let isDisabled = false;
    for (const { label, comment } of directives.filter((it) => lists(it, rule))) {
      const isOnOneLine = lineOf(comment.pos) === lineOf(comment.end);
      if (label === "eslint-disable-line" && isOnOneLine && lineOf(comment.pos) === line)
        return true;
      if (label === "eslint-disable-next-line" && lineOf(comment.end) + 1 === line) return true;
      if (label === "eslint-disable" && comment.pos <= position) isDisabled = true;
      if (label === "eslint-enable" && comment.pos <= position) isDisabled = false;
    }
    return isDisabled;
  };
}
