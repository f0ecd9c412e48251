import type ts from "typescript";
import { State } from "../../model/state.js";
import { byEquality } from "../../source/primitives.js";
import { functionOf, hasBody } from "../../source/syntax.js";
import { trailAt } from "../../model/finding.js";
import { assign, declare } from "./assignments.js";
import { makeClosure } from "./closures.js";
import { branchOn, notePrimitives } from "./conditions.js";
import { defineClass } from "./construction.js";
import { dispose } from "./conversions.js";
import type { Frame } from "./frame.js";
import { asJumpTarget, fail, handled, jump, leave } from "./jumps.js";
import { executeLoop } from "./loops.js";
import { readName } from "./names.js";
import { inDoubt, union, UNKNOWN } from "../../model/values.js";

export function execute(frame: Frame, node: ts.Statement): void {
  if (frame.state.isDead || !frame.enter()) return;
  // For `infer`, any statement may throw. The rules count only on those that are likely to.
  if (frame.task.isThorough) frame.mayThrow();
  executeByKind(frame, node);
  frame.depth--;
}

function executeByKind(frame: Frame, node: ts.Statement): void {
  const { ts } = frame;
  if (ts.isExpressionStatement(node) || ts.isExportAssignment(node)) {
    frame.evaluate(node.expression);
    if (endsBranch(frame, node)) fail(frame);
  } else if (ts.isVariableStatement(node)) declare(frame, node.declarationList);
  else if (ts.isBlock(node)) executeAll(frame, node.statements);
  else if (ts.isReturnStatement(node)) leave(frame, frame.evaluate(node.expression));
  else if (ts.isIfStatement(node)) executeIf(frame, node);
  else if (ts.isIterationStatement(node, false)) {
    asJumpTarget(frame, node, (target) =>
      executeLoop(frame, node, target, () => execute(frame, node.statement)),
    );
  } else if (ts.isSwitchStatement(node))
    asJumpTarget(frame, node, () => executeSwitch(frame, node));
  else if (ts.isLabeledStatement(node)) {
    asJumpTarget(frame, node, () => execute(frame, node.statement));
  } else if (ts.isBreakOrContinueStatement(node)) jump(frame, node);
  else if (ts.isTryStatement(node)) executeTry(frame, node);
  else if (ts.isThrowStatement(node)) {
    frame.escape(frame.evaluate(node.expression));
    fail(frame);
  } else if (ts.isClassDeclaration(node)) defineClass(frame, node);
  else if (ts.isWithStatement(node)) {
    frame.reachUnknown(frame.evaluate(node.expression), trailAt(node.expression));
    execute(frame, node.statement);
  } else if (ts.isModuleDeclaration(node)) {
    let { body } = node;
    while (body && ts.isModuleDeclaration(body)) body = body.body;
    if (body && ts.isModuleBlock(body)) executeAll(frame, body.statements);
  }
}

/** Whether a branch ends in the call of a function that never returns, such as `process.exit`. */
function endsBranch(
  { context }: Frame,
  node: ts.ExpressionStatement | ts.ExportAssignment,
): boolean {
  const { ts, types } = context;
  const { expression: call, parent } = node;
  const holder = ts.isBlock(parent) && parent.statements.at(-1) === node ? parent.parent : parent;
  const isBranch =
    ts.isIfStatement(holder) || ts.isCatchClause(holder) || ts.isDefaultClause(holder);
  return isBranch && ts.isCallExpression(call) && types.of(call.expression).neverReturns;
}

