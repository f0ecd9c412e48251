// What a branch knows because of its condition.
import type ts from "typescript";
import { State } from "../../model/state.js";
import { NOTHING } from "../../model/values.js";
import { primitivesBy } from "../../source/primitives.js";
import { isAccess, isTopLevel } from "../../source/syntax.js";
import { noteFact } from "./facts.js";
import { truthOf } from "./flags.js";
import type { Frame } from "./frame.js";
import { isLocal, isVariable, setVariable } from "./variables.js";

/** Goes on as if a condition, which has been evaluated, had turned out as `truth`. */
export function assume(frame: Frame, condition: ts.Expression, truth: boolean): void {
  if (truthOf(frame, condition) === !truth) frame.state = new State(frame.heap, true);
  if (frame.state.isDead) return;
  const { ifTrue, ifFalse } = primitivesBy(frame.context, condition);
  notePrimitives(frame, truth ? ifTrue : ifFalse);
}

export function notePrimitives(frame: Frame, expressions: readonly ts.Expression[]): void {
  const { ts, types } = frame.context;
  for (const node of expressions) {
    if (isAccess(ts, node)) noteFact(frame, node, NOTHING);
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
