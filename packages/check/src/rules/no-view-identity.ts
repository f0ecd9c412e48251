import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Guard } from "../analysis/model/things.js";
import type { Project } from "../analysis/project/project.js";
import { enclosingMember, memberName } from "../analysis/project/syntax.js";
import { importOf } from "../edits/index.js";
import type { Fix, Report, TextEdit } from "../report.js";
import { chainOf, findingsOf, locate, quote } from "./findings.js";

export function noViewIdentity(analysis: Analysis, file: ts.SourceFile): Report[] {
  const { project } = analysis;
  const { ts } = project;
  return findingsOf(analysis, file, "identity").map(({ guard, trail }) => {
    const { node } = trail;
    const what = ts.isSwitchStatement(node.parent)
      ? `The switch on ${quote(ts, node)}`
      : quote(ts, node);
    const message = `${what} may compare a view with its source, and the two are never identical: ${guard.reason}. Compare with same(), or use @nonmutating, which makes no view.`;
    const toSame = trail.next ? undefined : useSame(project, node);
    const isSafe = toSame !== undefined && meansTheSame(project, node);
    return {
      ...locate(node, message),
      rule: "no-view-identity",
      chain: chainOf(ts, trail, "compares by identity"),
      ...(isSafe && { fix: toSame }),
      suggestions: [
        ...(toSame && !isSafe ? [toSame] : []),
        ...useNonmutating(project, node, guard),
      ],
    };
  });
}

function useSame({ ts }: Project, node: ts.Node): Fix | undefined {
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
function meansTheSame({ ts, types }: Project, node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return true;
  const isStrict = node.operatorToken.getWidth() === "===".length;
  const mayDiffer = (side: ts.Expression): boolean => {
    const type = types.of(side);
    const vague = ts.TypeFlags.Unknown | ts.TypeFlags.Any | ts.TypeFlags.Instantiable;
    return (type.isUnion() ? type.types : [type]).some((part) => {
      const bound = types.checker.getBaseConstraintOfType(part) ?? part;
      if (bound.flags & vague) return true;
      return isStrict ? (bound.flags & ts.TypeFlags.NumberLike) !== 0 : types.isPrimitive(bound);
    });
  };
  return isStrict
    ? !(mayDiffer(node.left) && mayDiffer(node.right))
    : !mayDiffer(node.left) && !mayDiffer(node.right);
}

/** Swaps the decorator of the enclosing member, if that is what made the view. */
function useNonmutating({ ts, marks }: Project, node: ts.Node, guard: Guard): Fix[] {
  const member = enclosingMember(ts, node);
  if (!member || !(ts.isMethodDeclaration(member) || ts.isGetAccessor(member))) return [];
  const decorator = marks.get(member, "readonly")?.node;
  if (!decorator || !guard.reason.startsWith(`${memberName(ts, member)} is @readonly`)) return [];
  const { name, edits } = importOf(ts, node.getSourceFile(), "nonmutating");
  const swap = { start: decorator.getStart(), end: decorator.end, text: `@${name}` };
  return [
    { description: "Use @nonmutating, which runs on the real object", edits: [...edits, swap] },
  ];
}
