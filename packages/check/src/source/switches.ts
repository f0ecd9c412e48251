// The parameters by which a caller picks a function's branches.
import type ts from "typescript";
import type { FunctionNode } from "../model/things.js";
import type { TypeScript } from "../report.js";
import { asStable, isAssignedIn } from "./scopes.js";
import { bare, isConstant, visit } from "./syntax.js";

const known = new WeakMap<ts.Node, ReadonlySet<ts.Node>>();
const fallingBack = new WeakMap<ts.Node, ReadonlySet<ts.Node>>();

/** Those that are never assigned, and that a condition tests, or tests a call of. */
export function testedParameters(ts: TypeScript, fn: FunctionNode): ReadonlySet<ts.Node> {
  let tested = known.get(fn);
  if (!tested) {
    const names = fn.parameters.length > 0 ? testedNames(ts, fn) : new Set();
    const isTested = ({ name, dotDotDotToken }: ts.ParameterDeclaration): boolean =>
      ts.isIdentifier(name) &&
      !dotDotDotToken &&
      names.has(name.text) &&
      !isAssignedIn(ts, fn, name.text);
    tested = new Set(fn.parameters.filter(isTested));
    known.set(fn, tested);
  }
  return tested;
}

function testedNames(ts: TypeScript, fn: FunctionNode): Set<string> {
  const names = new Set<string>();
  const callees = new Map<string, string>();
  const nameOf = (expression: ts.Expression): string => {
    const node = bare(ts, expression);
    const name = ts.isCallExpression(node) ? node.expression : node;
    return ts.isIdentifier(name) ? name.text : "";
  };
  visit(fn, (node) => {
    if (ts.isIfStatement(node)) names.add(nameOf(node.expression));
    else if (ts.isConditionalExpression(node)) names.add(nameOf(node.condition));
    else if (ts.isPrefixUnaryExpression(node)) names.add(nameOf(node.operand));
    else if (ts.isBinaryExpression(node)) {
      const operator = ts.tokenToString(node.operatorToken.kind) ?? "";
      const isLogical = operator === "&&" || operator === "||";
      if (isLogical || /^[=!]==?$/.test(operator)) names.add(nameOf(node.left));
      if (isLogical) names.add(nameOf(node.right));
    } else if (isConstant(ts, node) && node.initializer && ts.isIdentifier(node.name)) {
      callees.set(node.name.text, nameOf(node.initializer));
    }
  });
  for (const [result, callee] of callees) if (names.has(result)) names.add(callee);
  return names;
}

/** The parameters that fall back on an older object, as in `into = this.buffer` or `into ?? shared`. */
export function parametersWithFallback(ts: TypeScript, fn: FunctionNode): ReadonlySet<ts.Node> {
  let found = fallingBack.get(fn);
  if (!found) {
    const isOlder = (node: ts.Expression | undefined): boolean => {
      const names = node && !ts.isLiteralExpression(node) && asStable(ts, node)?.text;
      return !!names && names !== "undefined";
    };
    const names = new Set<string>();
    const { BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
    visit(fn, (node) => {
      if (!ts.isBinaryExpression(node) || !ts.isIdentifier(node.left)) return;
      const { kind } = node.operatorToken;
      const isFallback = kind === BarBarToken || kind === QuestionQuestionToken;
      if (isFallback && isOlder(node.right)) names.add(node.left.text);
    });
    const hasFallback = ({ name, initializer, dotDotDotToken }: ts.ParameterDeclaration): boolean =>
      ts.isIdentifier(name) &&
      !dotDotDotToken &&
      (isOlder(initializer) || names.has(name.text)) &&
      !isAssignedIn(ts, fn, name.text);
    found = new Set(fn.parameters.filter(hasFallback));
    fallingBack.set(fn, found);
  }
  return found;
}

/** Whether each call of a function gives `undefined`. */
export function returnsNoValue(ts: TypeScript, fn: FunctionNode): boolean {
  const { body } = fn;
  const isAsync = (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
  if (!body || isAsync || fn.asteriskToken) return false;
  if (!ts.isBlock(body)) return ts.isVoidExpression(body);
  let hasValue = false;
  visit(body, (node) => {
    hasValue ||= ts.isReturnStatement(node) && node.expression !== undefined;
    return !hasValue && !ts.isExpression(node) && !ts.isFunctionLike(node);
  });
  return !hasValue;
}
