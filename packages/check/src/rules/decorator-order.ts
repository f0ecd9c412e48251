import type ts from "typescript";
import { ourSymbols } from "../analysis/our-symbols.js";
import { moveBelow } from "../edits/decorators.js";
import { nodesIn } from "../edits/nodes.js";
import type { Report, TypeScript } from "../report.js";

/** The decorators that put a subclass in the place of the class. `@mutable` does not. */
const replacing = new Set(["readonly", "guarded", "invariant"]);

const shortName = (ts: TypeScript, { expression }: ts.Decorator): string =>
  `@${(ts.isCallExpression(expression) ? expression.expression : expression).getText()}`;

/** Reports a class decorator of ours that stands above someone else's, and so runs after it. */
export function decoratorOrder(ts: TypeScript, program: ts.Program, file: ts.SourceFile): Report[] {
  if (!file.text.includes("@")) return [];
  const { decoratorsOf } = ourSymbols(ts, program);

  function reportsFor(type: ts.ClassLikeDeclaration): Report[] {
    const ours = decoratorsOf(type);
    const isForeign = (node: ts.Decorator): boolean => ours.every((it) => it.node !== node);
    const lowest = ts.getDecorators(type)?.filter(isForeign).at(-1);
    if (!lowest) return [];
    const misplaced = ours
      .filter(({ name, node }) => replacing.has(name) && node.pos < lowest.pos)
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

  return nodesIn(ts, file).filter(ts.isClassLike).flatMap(reportsFor);
}
