// What a branch knows because of its condition.
import type ts from "typescript";
import { State } from "../../model/state.js";
import { store } from "../../model/stores.js";
import { isPathless } from "../../model/things.js";
import { inDoubt, NOT_STORED, NOTHING, unionOver } from "../../model/values.js";
import { primitivesBy } from "../../source/primitives.js";
import { asStable } from "../../source/scopes.js";
import {
  bare,
  isAccess,
  isAssignment,
  isConstant,
  isTopLevel,
  visit,
} from "../../source/syntax.js";
import { noteFact } from "./facts.js";
import { truthOf } from "./flags.js";
import { perFrame, type Frame } from "./frame.js";
import { isLocal, isVariable, setVariable, variable } from "./variables.js";

/** Goes on as if a condition, which has been evaluated, had turned out as `truth`. */
export function assume(frame: Frame, condition: ts.Expression, truth: boolean): void {
  if (truthOf(frame, condition) === !truth) frame.state = new State(frame.heap, true);
  if (frame.state.isDead) return;
  const { ifTrue, ifFalse } = primitivesBy(frame.context, condition);
  notePrimitives(frame, truth ? ifTrue : ifFalse);
  const test = bare(frame.ts, condition);
  const { EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken } = frame.ts.SyntaxKind;
  const unequal = truth ? ExclamationEqualsEqualsToken : EqualsEqualsEqualsToken;
  if (frame.ts.isBinaryExpression(test) && test.operatorToken.kind === unequal) {
    noteOtherObject(frame, test.left, test.right);
    noteOtherObject(frame, test.right, test.left);
  }
}

/** Code that copies on its first write asks `next === state`. Past that test, `next` is the copy. */
function noteOtherObject(frame: Frame, name: ts.Expression, other: ts.Expression): void {
  const { ts, types } = frame.context;
  const [declaration] = ts.isIdentifier(name) ? types.declarationsOf(name) : [];
  if (!declaration || !isVariable(frame, declaration) || isConstant(ts, declaration)) return;
  const held = isTopLevel(ts, declaration) ? NOTHING : variable(frame, declaration);
  if (!isLocal(frame, declaration) || held.length === 0 || !asStable(ts, other)) return;
  const things = frame.evaluate(other).map(({ thing }) => thing);
  // Two elements of one list may well differ, unless the variable began as the other.
  const { initializer } = declaration as ts.VariableDeclaration;
  const isOne = things.length === 1 && !things[0]!.isMany && !isPathless(things[0]!);
  if (!isOne && initializer?.getText() !== other.getText()) return;
  const rest = unionOver(held, (ref) => (things.includes(ref.thing) ? inDoubt([ref]) : [ref]));
  setVariable(frame, declaration, rest);
}

/** The properties that the unit assigns. */
const assignedKeys = perFrame(({ ts, unit }) => {
  const keys = new Set<string>();
  visit(unit, (node) => {
    const target = isAssignment(ts, node) && node.left;
    if (target && ts.isPropertyAccessExpression(target)) keys.add(target.name.text);
  });
  return keys;
});

/** After `if (copy.tags) copy.tags = [...copy.tags]`, no path leaves the older list there. */
function doubtProperty(frame: Frame, { expression, name }: ts.PropertyAccessExpression): void {
  if (!assignedKeys(frame).has(name.text) || !asStable(frame.ts, expression)) return;
  const holder = frame.evaluate(expression);
  if (holder.length === 1) store(frame.state, holder, name.text, inDoubt(NOT_STORED));
}

export function notePrimitives(frame: Frame, expressions: readonly ts.Expression[]): void {
  const { ts, types } = frame.context;
  for (const node of expressions) {
    if (isAccess(ts, node)) noteFact(frame, node, NOTHING);
    if (ts.isPropertyAccessExpression(node)) doubtProperty(frame, node);
    const [declaration] = ts.isIdentifier(node) ? types.declarationsOf(node) : [];
    if (!declaration || !isVariable(frame, declaration)) continue;
    if (isLocal(frame, declaration)) setVariable(frame, declaration, NOTHING);
    else if (!isTopLevel(ts, declaration)) noteFact(frame, node, NOTHING);
  }
}

/** Evaluates a condition, goes on where it holds, and gives the state where it does not. */
export function branchOn(frame: Frame, condition: ts.Expression): State {
  frame.evaluate(condition);
  const before = frame.state.fork();
  assume(frame, condition, false);
  const otherwise = frame.state;
  frame.state = before;
  assume(frame, condition, true);
  return otherwise;
}