export function executeAll(frame: Frame, statements: readonly ts.Statement[], from = 0): void {
  const { ts } = frame;
  for (const statement of from === 0 ? statements : []) {
    if (ts.isFunctionDeclaration(statement) && hasBody(ts, statement))
      makeClosure(frame, statement);
  }
  for (let at = from; at < statements.length; at++) {
    const statement = statements[at]!;
    execute(frame, statement);
    const list = ts.isVariableStatement(statement) && statement.declarationList;
    if (!list || !(list.flags & ts.NodeFlags.Using)) continue;
    const finalise = (): void => {
      for (const declaration of list.declarations) {
        const { name } = declaration;
        const isObject = ts.isIdentifier(name) && !functionOf(ts, declaration);
        if (isObject) dispose(frame, declaration, readName(frame, name));
      }
    };
    return withFinally(frame, () => executeAll(frame, statements, at + 1), finalise);
  }
}

/** A chain of `else if` is walked in a loop, since it can be very long. */
function executeIf(frame: Frame, first: ts.IfStatement): void {
  const ends: State[] = [];
  let node: ts.Statement | undefined = first;
  while (node && frame.ts.isIfStatement(node) && !frame.state.isDead) {
    const otherwise = branchOn(frame, node.expression);
    execute(frame, node.thenStatement);
    ends.push(frame.state);
    frame.state = otherwise;
    node = node.elseStatement;
  }
  if (node) execute(frame, node);
  frame.state = State.meeting(frame.heap, [...ends, frame.state]);
}

function executeSwitch(frame: Frame, { expression, caseBlock }: ts.SwitchStatement): void {
  const { context } = frame;
  const { ts, types } = context;
  const subject = frame.evaluate(expression);
  const cases = caseBlock.clauses.filter(ts.isCaseClause);
  for (const clause of cases) {
    const label = frame.evaluate(clause.expression);
    const areObjects = subject.length > 0 && label.length > 0 && !types.of(expression).isPrimitive;
    if (areObjects) frame.log.compare(subject, label, trailAt(expression));
  }
  const start = frame.state;
  const entryTo = (clause: ts.CaseOrDefaultClause | undefined): State => {
    const fallen = frame.state;
    frame.state = start.fork();
    const isCase = clause && ts.isCaseClause(clause);
    for (const each of isCase ? [clause] : cases) {
      const primitives = byEquality(context, expression, each.expression);
      notePrimitives(frame, (isCase ? primitives?.ifTrue : primitives?.ifFalse) ?? []);
    }
    frame.state.join(fallen);
    return frame.state;
  };
  frame.state = new State(frame.heap, true);
  for (const clause of caseBlock.clauses) {
    frame.state = entryTo(clause);
    executeAll(frame, clause.statements);
  }
  const isExhaustive = (): boolean =>
    !frame.task.isThorough &&
    types.of(expression).isOneOf(cases.map((each) => types.of(each.expression)));
  if (cases.length === caseBlock.clauses.length && !isExhaustive())
    frame.state = entryTo(undefined);
}

function executeTry(frame: Frame, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): void {
  const attempt = (): void => {
    const start = frame.state.fork();
    if (!catchClause) return execute(frame, tryBlock);
    const thrown = handled(frame, () => execute(frame, tryBlock));
    const completed = frame.state;
    // Even code that makes no call can throw, so the handler is always walked.
    frame.state = !thrown.isDead ? thrown : completed.isDead ? start : completed.fork();
    const name = catchClause.variableDeclaration?.name;
    if (name) assign(frame, name, union(UNKNOWN, inDoubt(frame.escaped)));
    execute(frame, catchClause.block);
    frame.state.join(completed);
  };
  if (finallyBlock) withFinally(frame, attempt, () => execute(frame, finallyBlock));
  else attempt();
}

function withFinally(frame: Frame, walk: () => void, finalise: () => void): void {
  if (!frame.enter()) return;
  const start = frame.state.fork();
  const thrown = handled(frame, walk, finalise);
  const completed = frame.state;
  // Past the budget, the block is walked just once.
  if (frame.isOverBudget() ? completed.isDead : !thrown.isDead) {
    frame.state = thrown.isDead ? start : thrown;
    finalise();
    fail(frame);
  }
  frame.state = completed;
  if (!completed.isDead) finalise();
  frame.depth--;
}
