// When the closures of a function run, where no call in sight says.
import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { reachable } from "../../model/reads.js";
import type { State } from "../../model/state.js";
import { isCallable, type FunctionNode, type Thing } from "../../model/things.js";
import { argumentsFrom, NOTHING, union, UNKNOWN, valueOf, type Value } from "../../model/values.js";
import { canCapture, isAssignedIn } from "../../source/scopes.js";
import { boundTargets } from "./bound.js";
import { flagsAt } from "./flags.js";
import { perFrame, type Call, type Frame } from "./frame.js";
import { isLocal, isVariable } from "./variables.js";

const closuresOf = perFrame(() => ({
  /** The closures that the unit has made, each with the state in which it last did. */
  made: new Map<FunctionNode, State>(),
  called: new Set<Thing>(),
  /** The calls that happen at the next `await`, or after the unit has ended. */
  pending: new Map<Thing, () => void>(),
  /** Those that unknown code is being made to call now. */
  calledBack: new Set<Thing>(),
}));

export function makeClosure(frame: Frame, node: FunctionNode): Value {
  closuresOf(frame).made.set(node, frame.state.fork());
  return frame.functionValue(node);
}

export const noteCalled = (frame: Frame, thing: Thing): void =>
  void closuresOf(frame).called.add(thing);

/** The variables of enclosing functions that a function uses. */
export const capturedBy = (frame: Frame, fn: FunctionNode): readonly ts.Node[] =>
  canCapture(frame.ts, fn) ? frame.summaryOf(fn, flagsAt(frame, fn)).captured : [];

/** Whether a variable that a closure uses gets a value after the point `site`. */
function seesLaterValues(frame: Frame, thing: Thing, site: ts.Node): boolean {
  const { ts, unit } = frame;
  const isSetLater = (node: ts.Node): boolean => {
    if (!isVariable(frame, node) || !isLocal(frame, node)) return false;
    if (node.pos >= site.end) return true;
    if (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) return false;
    return isAssignedIn(ts, unit, (node as ts.VariableDeclaration).name.getText(), site.end);
  };
  return thing.kind === "function" && capturedBy(frame, thing.node).some(isSetLater);
}

/**
 * Calls functions that run after the present code has ended or has begun to wait.
 *
 * @param isSure They do not run sooner.
 */
export function callLater(frame: Frame, callee: Value, call: Call, isSure: boolean): Value {
  const { log } = frame;
  const results = callee.map((ref) => {
    const run = (): Value => frame.perhaps(() => frame.invoke([ref], call));
    if (!seesLaterValues(frame, ref.thing, call.site)) return run();
    const runInDoubt = (): Value => log.with({ isInDoubt: true }, run);
    closuresOf(frame).pending.set(ref.thing, isSure ? run : runInDoubt);
    return runInDoubt();
  });
  return results.reduce(union, NOTHING);
}

export function runPending(frame: Frame): void {
  const { pending } = closuresOf(frame);
  const runs = [...pending.values()];
  pending.clear();
  for (const run of runs) run();
}

const unknownCall = (site: ts.Node): Call => ({
  site,
  receiver: UNKNOWN,
  args: { listed: [], rest: UNKNOWN },
});

const hasSource = (frame: Frame, thing: Thing): boolean =>
  (isCallable(thing) && thing.kind !== "known") || boundTargets(frame, thing).length > 0;

/** Calls the functions in `value` as code out of sight would, which gets what they return. */
export function callBack(frame: Frame, site: ts.Node, value: Value): void {
  if (value.length === 0) return;
  const { calledBack } = closuresOf(frame);
  const matters = (thing: Thing): boolean =>
    thing.kind !== "function" || capturedBy(frame, thing.node).length > 0;
  const functions = value.filter(
    ({ thing }) => hasSource(frame, thing) && !calledBack.has(thing) && matters(thing),
  );
  if (functions.length === 0) return;
  for (const { thing } of functions) calledBack.add(thing);
  const result = frame.log.with({ isAssumed: true }, () =>
    callLater(frame, functions, unknownCall(site), false),
  );
  if (result.length > 0) frame.reachUnknown(result, trailAt(site));
  for (const { thing } of functions) calledBack.delete(thing);
}

/** A call of code that cannot be read. A callback that it is given is taken to be called. */
export function callUnknown(frame: Frame, { site, receiver, args }: Call): Value {
  const given = argumentsFrom(args, 0);
  frame.mayThrow();
  callBack(frame, site, given);
  frame.reachUnknown(union(receiver, given), trailAt(site));
  return UNKNOWN;
}

/** Walks the closures that have not run, and those of callees that the unit hands on. */
export function runRemainingClosures(frame: Frame, result: Value): void {
  runPending(frame);
  const { made, called } = closuresOf(frame);
  const end = frame.state;
  const runIn = (state: State, thing: Thing, site: ts.Node): void => {
    frame.state = state.fork();
    frame.log.with({ isDeferred: true }, () => {
      const given = frame.invoke(valueOf(thing), unknownCall(site));
      frame.needsReal(given, site);
    });
  };
  const leaving = new Set(reachable(end, union(result, frame.escaped)).map(({ thing }) => thing));
  for (const [node, state] of made) {
    const { thing } = frame.functionValue(node)[0]!;
    if ((called.has(thing) && !leaving.has(thing)) || capturedBy(frame, node).length === 0)
      continue;
    runIn(seesLaterValues(frame, thing, node) ? end : state, thing, node);
  }
  for (const thing of leaving) {
    const site =
      thing.kind === "fresh" && !called.has(thing) && hasSource(frame, thing) && thing.site;
    if (site) runIn(end, thing, site);
  }
  frame.state = end;
}
