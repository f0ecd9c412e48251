import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Guard } from "../model/things.js";
import type { Context } from "../contracts/book.js";
import { enclosingMember, memberName } from "../source/syntax.js";
import { importOf } from "../edits/index.js";
import type { Fix, Report, TextEdit } from "../report.js";
import { chainOf, breachesIn, reasonOf, locate, quote } from "./findings.js";

export function noViewIdentity(analysis: Analysis, file: ts.SourceFile): Report[] {
  const { context } = analysis;
  const { ts } = context;
  return breachesIn(analysis, file, "identity").map(({ guard, trail }) => {
    const { node } = trail;
    const what = ts.isSwitchStatement(node.parent)
      ? `The switch on ${quote(ts, node)}`
      : quote(ts, node);
    const message = `${what} may compare a view with its source, and the two are never identical: ${reasonOf(guard)}. Compare with same(), or use @nonmutating, which makes no view.`;
    const toSame = trail.next ? undefined : useSame(context, node);
    const isSafe = toSame !== undefined && meansTheSame(context, node);
    return {
      ...locate(node, message),
      rule: "no-view-identity",
      chain: chainOf(ts, trail, "compares by identity"),
      ...(isSafe && { fix: toSame }),
      suggestions: [
        ...(toSame && !isSafe ? [toSame] : []),
        ...useNonmutating(context, node, guard),
      ],
    };
  });
}

function useSame({ ts }: Context, node: ts.Node): Fix | undefined {
  const description = "Compare with same()";
  const isObjectIs = ts.isCallExpression(node) && node.expression.getText() === "Object.is";
  if (!isObjectIs && !ts.isBinaryExpression(node)) return undefined;
  const { name, edits } = importOf(ts, node.getSourceFile(), "same");
  const start = node.getStart();
  if (ts.isCallExpression(node))
    return { description, edits: [...edits, { start, end: node.expression.end, text: name }] };

  const { left, operatorToken, end } = node;
  const not = operatorToken.getText().startsWith("!") ? "!" : "";
  const hasComment = operatorToken.getFullText().trim() !== operatorToken.getText();
  const comma: TextEdit = {
    start: hasComment ? operatorToken.getStart() : left.end,
    end: operatorToken.end,
    text: ",",
  };
  return {
    description,
    edits: [
      ...edits,
      { start, end: start, text: `${not}${name}(` },
      comma,
      { start: end, end, text: ")" },
    ],
  };
}

/** `same()` is `Object.is`, which differs from `===` on two numbers, and from `==` on any primitive. */
function meansTheSame({ ts, types }: Context, node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return true;
  const isStrict = node.operatorToken.getWidth() === "===".length;
  const mayDiffer = (side: ts.Expression): boolean =>
    types.of(side).mayBe(isStrict ? "number" : "primitive");
  return isStrict
    ? !(mayDiffer(node.left) && mayDiffer(node.right))
    : !mayDiffer(node.left) && !mayDiffer(node.right);
}

/** Swaps the decorator of the enclosing member, if that is what made the view. */
function useNonmutating({ ts, decorators }: Context, node: ts.Node, { mark }: Guard): Fix[] {
  const member = enclosingMember(ts, node);
  if (!member || !(ts.isMethodDeclaration(member) || ts.isGetAccessor(member))) return [];
  const decorator = decorators
    .on(member)
    .find(({ name, makesView }) => makesView && mark.name === `@${name}`)?.node;
  if (!decorator || mark.on !== "member" || mark.subject !== memberName(ts, member)) return [];
  const { name, edits } = importOf(ts, node.getSourceFile(), "nonmutating");
  const swap = { start: decorator.getStart(), end: decorator.end, text: `@${name}` };
  return [
    { description: "Use @nonmutating, which runs on the real object", edits: [...edits, swap] },
  ];
}
