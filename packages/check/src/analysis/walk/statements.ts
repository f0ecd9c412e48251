import type ts from "typescript";
import { State } from "../model/state.js";
import { trailAt } from "../model/summary.js";
import { inDoubt, NOTHING, union, UNKNOWN, type Value } from "../model/values.js";
import { functionOf, isTopLevel, visit } from "../project/syntax.js";
import { assign } from "./assignments.js";
import { truthOf } from "./flags.js";
import type { Frame, JumpTarget } from "./frame.js";
import { iterate } from "./iteration.js";
import { readVariable } from "./variables.js";

export function execute(frame: Frame, node: ts.Statement): void {
  const { ts } = frame;
  if (frame.state.isDead) return;
  frame.throwStates.at(-1)?.join(frame.state);
  if (ts.isExpressionStatement(node) || ts.isExportAssignment(node))
    frame.evaluate(node.expression);
  else if (ts.isVariableStatement(node)) declare(frame, node.declarationList);
  else if (ts.isBlock(node)) executeAll(frame, node.statements);
  else if (ts.isReturnStatement(node)) leave(frame, frame.evaluate(node.expression));
  else if (ts.isIfStatement(node)) executeIf(frame, node);
  else if (ts.isIterationStatement(node, false))
    asJumpTarget(frame, node, (target) => executeLoop(frame, node, target));
  else if (ts.isSwitchStatement(node)) asJumpTarget(frame, node, () => executeSwitch(frame, node));
  else if (ts.isLabeledStatement(node))
    asJumpTarget(frame, node, () => execute(frame, node.statement));
  else if (ts.isBreakOrContinueStatement(node)) jump(frame, node);
  else if (ts.isTryStatement(node)) executeTry(frame, node);
  else if (ts.isThrowStatement(node)) {
    frame.escape(frame.evaluate(node.expression));
    frame.throwStates.at(-1)?.join(frame.state);
    frame.thrown.join(frame.state);
    frame.state = State.dead();
  } else if (ts.isClassDeclaration(node)) defineClass(frame, node);
  else if (ts.isFunctionDeclaration(node) && node.body && !isTopLevel(ts, node))
    frame.closureValue(node);
  else if (ts.isModuleDeclaration(node)) {
    let { body } = node;
    while (body && ts.isModuleDeclaration(body)) body = body.body;
    if (body && ts.isModuleBlock(body)) executeAll(frame, body.statements);
  }
}

export function executeAll(frame: Frame, statements: readonly ts.Statement[]): void {
  const { ts } = frame;
  const hoisted = statements.filter(ts.isFunctionDeclaration);
  for (const statement of hoisted) execute(frame, statement);
  for (const statement of statements) execute(frame, statement);
}

export function leave(frame: Frame, result: Value): void {
  frame.activation.returned = union(frame.activation.returned, result);
  frame.activation.exits.join(frame.state);
  frame.throwStates.at(-1)?.join(frame.state);
  frame.state = State.dead();
}

/** A class's members are walked on their own, so what they use of this function is lost to view. */
export function defineClass(frame: Frame, node: ts.ClassLikeDeclaration): void {
  const { ts } = frame;
  if (ts.isSourceFile(frame.unit)) return;
  visit(node, (name) => {
    if (!ts.isIdentifier(name)) return;
    const [declaration] = frame.project.types.declarationsOf(name);
    const isCaptured = declaration && frame.state.variable(declaration).length > 0;
    if (isCaptured) frame.reachUnknown(readVariable(frame, name), trailAt(node));
  });
}

function declare(frame: Frame, list: ts.VariableDeclarationList): void {
  const { ts } = frame;
  const isVar = (list.flags & ts.NodeFlags.BlockScoped) === 0;
  for (const declaration of list.declarations) {
    const { name, initializer } = declaration;
    if ((isVar && !initializer) || (functionOf(ts, declaration) && isTopLevel(ts, declaration)))
      continue;
    const value = frame.evaluate(initializer);
    if (list.flags & ts.NodeFlags.Using) frame.reachUnknown(value, trailAt(declaration));
    assign(frame, name, value, initializer);
  }
}

/** A chain of `else if` is walked in a loop, since it can be very long. */
function executeIf(frame: Frame, first: ts.IfStatement): void {
  const end = State.dead();
  let node: ts.Statement | undefined = first;
  while (node && frame.ts.isIfStatement(node) && !frame.state.isDead) {
    frame.evaluate(node.expression);
    const truth = truthOf(frame, node.expression);
    const otherwise = truth === true ? State.dead() : frame.state.fork();
    if (truth !== false) {
      execute(frame, node.thenStatement);
      end.join(frame.state);
    }
    frame.state = otherwise;
    node = node.elseStatement;
  }
  if (node) execute(frame, node);
  frame.state.join(end);
}

