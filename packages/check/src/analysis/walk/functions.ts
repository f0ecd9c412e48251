import type ts from "typescript";
import { Given, isCallable, type Callable, type FunctionNode, type Ref } from "../model/things.js";
import {
  argumentAt,
  argumentsFrom,
  covers,
  NOTHING,
  union,
  unionOver,
  valueOf,
  type Arguments,
  type Value,
} from "../model/values.js";
import { functionOf } from "../project/syntax.js";
import { callUnknown } from "./apply-summary.js";
import { assign } from "./assignments.js";
import { Activation, type Call, type Closure, type Frame } from "./frame.js";
import { parametersOf } from "./guards.js";
import { callSource } from "./source-calls.js";
import { execute, leave } from "./statements.js";

/** The cells of a function that `bind` made. */
export const BOUND = { target: "<target>", self: "<this>", args: "<arguments>" };
/** The cells of a closure that another function made and returned. */
export const RETURNED = { captured: "<captured>", result: "<result>" };

/** Past these limits, what closures do counts as unknown. */

const MOST_NESTED = 32;
const MOST_RECURSIONS = 6;

export function bindParameters(frame: Frame, fn: FunctionNode, args: Arguments): void {
  parametersOf(frame.project, fn).forEach((parameter, index) => {
    const given = parameter.dotDotDotToken
      ? frame.makeList(parameter, argumentsFrom(args, index))
      : argumentAt(args, index);
    assign(frame, parameter.name, union(given, frame.evaluate(parameter.initializer)));
  });
}

/** Walks a function's body in the frame's present activation. A promise stands for its value. */
export function runBody(frame: Frame, fn: FunctionNode): Value {
  const { ts, activation } = frame;
  if (fn.body && ts.isBlock(fn.body)) execute(frame, fn.body);
  else leave(frame, frame.evaluate(fn.body as ts.Expression | undefined));
  frame.state.join(activation.exits);
  if (!fn.asteriskToken) return activation.returned;
  return frame.makeList(fn, union(activation.yielded, activation.returned));
}

/** Calls whatever `callee` refers to. */
export function invoke(frame: Frame, callee: Value, call: Call): Value {
  const things = new Map(callee.map((ref) => [ref.thing, ref]));
  return frame.either(...[...things.values()].map((ref) => () => invokeOne(frame, ref, call)));
}

function invokeOne(frame: Frame, ref: Ref, call: Call): Value {
  const { thing } = ref;
  if (isCallable(thing)) {
    const closure = thing.kind === "closure" && frame.closures.get(thing.node);
    return closure ? runClosure(frame, closure, call) : callSource(frame, thing.node, call);
  }
  if (thing.kind === "given" && frame.log.canInvoke(thing)) {
    frame.log.invoke({ callee: thing, receiver: call.receiver, args: call.args });
    return valueOf(resultOf(frame, thing));
  }
  const cell = (key: string): Value => frame.state.storedAt(thing, key);
  const targets = cell(BOUND.target).filter((target) => target.thing.kind !== "fresh");
  if (targets.length > 0) {
    const rest = union(cell(BOUND.args), argumentsFrom(call.args, 0));
    const args = cell(BOUND.args).length > 0 ? { listed: [cell(BOUND.args)], rest } : call.args;
    return invoke(frame, targets, { site: call.site, receiver: cell(BOUND.self), args });
  }
  const unknown = callUnknown(frame, { ...call, receiver: union(call.receiver, [ref]) });
  return union(unknown, cell(RETURNED.result));
}

function resultOf(frame: Frame, callee: Given): Given {
  const result =
    frame.results.get(callee) ?? new Given(`${callee.name}()`, { kind: "result", callee });
  frame.results.set(callee, result);
  return result;
}

/** A closure is walked where it is called, so it sees the variables as they are then. */
function runClosure(frame: Frame, closure: Closure, call: Call): Value {
  if (closure.running) {
    const { running } = closure;
    const merged = mergeArguments(running.args, call.args);
    running.grew ||= merged !== running.args;
    running.args = merged;
    running.isRecursive = true;
    return running.result;
  }
  if (frame.isOverBudget && (closure.runs > 0 || frame.nesting >= MOST_NESTED)) {
    frame.isIncomplete = true;
    return NOTHING;
  }
  const running = { args: call.args, result: NOTHING, grew: true, isRecursive: false };
  closure.running = running;
  for (let round = 0; running.grew && round < MOST_RECURSIONS; round++) {
    running.grew = false;
    const before = frame.state.fork();
    const result = runOnce(frame, closure, { ...call, args: running.args });
    if (running.isRecursive)
      running.grew = before.join(frame.state) || running.grew || !covers(running.result, result);
    if (running.isRecursive || frame.state.isDead) frame.state = before;
    running.result = union(running.result, result);
  }
  frame.isIncomplete ||= running.grew;
  closure.running = undefined;
  return running.result;
}

function runOnce(frame: Frame, closure: Closure, { site, receiver, args }: Call): Value {
  const { node } = closure.thing;
  const outer = frame.activation;
  const isArrow = frame.ts.isArrowFunction(node);
  frame.activation = new Activation(isArrow ? closure.self : receiver, args, site);
  frame.nesting++;
  closure.runs++;
  frame.work++;
  bindParameters(frame, node, args);
  const result = runBody(frame, node);
  frame.nesting--;
  frame.activation = outer;
  return result;
}

/** The arguments of two calls together, or `first` itself if the second adds nothing. */
function mergeArguments(first: Arguments, second: Arguments): Arguments {
  const length = Math.max(first.listed.length, second.listed.length);
  const pairs = Array.from(
    { length: length + 1 },
    (_, index) => [argumentAt(first, index), argumentAt(second, index)] as const,
  );
  if (pairs.every(([mine, theirs]) => covers(mine, theirs))) return first;
  const merged = pairs.map(([mine, theirs]) => union(mine, theirs));
  return { listed: merged.slice(0, -1), rest: merged.at(-1)! };
}

/** The values of the variables that a closure uses, and of its `this`. */
export function capturedBy(frame: Frame, { node }: Callable): Value {
  const { ts } = frame;
  const { variables, usesThis } = frame.project.usesOf(node);
  const self = usesThis && ts.isArrowFunction(node) ? frame.closures.get(node)?.self : undefined;
  return unionOver(variables, (variable) => {
    const fn = functionOf(ts, variable);
    const closure = fn && frame.closures.get(fn);
    return closure ? valueOf(closure.thing) : frame.state.variable(variable);
  }).concat(self ?? NOTHING);
}
