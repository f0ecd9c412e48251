// Questions about what becomes of the result of a call, and of the object that it was made on.
import type ts from "typescript";
import type { TypeScript } from "../report.js";
import {
  callTaking,
  isCallback,
  lastName,
  receiverOf,
  usesOf,
  usesOfFunction,
} from "./functions.js";
import { asStable } from "./scopes.js";
import type { Source } from "./source.js";
import { bare, isAccess, isAssignment, isInside, isTopLevel, outermost } from "./syntax.js";

/** These call a function and ignore what it returns. */
const DROPS_RESULT = /^(forEach|each|forOwn|tap|subscribe|on|once|setTimeout|setInterval)$/;
/** Reads of a list that give the same in any order. */
const ORDER_BLIND = /^(length|includes|some|every|push|reduce)$/;

/** The expression that has the value of `node` as its own, such as `a ?? node` or `await node`. */
function passedOnBy(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isAwaitExpression(parent)) return parent;
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? undefined : parent;
  const isLogical =
    ts.isBinaryExpression(parent) && /^(&&|\|\||\?\?|,)$/.test(parent.operatorToken.getText());
  return isLogical ? parent : undefined;
}

/** Whether anything reads the value of an expression. */
export function isUsed(source: Source, expression: ts.Node): boolean {
  const { ts, types } = source;
  const node = outermost(ts, expression);
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return false;
  if (ts.isForStatement(parent)) return parent.condition === node;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.CommaToken) {
    if (parent.left === node) return false;
  }
  if (ts.isArrowFunction(parent)) {
    const call = callTaking(ts, parent);
    if (call && DROPS_RESULT.test(lastName(ts, call))) return false;
    return !types.expectedOf(parent)?.returnsNothing && !types.resultOf(parent)?.isVoid;
  }
  const outer = passedOnBy(ts, node);
  return !outer || isUsed(source, outer);
}

/** The call of a method of `node`, as in `node.reverse()`. */
export function callOn(ts: TypeScript, node: ts.Node): ts.CallExpression | undefined {
  const outer = outermost(ts, node);
  const { parent } = outer;
  if (!ts.isPropertyAccessExpression(parent)) return undefined;
  const call = parent.parent;
  return ts.isCallExpression(call) && call.expression === parent ? call : undefined;
}

/** `a`, in `a ?? {}` or `a || []`. */
export function withoutFallback(ts: TypeScript, expression: ts.Expression): ts.Expression {
  const node = bare(ts, expression);
  const isFallback =
    ts.isBinaryExpression(node) && /^(\|\||\?\?)$/.test(node.operatorToken.getText());
  return isFallback ? withoutFallback(ts, node.left) : node;
}

/** Whether what is made of `node` is assigned to `original`, or to something that holds it. */
export function goesBackTo(ts: TypeScript, node: ts.Node, original: ts.Expression): boolean {
  const from = asStable(ts, withoutFallback(ts, original))?.text;
  const assignment = ts.findAncestor(node.parent, (each) =>
    ts.isStatement(each) ? "quit" : isAssignment(ts, each),
  );
  const to = assignment && isAssignment(ts, assignment) && asStable(ts, assignment.left)?.text;
  return !!to && !!from && (from === to || from.startsWith(`${to}.`));
}

/** The name that an expression such as `a.b[0].c` starts with. */
export function startOf(ts: TypeScript, expression: ts.Expression): ts.Expression {
  const node = bare(ts, expression);
  return isAccess(ts, node) ? startOf(ts, node.expression) : node;
}

function variableOf(source: Source, expression: ts.Expression): ts.NamedDeclaration | undefined {
  const start = startOf(source.ts, expression);
  return source.ts.isIdentifier(start) ? source.types.declarationsOf(start)[0] : undefined;
}

/** Whether an expression starts with a module's variable that code outside `unit` can see. */
export function isSeenElsewhere(source: Source, expression: ts.Expression, unit: ts.Node): boolean {
  const { ts, types, platform } = source;
  const variable = variableOf(source, expression);
  if (!variable || !ts.isVariableDeclaration(variable) || !isTopLevel(ts, variable)) return false;
  return ts.isSourceFile(unit) ? types.isExported(variable) : !platform.isAmbient(variable);
}

/** The calls of a function that only its own file can call, if it is used in no other way. */
export function allCallsOf(source: Source, fn: ts.Node): ts.CallExpression[] | undefined {
  const { ts, types } = source;
  const uses = usesOfFunction(source, fn);
  const [declaration] = uses[0] ? types.declarationsOf(uses[0]) : [];
  if (!declaration || types.isExported(declaration)) return undefined;
  const calls = uses.flatMap(({ parent }, at) =>
    ts.isCallExpression(parent) && parent.expression === uses[at] ? parent : [],
  );
  return calls.length === uses.length ? calls : undefined;
}