function asJumpTarget(
  frame: Frame,
  statement: ts.Statement,
  walk: (target: JumpTarget) => void,
): void {
  const target = { statement, breaks: State.dead(), continues: State.dead() };
  const { jumpTargets } = frame.activation;
  jumpTargets.push(target);
  walk(target);
  jumpTargets.pop();
  frame.state.join(target.breaks);
}

function jump(frame: Frame, node: ts.BreakOrContinueStatement): void {
  const { ts } = frame;
  const isBreak = ts.isBreakStatement(node);
  const hasLabel = (statement: ts.Node): boolean =>
    ts.isLabeledStatement(statement) &&
    (statement.label.text === node.label?.text || (!isBreak && hasLabel(statement.parent)));
  const isTarget = ({ statement }: JumpTarget): boolean => {
    const isLoop = ts.isIterationStatement(statement, false);
    if (!node.label) return isLoop || (isBreak && ts.isSwitchStatement(statement));
    return isBreak ? hasLabel(statement) : isLoop && hasLabel(statement.parent);
  };
  const target = frame.activation.jumpTargets.filter(isTarget).at(-1);
  target?.[isBreak ? "breaks" : "continues"].join(frame.state);
  frame.state = State.dead();
}

function executeLoop(frame: Frame, node: ts.IterationStatement, target: JumpTarget): void {
  const { ts, types } = frame.project;
  const runBody = (): void => {
    execute(frame, node.statement);
    frame.state.join(target.continues);
  };
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    const source = frame.evaluate(node.expression);
    const { initializer } = node;
    const variable = ts.isVariableDeclarationList(initializer)
      ? initializer.declarations[0]?.name
      : initializer;
    return frame.repeatedly(() => {
      const element = ts.isForOfStatement(node)
        ? iterate(frame, node.expression, source, types.of(node.expression))
        : NOTHING;
      if (variable) assign(frame, variable, element);
      runBody();
    });
  }
  const header = ts.isForStatement(node) ? node : undefined;
  const condition =
    ts.isWhileStatement(node) || ts.isDoStatement(node) ? node.expression : header?.condition;
  if (header?.initializer && ts.isVariableDeclarationList(header.initializer))
    declare(frame, header.initializer);
  else frame.evaluate(header?.initializer as ts.Expression | undefined);
  frame.repeatedly(() => {
    if (ts.isDoStatement(node)) runBody();
    if (frame.state.isDead) return;
    frame.evaluate(condition);
    if (condition && truthOf(frame, condition) !== true) target.breaks.join(frame.state);
    if (!ts.isDoStatement(node)) runBody();
    if (!frame.state.isDead) frame.evaluate(header?.incrementor);
  });
  frame.state = State.dead();
}

function executeSwitch(frame: Frame, { expression, caseBlock }: ts.SwitchStatement): void {
  const { ts, types } = frame.project;
  const subject = frame.evaluate(expression);
  for (const clause of caseBlock.clauses.filter(ts.isCaseClause)) {
    const label = frame.evaluate(clause.expression);
    const isObject = subject.length > 0 && !types.isPrimitive(types.of(expression));
    if (isObject) frame.log.compare(subject, label, trailAt(expression));
  }
  const start = frame.state;
  frame.state = State.dead();
  for (const clause of caseBlock.clauses) {
    frame.state.join(start);
    executeAll(frame, clause.statements);
  }
  if (!caseBlock.clauses.some(ts.isDefaultClause)) frame.state.join(start);
}

function executeTry(frame: Frame, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): void {
  const interrupted = frame.state.fork();
  frame.throwStates.push(interrupted);
  execute(frame, tryBlock);
  if (catchClause) {
    const completed = frame.state;
    frame.state = interrupted.fork();
    const name = catchClause.variableDeclaration?.name;
    if (name) assign(frame, name, union(UNKNOWN, inDoubt(frame.escaped)));
    execute(frame, catchClause.block);
    frame.state.join(completed);
  }
  frame.throwStates.pop();
  frame.throwStates.at(-1)?.join(interrupted);
  if (!finallyBlock) return;
  const completed = frame.state;
  frame.state = interrupted;
  execute(frame, finallyBlock);
  frame.thrown.join(frame.state);
  frame.state = completed;
  execute(frame, finallyBlock);
}
