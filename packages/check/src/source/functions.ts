// Questions about where a function stands: what it is called, and who gets it.
import type ts from "typescript";
import { addTo, cachedByNode } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import type { Source } from "./source.js";
import {
  bare,
  constructorOf,
  isAssignment,
  keyOfName,
  outermost,
  parametersOf,
  visit,
} from "./syntax.js";

/** Functions that return much the same function as they are given. */
const WRAPPERS = /^(useCallback|memo|forwardRef|observer|memoize\w*|debounce|throttle)$/;

/** The last name in `f`, `a.f` or `a.f()`. */
export function lastName(ts: TypeScript, expression: ts.Expression): string {
  const node = bare(ts, expression);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return lastName(ts, node.expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : "";
}

/** The call that has `node` as an argument. */
export function callTaking(
  ts: TypeScript,
  node: ts.Node,
): ts.CallExpression | ts.NewExpression | undefined {
  const outer = outermost(ts, node);
  const { parent } = outer;
  const isCall = parent && (ts.isCallExpression(parent) || ts.isNewExpression(parent));
  return isCall && parent.expression !== outer ? parent : undefined;
}

/** The name of the function that gets `node`, as an argument or inside a literal that is one. */
export function receiverOf(ts: TypeScript, node: ts.Node): string | undefined {
  const { parent } = outermost(ts, node);
  const isPart =
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent);
  if (isPart) return receiverOf(ts, parent);
  const call = callTaking(ts, node);
  return call && lastName(ts, call);
}

/** A function with the calls that wrap it, as in `memo(forwardRef(() => …))`. */
function wrapped({ ts, types }: Source, fn: ts.Node): ts.Node {
  let outer = outermost(ts, fn);
  for (let call = callTaking(ts, outer); call; call = callTaking(ts, outer)) {
    const isPlain = ts.isIdentifier(call.expression) && call.arguments?.[0] === outer;
    const isKept = !ts.isExpressionStatement(call.parent);
    const isWrapper =
      WRAPPERS.test(lastName(ts, call)) || (isPlain && isKept && types.of(call).isCallable);
    if (!isWrapper) break;
    outer = outermost(ts, call);
  }
  return outer;
}

/** Whether a function is written where it is handed over, so that its receiver sets its terms. */
export function isCallback(source: Source, fn: ts.Node): boolean {
  const { ts } = source;
  if (!ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) return false;
  const outer = wrapped(source, fn);
  const { parent } = outer;
  return ts.isCallExpression(parent) || ts.isNewExpression(parent) || ts.isJsxExpression(parent);
}

/** The name of a function, or of what holds it. A default export with none is `default`. */
export function nameOf(source: Source, fn: ts.Node): string | undefined {
  const { ts } = source;
  const own = keyOfName(ts, (fn as ts.NamedDeclaration).name);
  if (own !== undefined || ts.isFunctionDeclaration(fn)) return own ?? "default";
  const { parent } = wrapped(source, fn);
  if (!parent) return undefined;
  if (ts.isExportAssignment(parent)) return "default";
  if (isAssignment(ts, parent)) return lastName(ts, parent.left);
  return ts.isFunctionLike(parent)
    ? undefined
    : keyOfName(ts, (parent as ts.NamedDeclaration).name);
}

/** The parameter of a function, or of a class's constructor. */
export function parameterOf(
  ts: TypeScript,
  unit: ts.Node,
  index: number,
): ts.ParameterDeclaration | undefined {
  const fn = ts.isClassLike(unit) ? constructorOf(ts, unit) : unit;
  return fn && ts.isFunctionLike(fn) ? parametersOf(ts, fn)[index] : undefined;
}

const namesIn = cachedByNode((ts: TypeScript, file: ts.SourceFile) => {
  const byText = new Map<string, ts.Identifier[]>();
  visit(file, (node) => {
    if (ts.isIdentifier(node)) addTo(byText, node.text, node);
  });
  return byText;
});

/** Where `file` refers to a variable or a function by its declared name, in source order. */
export function usesOf(
  { ts, types }: Source,
  declaration: ts.NamedDeclaration,
  file: ts.SourceFile = declaration.getSourceFile(),
): ts.Identifier[] {
  const { name } = declaration;
  const all = name && ts.isIdentifier(name) ? namesIn(ts, file).get(name.text) : undefined;
  return (all ?? []).filter((it) => it !== name && types.declarationsOf(it).includes(declaration));
}

/** Where its own file refers to a function by name. */
export function usesOfFunction(source: Source, fn: ts.Node): ts.Identifier[] {
  const { ts } = source;
  const holder = ts.isFunctionDeclaration(fn) ? fn : outermost(ts, fn).parent;
  const isNamed = holder && (ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder));
  return isNamed ? usesOf(source, holder) : [];
}

/** The expressions that a function returns. */
export function resultsOf(ts: TypeScript, fn: ts.Node): ts.Expression[] {
  const { body } = fn as ts.FunctionLikeDeclaration;
  if (!body) return [];
  if (!ts.isBlock(body)) return [body];
  const results: ts.Expression[] = [];
  visit(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
    return !ts.isFunctionLike(node);
  });
  return results;
}
