// The ways to leave a statement early, each of which passes through any `finally` on its way.
import type ts from "typescript";
import { State } from "../../model/state.js";
import type { Value } from "../../model/values.js";
import type { Handler, JumpTarget } from "./flow.js";
import type { Frame } from "./frame.js";

/**
 * Ends the present path, and adds its state to those that arrive somewhere else.
 *
 * @mutates arrivals
 */
function goTo(frame: Frame, arrivals: State[] | undefined): void {
  if (!frame.state.isDead) arrivals?.push(frame.state);
  frame.state = new State(frame.heap, true);
}

/** Runs each `finally` between here and the `count` outermost statements. */
function unwind(frame: Frame, count: number): void {
  const { flow } = frame;
  const { enclosing, handler } = flow;
  for (let at = enclosing.length - 1; at >= count; at--) {
    const each = enclosing[at]!;
    if (!("thrown" in each) || !each.finalise || frame.state.isDead) continue;
    // Each way out walks a `finally` again, so those that nest multiply the work.
    if (frame.isOverBudget()) continue;
    flow.enclosing = enclosing.slice(0, at);
    flow.handler = each.outer;
    each.finalise();
  }
  flow.enclosing = enclosing;
  flow.handler = handler;
}

export function leave(frame: Frame, result: Value): void {
  unwind(frame, 0);
  if (result.length > 0 && !frame.state.isDead) frame.state.set(frame.flow.returned, result);
  goTo(frame, frame.flow.exits);
}

export function fail(frame: Frame): void {
  goTo(frame, frame.flow.handler?.thrown ?? frame.flow.failures);
}

export function jump(frame: Frame, node: ts.BreakOrContinueStatement): void {
  const { ts, flow } = frame;
  const isBreak = ts.isBreakStatement(node);
  const hasLabel = (statement: ts.Node): boolean =>
    ts.isLabeledStatement(statement) &&
    (statement.label.text === node.label?.text || (!isBreak && hasLabel(statement.parent)));
  const isTarget = (each: JumpTarget | Handler): each is JumpTarget => {
    if (!("statement" in each)) return false;
    const { statement } = each;
    const isLoop = ts.isIterationStatement(statement, false);
    if (!node.label) return isLoop || (isBreak && ts.isSwitchStatement(statement));
    return isBreak ? hasLabel(statement) : isLoop && hasLabel(statement.parent);
  };
  const target = flow.enclosing.filter(isTarget).at(-1);
  if (target) unwind(frame, flow.enclosing.indexOf(target));
  goTo(frame, isBreak ? target?.breaks : target?.continues);
}

export function asJumpTarget(
  frame: Frame,
  statement: ts.Statement,
  walk: (target: JumpTarget) => void,
): void {
  const target: JumpTarget = { statement, breaks: [], continues: [] };
  frame.flow.enclosing.push(target);
  walk(target);
  frame.flow.enclosing.pop();
  frame.state = State.meeting(frame.heap, [frame.state, ...target.breaks]);
}

/** Walks code inside a `try`, and gives the state in which it may throw. */
export function handled(frame: Frame, walk: () => void, finalise?: () => void): State {
  const { flow } = frame;
  const handler: Handler = { thrown: [], finalise, outer: flow.handler };
  flow.enclosing.push(handler);
  flow.handler = handler;
  walk();
  flow.enclosing.pop();
  flow.handler = handler.outer;
  return State.meeting(frame.heap, handler.thrown);
}
