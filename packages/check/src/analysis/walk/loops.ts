import type ts from "typescript";
import { State } from "../../model/state.js";
import { NOTHING } from "../../model/values.js";
import { assign, declare } from "./assignments.js";
import { branchOn } from "./conditions.js";
import { dispose } from "./conversions.js";
import type { JumpTarget } from "./flow.js";
import type { Frame } from "./frame.js";
import { iterate } from "./iteration.js";

/** @mutates target */
export function executeLoop(
  frame: Frame,
  node: ts.IterationStatement,
  target: JumpTarget,
  executeBody: () => void,
): void {
  const { ts } = frame;
  const runBody = (): void => {
    executeBody();
    frame.state = State.meeting(frame.heap, [frame.state, ...target.continues.splice(0)]);
  };
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return executeEach(frame, node, runBody);
  const header = ts.isForStatement(node) ? node : undefined;
  const start = header?.initializer;
  const condition =
    ts.isWhileStatement(node) || ts.isDoStatement(node) ? node.expression : header?.condition;
  if (start && ts.isVariableDeclarationList(start)) declare(frame, start);
  else frame.evaluate(start);
  frame.repeatedly(() => {
    if (ts.isDoStatement(node)) runBody();
    if (frame.state.isDead) return;
    if (condition) target.breaks.push(branchOn(frame, condition));
    if (!ts.isDoStatement(node)) runBody();
    if (!frame.state.isDead) frame.evaluate(header?.incrementor);
  });
  frame.state = new State(frame.heap, true);
}

function executeEach(frame: Frame, node: ts.ForInOrOfStatement, runBody: () => void): void {
  const { ts, types } = frame.context;
  const { expression, initializer } = node;
  const source = frame.evaluate(expression);
  const isDeclared = ts.isVariableDeclarationList(initializer);
  const variable = isDeclared ? initializer.declarations[0]?.name : initializer;
  frame.repeatedly(() => {
    const element = ts.isForOfStatement(node)
      ? iterate(frame, expression, source, () => types.of(expression))
      : NOTHING;
    if (variable) assign(frame, variable, element);
    runBody();
    if (variable && isDeclared && initializer.flags & ts.NodeFlags.Using) {
      dispose(frame, variable.parent, element);
    }
  });
}
