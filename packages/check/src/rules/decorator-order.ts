import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import { moveBelow } from "../edits/decorators.js";
import type { Report, TypeScript } from "../report.js";
import { surveyOf } from "../source/survey.js";

const shortName = (ts: TypeScript, { expression }: ts.Decorator): string =>
  `@${(ts.isCallExpression(expression) ? expression.expression : expression).getText()}`;

/** Reports a class decorator of ours that stands above someone else's, and so runs after it. */
export function decoratorOrder({ context }: Analysis, file: ts.SourceFile): Report[] {
  const { ts, decorators } = context;

  function reportsFor(type: ts.ClassLikeDeclaration): Report[] {
    const ours = decorators.on(type);
    const isForeign = (node: ts.Decorator): boolean => ours.every((it) => it.node !== node);
    const lowest = ts.getDecorators(type)?.filter(isForeign).at(-1);
    if (!lowest) return [];
    const misplaced = ours
      .filter(({ replacesClass, node }) => replacesClass && node.pos < lowest.pos)
      .map(({ node }) => node);
    const other = shortName(ts, lowest);
    return misplaced.map((node) => ({
      rule: "decorator-order",
      fileName: file.fileName,
      start: node.getStart(),
      end: node.end,
      message:
        `${shortName(ts, node)} replaces the class after ${other} has run, so ${other} holds a ` +
        `class that the program never sees. Move ${shortName(ts, node)} next to "class".`,
      chain: [],
      // They move together, so that they keep their order.
      fix: { description: `Move it below ${other}`, edits: moveBelow(ts, misplaced, lowest) },
      suggestions: [],
    }));
  }

  return surveyOf(ts, file).decorated.filter(ts.isClassLike).flatMap(reportsFor);
}
