// The comments of ESLint and Oxlint, read as they read them, so that one comment serves a linter
// and the command.
import { ConfigCommentParser } from "@eslint/plugin-kit";
import type ts from "typescript";
import type { RuleName, TypeScript } from "../report.js";
import { commentsIn, isSilenced, textOfComment } from "../rules/silencing.js";

interface Directive {
  readonly label: string;
  readonly value: string;
  readonly comment: ts.CommentRange;
}

const parser = new ConfigCommentParser();

function directivesIn(ts: TypeScript, file: ts.SourceFile): Directive[] {
  return commentsIn(ts, file).flatMap((comment) => {
    const isBlock = comment.kind === ts.SyntaxKind.MultiLineCommentTrivia;
    const found = parser.parseDirective(textOfComment(file, comment));
    if (!found) return [];
    // Only Oxlint takes the start and end of a stretch from a line comment.
    const isOxlints = found.label.startsWith("oxlint-");
    if (!isBlock && !isOxlints && !found.label.endsWith("-line")) return [];
    return [{ label: found.label.replace(/^oxlint-/, "eslint-"), value: found.value, comment }];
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
    if (isSilenced(ts, file, { rule, start: position })) return true;
    directives ??= /eslint|oxlint/.test(file.text) ? directivesIn(ts, file) : [];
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