/** Whether the code at `later` can run after the code at `first`, which stands before it. */
function canFollow(ts: TypeScript, first: ts.Node, later: ts.Node): boolean {
  let branch = first;
  for (; !isInside(later, branch.parent); branch = branch.parent) {
    const { parent } = branch;
    const last = ts.isBlock(parent) || ts.isCaseClause(parent) ? parent.statements.at(-1) : parent;
    if (last && (ts.isReturnStatement(last) || ts.isThrowStatement(last))) return false;
    if (ts.isFunctionLike(parent)) return false;
  }
  const { parent } = branch;
  if (ts.isIfStatement(parent)) return branch === parent.expression;
  return ts.isConditionalExpression(parent) ? branch === parent.condition : !ts.isCaseBlock(parent);
}

/** Whether both are handed on together, as in `isEqual(list, list.sort())`. */
function standsBeside(ts: TypeScript, use: ts.Node, call: ts.Node): boolean {
  const holderOf = (node: ts.Node): ts.Node => {
    const { parent } = outermost(ts, node);
    const isProperty = ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent);
    return isProperty ? parent.parent : parent;
  };
  const holder = holderOf(call);
  return holder === holderOf(use) && !passedOnBy(ts, outermost(ts, call));
}

/** Whether a loop around `call` tests `original`, which is then a cursor that is meant to move. */
export function isCursor(source: Source, call: ts.Node, original: ts.Expression): boolean {
  const { ts } = source;
  const variable = variableOf(source, original);
  const uses = variable ? usesOf(source, variable, call.getSourceFile()) : [];
  const testsIt = (loop: ts.Node): boolean => {
    const isWhile = ts.isWhileStatement(loop) || ts.isDoStatement(loop);
    const test = isWhile ? loop.expression : ts.isForStatement(loop) && loop.condition;
    return !!test && uses.some((use) => isInside(use, test));
  };
  return ts.findAncestor(call, testsIt) !== undefined;
}

/** Whether a list is read as in `list.length` or `list.filter(test).length`. */
function isBlindToOrder(ts: TypeScript, list: ts.Node): boolean {
  const call = callOn(ts, list);
  if (call && /^(filter|map)$/.test(lastName(ts, call))) return isBlindToOrder(ts, call);
  const { parent } = list;
  return ts.isPropertyAccessExpression(parent) && ORDER_BLIND.test(parent.name.text);
}

/** The first place after `call` that reads `original`, in a way that the call has an effect on. */
export function laterRead(
  source: Source,
  call: ts.Node,
  original: ts.Expression,
): ts.Node | undefined {
  const { ts, types } = source;
  const wanted = asStable(ts, original)?.text;
  const variable = wanted === undefined ? undefined : variableOf(source, original);
  const isList = types.of(original).isIndexed || types.of(original).isAny;
  for (const use of variable ? usesOf(source, variable, call.getSourceFile()) : []) {
    const isAfter = use.pos >= call.end && canFollow(ts, call, use);
    if (!isAfter && !standsBeside(ts, use, call)) continue;
    let read = outermost(ts, use) as ts.Expression;
    while (asStable(ts, read)?.text !== wanted && isAccess(ts, read.parent)) {
      read = outermost(ts, read.parent) as ts.Expression;
    }
    if (asStable(ts, read)?.text !== wanted) continue;
    const { parent } = read;
    if (isAssignment(ts, parent) && parent.left === read) return undefined;
    const isExtreme =
      ts.isSpreadElement(parent) && /^(min|max)$/.test(receiverOf(ts, parent) ?? "");
    if (!(isList && (isBlindToOrder(ts, read) || isExtreme)) && !ts.isTypeQueryNode(parent))
      return read;
  }
  return undefined;
}

/** Whether a loop or a callback may make `call` again on the same `original`. */
export function isRepeatedOn(source: Source, call: ts.Node, original: ts.Expression): boolean {
  const { ts } = source;
  const variable = ts.isIdentifier(bare(ts, original)) && variableOf(source, original);
  const repeater = ts.findAncestor(call, (each) => {
    if (ts.isIterationStatement(each, false)) return isInside(call, each.statement);
    if (!ts.isFunctionLike(each)) return false;
    const taker = isCallback(source, each) ? callTaking(ts, each) : undefined;
    return taker && /^(map|flatMap|forEach)$/.test(lastName(ts, taker)) ? true : "quit";
  });
  if (!variable || !repeater || isInside(variable, repeater)) return false;
  return !usesOf(source, variable, call.getSourceFile()).some(
    (use) => isInside(use, repeater) && isAssignment(ts, use.parent) && use.parent.left === use,
  );
}

/** Whether a list that is made at `node` is only looped over, and is neither returned nor kept. */
export function isOnlyWalked(source: Source, expression: ts.Node): boolean {
  const { ts } = source;
  const node = outermost(ts, expression);
  const { parent } = node;
  if (ts.isForOfStatement(parent) || ts.isElementAccessExpression(parent)) return true;
  if (ts.isSpreadElement(parent)) return isOnlyWalked(source, parent.parent);
  if (ts.isVariableDeclaration(parent)) {
    return usesOf(source, parent).every((use) => isOnlyWalked(source, use));
  }
  const call = callOn(ts, node);
  if (!call) return ts.isPropertyAccessExpression(parent) || !isUsed(source, node);
  const givesList = /^(map|flatMap|sort|reverse|filter|slice|concat)$/.test(lastName(ts, call));
  return !givesList || isOnlyWalked(source, call);
}
