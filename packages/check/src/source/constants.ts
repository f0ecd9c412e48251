// Tells a module's fixed data, such as default options, from the state that it keeps in a `const`.
import type ts from "typescript";
import { cached, cachedWeakly } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import { callTaking, lastName, usesOf, usesOfFunction } from "./functions.js";
import { callOn, isUsed } from "./results.js";
import type { Source } from "./source.js";
import { bare, isAccess, isAssignment, isInside, outermost } from "./syntax.js";

const FIXED_NAME = /^[A-Z][A-Z\d_]+$|[dD]efault|[iI]nitial/;
const WRITING_METHODS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;
const WRITING_FUNCTIONS = /^(assign|merge|extend|set|defaults|defineProperty)$/;

/** The expression that a constant, a static field or a default export starts as. */
export const initialValueOf = (ts: TypeScript, constant: ts.Node): ts.Expression | undefined =>
  ts.isExportAssignment(constant)
    ? constant.expression
    : (constant as ts.VariableDeclaration).initializer;

/** Whether an expression makes data with something in it, and not an empty box or an instance. */
export function isFilledData(ts: TypeScript, expression: ts.Expression, name: string): boolean {
  const node = bare(ts, expression);
  if (ts.isObjectLiteralExpression(node)) return node.properties.length > 0;
  if (ts.isArrayLiteralExpression(node)) return node.elements.length > 0;
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return false;
  const [first] = node.arguments ?? [];
  if (/^(Map|Set|freeze)$/.test(lastName(ts, node)))
    return !!first && isFilledData(ts, first, name);
  const isInstance = ts.isNewExpression(node) && !/^(Date|URL)$/.test(lastName(ts, node));
  return !isInstance && lastName(ts, node) !== "create" && FIXED_NAME.test(name);
}

/** Whether a use of a name is the start of a plain write, such as `name.count++`. */
export function startsWrite(source: Source, use: ts.Node): boolean {
  const { ts } = source;
  let node = outermost(ts, use);
  for (;;) {
    const call = callOn(ts, node);
    const method = call ? lastName(ts, call) : "";
    // A sort whose result is used is meant as a read.
    if (call && WRITING_METHODS.test(method)) {
      return !/^(sort|reverse)$/.test(method) || !isUsed(source, call);
    }
    const { parent } = node;
    if (call && method === "get") node = outermost(ts, call);
    else if (isAccess(ts, parent) && parent.expression === node) node = outermost(ts, parent);
    else break;
  }
  const { parent } = node;
  const taker = callTaking(ts, node);
  if (taker?.arguments?.[0] === node) {
    return WRITING_FUNCTIONS.test(lastName(ts, taker)) && !isUsed(source, taker);
  }
  const isStep =
    (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) &&
    [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  return (
    isStep || ts.isDeleteExpression(parent) || (isAssignment(ts, parent) && parent.left === node)
  );
}

/** Whether a function in the constant's own file, or in `file`, writes to it by its name. */
export function isUsedAsState(source: Source, constant: ts.Node, file: ts.SourceFile): boolean {
  return [constant.getSourceFile(), file].some(isWrittenByName(source)(constant));
}

const isWrittenByName = cachedWeakly((source: Source) =>
  cached((constant: ts.Node) =>
    cached((file: ts.SourceFile): boolean =>
      usesOf(source, constant as ts.NamedDeclaration, file).some(
        (use) => (startsWrite(source, use) || updatesEach(source, use)) && !isSetUp(source, use),
      ),
    ),
  ),
);

/** Whether it is `jobs` in `for (const job of jobs) job.timer = …`, and is not named as fixed data. */
function updatesEach(source: Source, use: ts.Identifier): boolean {
  const { ts } = source;
  const { parent } = use;
  const call = callOn(ts, use);
  const [callback] = call && lastName(ts, call) === "forEach" ? call.arguments : [];
  const each =
    ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)
      ? parent.initializer.declarations[0]
      : callback && ts.isFunctionLike(callback) && callback.parameters[0];
  if (!each || FIXED_NAME.test(use.text)) return false;
  return usesOf(source, each).some((it) => startsWrite(source, it));
}

/** Whether the class or function around `node` asks if it holds the constant, to copy it on first write. */
export function isCheckedFor(source: Source, constant: ts.Node, node: ts.Node): boolean {
  const { ts } = source;
  const scope = ts.findAncestor(node, ts.isClassLike) ?? ts.findAncestor(node, ts.isFunctionLike);
  const isCompared = ({ parent }: ts.Node): boolean =>
    ts.isBinaryExpression(parent) && /^[=!]==?$/.test(parent.operatorToken.getText());
  const uses = usesOf(source, constant as ts.NamedDeclaration, node.getSourceFile());
  return !!scope && uses.some((use) => isCompared(use) && isInside(use, scope));
}

/**
 * Whether the code at `node` runs only while its module loads.
 *
 * @mutates seen
 */
export function isSetUp(source: Source, node: ts.Node, seen = new Set<ts.Node>()): boolean {
  const { ts, types } = source;
  const fn = ts.findAncestor(node.parent, (it) => ts.isFunctionLike(it) || ts.isClassElement(it));
  if (!fn || seen.has(fn) || ts.isClassStaticBlockDeclaration(fn)) return true;
  seen.add(fn);
  const runsAtOnce = (each: ts.Node): boolean => {
    const { parent } = outermost(ts, each);
    if (!ts.isCallExpression(parent)) return false;
    const isCallee = !callTaking(ts, each);
    const isLoop = /^(forEach|each|map|reduce)$/.test(lastName(ts, parent));
    return (isCallee || isLoop) && isSetUp(source, parent, seen);
  };
  if (runsAtOnce(fn)) return true;
  const uses = usesOfFunction(source, fn);
  const [declaration] = uses[0] ? types.declarationsOf(uses[0]) : [];
  // One that returns a value makes something, and is meant to leave the constant as it was.
  const isCommand = (use: ts.Node): boolean => runsAtOnce(use) && !isUsed(source, use.parent);
  const takesNothing = ts.isFunctionLike(fn) && fn.parameters.length === 0;
  return !!declaration && !types.isExported(declaration) && takesNothing && uses.every(isCommand);
}
