// The parameters by which a caller picks a function's branches.
import type ts from "typescript";
import { cachedByNode } from "../model/cache.js";
import type { FunctionNode } from "../model/things.js";
import type { TypeScript } from "../report.js";
import { resultsOf } from "./functions.js";
import { asStable, isAssignedIn } from "./scopes.js";
import { bare, isConstant, keyOfName, visit } from "./syntax.js";

/** Those that are never assigned, and that a condition tests, or tests a call of. */
export const testedParameters = cachedByNode(
  (ts: TypeScript, fn: FunctionNode): ReadonlySet<ts.Node> => {
    const names = fn.parameters.length > 0 ? testedNames(ts, fn) : new Set();
    const isTested = ({ name, dotDotDotToken }: ts.ParameterDeclaration): boolean =>
      ts.isIdentifier(name) &&
      !dotDotDotToken &&
      names.has(name.text) &&
      !isAssignedIn(ts, fn, name.text);
    return new Set(fn.parameters.filter(isTested));
  },
);

/** The expressions that a function's conditions test, each on its own. */
function testedExpressions(ts: TypeScript, fn: FunctionNode): ts.Expression[] {
  const tested: ts.Expression[] = [];
  visit(fn, (node) => {
    if (ts.isIfStatement(node)) tested.push(node.expression);
    else if (ts.isConditionalExpression(node)) tested.push(node.condition);
    else if (ts.isPrefixUnaryExpression(node)) tested.push(node.operand);
    else if (ts.isBinaryExpression(node)) {
      const operator = ts.tokenToString(node.operatorToken.kind) ?? "";
      const isLogical = operator === "&&" || operator === "||";
      if (isLogical || /^[=!]==?$/.test(operator)) tested.push(node.left);
      if (isLogical) tested.push(node.right);
    }
  });
  return tested.map((each) => bare(ts, each));
}

function testedNames(ts: TypeScript, fn: FunctionNode): Set<string> {
  const nameOf = (node: ts.Expression): string => {
    const name = ts.isCallExpression(node) ? node.expression : node;
    return ts.isIdentifier(name) ? name.text : "";
  };
  const names = new Set(testedExpressions(ts, fn).map(nameOf));
  visit(fn, (node) => {
    if (!isConstant(ts, node) || !node.initializer || !ts.isIdentifier(node.name)) return;
    if (names.has(node.name.text)) names.add(nameOf(bare(ts, node.initializer)));
  });
  return names;
}

/** A property of an argument that a condition tests, as in `if (options.inPlace)`. */
export interface TestedOption {
  /** The expression that reads it, or the name that it is destructured to. */
  readonly node: ts.PropertyAccessExpression | ts.BindingElement;
  readonly parameter: ts.ParameterDeclaration;
  readonly key: string | undefined;
}

export const testedOptions = cachedByNode(
  (ts: TypeScript, fn: FunctionNode): readonly TestedOption[] => {
    const parameterAt = (node: ts.Node | undefined): ts.ParameterDeclaration | undefined =>
      node && ts.isIdentifier(node) && !isAssignedIn(ts, fn, node.text)
        ? fn.parameters.find(({ name }) => ts.isIdentifier(name) && name.text === node.text)
        : undefined;
    const tested = testedExpressions(ts, fn);
    const names = new Set(tested.filter(ts.isIdentifier).map(({ text }) => text));
    const options = tested.filter(ts.isPropertyAccessExpression).flatMap((node): TestedOption[] => {
      const parameter = parameterAt(node.expression);
      return parameter ? [{ node, parameter, key: node.name.text }] : [];
    });
    visit(fn, (node) => {
      if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return;
      const { name, propertyName = name, dotDotDotToken } = node;
      if (!ts.isIdentifier(name) || !names.has(name.text) || dotDotDotToken) return;
      const holder = node.parent.parent;
      const parameter = ts.isParameter(holder) ? holder : parameterAt(holder.initializer);
      if (parameter?.parent !== fn || isAssignedIn(ts, fn, name.text)) return;
      options.push({ node, parameter, key: keyOfName(ts, propertyName) });
    });
    return options.filter(({ parameter }) => !parameter.dotDotDotToken);
  },
);

/** The parameters that fall back on an older object, as in `into = this.buffer` or `into ?? shared`. */
export const parametersWithFallback = cachedByNode(
  (ts: TypeScript, fn: FunctionNode): ReadonlySet<ts.Node> => {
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
    return new Set(fn.parameters.filter(hasFallback));
  },
);

/** Whether each call of a function gives `undefined`. */
export function returnsNoValue(ts: TypeScript, fn: FunctionNode): boolean {
  const { body } = fn;
  const isAsync = (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
  if (!body || isAsync || fn.asteriskToken) return false;
  return ts.isBlock(body) ? resultsOf(ts, fn).length === 0 : ts.isVoidExpression(body);
}
