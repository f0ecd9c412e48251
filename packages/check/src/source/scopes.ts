// Questions about a function's own text: its variables, its `this` and its size.
import type ts from "typescript";
import { cachedByNode, cachedWeakly } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import { bare, isAccess, isAssignment, isStatic, outermost, visit } from "./syntax.js";

/** The unit whose `this` a `this` at `node` is. An arrow function has none, but for a field's. */
export function thisOwnerAt(ts: TypeScript, node: ts.Node): ts.Node {
  for (let each = node; ; each = each.parent) {
    if (ts.isSourceFile(each) || ts.isClassStaticBlockDeclaration(each)) return each;
    if (ts.isConstructorDeclaration(each)) return each.parent;
    if (ts.isPropertyDeclaration(each)) return isStatic(ts, each) ? each : each.parent;
    if (!ts.isFunctionLike(each)) continue;
    if (!ts.isArrowFunction(each) || ts.isPropertyDeclaration(outermost(ts, each).parent)) {
      return each;
    }
  }
}

/** The unit in whose walk a node is met: the nearest function, class or file around it. */
export function unitAround(ts: TypeScript, node: ts.Node): ts.Node {
  const isBoundary = (each: ts.Node): boolean =>
    ts.isFunctionLike(each) ||
    ts.isPropertyDeclaration(each) ||
    ts.isClassStaticBlockDeclaration(each);
  const boundary = ts.findAncestor(node.parent, isBoundary);
  if (!boundary) return node.getSourceFile();
  return ts.isArrowFunction(boundary) ? boundary : thisOwnerAt(ts, boundary);
}

/** How many nodes a unit has, with its closures. Comments and long names do not count. */
export const sizeOf = cachedWeakly((unit: ts.Node): number => {
  let size = 0;
  visit(unit, () => void size++);
  return size;
});

const assignedNames = cachedByNode((ts: TypeScript, unit: ts.Node): ReadonlyMap<string, number> => {
  const lastAt = new Map<string, number>();
  visit(unit, (node) => {
    const isLoop = ts.isForOfStatement(node) || ts.isForInStatement(node);
    const target = isAssignment(ts, node) ? node.left : isLoop ? node.initializer : undefined;
    if (!target || ts.isVariableDeclarationList(target)) return;
    visit(target, (each) => {
      if (ts.isIdentifier(each)) lastAt.set(each.text, node.pos);
      return !isAccess(ts, each);
    });
  });
  return lastAt;
});

/** The names of all the variables that are assigned in `unit`. */
export const assignedNamesIn = (ts: TypeScript, unit: ts.Node): Iterable<string> =>
  assignedNames(ts, unit).keys();

/** Whether a variable of this name is assigned in `unit`, at `position` or later. */
export const isAssignedIn = (ts: TypeScript, unit: ts.Node, name: string, position = 0): boolean =>
  (assignedNames(ts, unit).get(name) ?? -1) >= position;

/** An expression that gives the same thing until one of its variables is assigned. */
export interface Stable {
  readonly text: string;
  readonly names: readonly ts.Identifier[];
}

const LONGEST_STABLE = 6;

/** `list[i]` or `this.byId[item.id]`, as opposed to `list[i++]` or `load().items`. */
export function asStable(ts: TypeScript, expression: ts.Expression, depth = 0): Stable | undefined {
  const node = bare(ts, expression);
  if (ts.isIdentifier(node)) return { text: node.text, names: [node] };
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { text: "this", names: [] };
  if (ts.isLiteralExpression(node)) return { text: JSON.stringify(node.text), names: [] };
  const owner = isAccess(ts, node) && depth < LONGEST_STABLE && node.expression;
  const outer = owner && asStable(ts, owner, depth + 1);
  if (!outer) return undefined;
  if (ts.isPropertyAccessExpression(node)) {
    return { text: `${outer.text}.${node.name.text}`, names: outer.names };
  }
  const key = asStable(ts, node.argumentExpression, depth + 1);
  return key && { text: `${outer.text}[${key.text}]`, names: [...outer.names, ...key.names] };
}

/** Whether a function stands where there are variables, or a `this`, for it to capture. */
export function canCapture(ts: TypeScript, fn: ts.Node): boolean {
  const isScope = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) ||
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isIterationStatement(node, false);
  if (ts.findAncestor(fn.parent, isScope)) return true;
  const owner = thisOwnerAt(ts, fn);
  return ts.isArrowFunction(fn) && owner !== fn && !ts.isSourceFile(owner);
}
