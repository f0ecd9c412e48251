import type ts from "typescript";
import { initialise } from "../model/stores.js";
import { capturedIn, isDoubt, type Invocation, type Summary } from "../model/summary.js";
import type { Callable, Fresh, Given, Guard, Ref, Thing } from "../model/things.js";
import {
  inDoubt,
  isOwn,
  isView,
  mapRefs,
  unguarded,
  withoutDoubts,
  withTraits,
  type Value,
} from "../model/values.js";
import { unitAround } from "../source/scopes.js";
import { ExportedStores } from "./exported-stores.js";
import { isDispatch } from "./task.js";
import { withoutClaims } from "./walk/claims.js";
import { capturedBy } from "./walk/closures.js";
import type { Frame } from "./walk/frame.js";
import { keyOfCaptured } from "./walk/translation.js";
import { capturedCells, variable } from "./walk/variables.js";

/** Keeps what a caller can reach: the result, its own objects, and the arguments of its callbacks. */
export function exportSummary(
  frame: Frame,
  result: Value,
  guardOnThis: Guard | undefined,
): Summary {
  const exported = new ExportedStores(frame, outwardIn(frame, guardOnThis));
  const returned = exported.handOut(
    alongPipeline(frame.task.isRecursive() ? asDeepCopy(result) : result),
    "result",
  );
  const invocations = frame.invocations.all.map((call): Invocation => {
    const passed = (value: Value, place: string | number): Value =>
      exported.handOut(alongPipeline(value), `${call.callee.name} ${place}`);
    const args = { listed: call.args.listed.map(passed), rest: passed(call.args.rest, "rest") };
    return { ...call, receiver: passed(call.receiver, "this"), args };
  });
  const assignments = new Map<ts.Node, Value>();
  for (const [node, cell] of capturedCells(frame)) {
    const value = frame.state.get(cell);
    if (value) assignments.set(node, exported.handOut(value, keyOfCaptured(node)));
  }
  const stores = exported.finish();
  const { log, limit } = frame;
  // A walk that gave up has doubted all that it was given, which covers each finer doubt.
  const effects = log.effects.all.filter((it) => !limit || !isDoubt(it) || it.doubt === "limit");
  const facts = { effects, invocations, stores, assignments, result: returned };
  return { ...facts, captured: capturedIn(facts), limit };
}

/** A recursion that gives either its argument or a new object gives back only what it cannot copy. */
function asDeepCopy(result: Value): Value {
  if (!result.some(isOwn)) return result;
  const isArgument = ({ thing }: Ref): boolean =>
    thing.kind === "given" && thing.root.kind === "parameter" && thing.keys.length === 0;
  return mapRefs(result, (ref) => (isArgument(ref) ? inDoubt([ref])[0]! : ref));
}

/**
 * Where each of a list of the caller's functions gets what the last one returned, only the first
 * gets the value that the pipeline starts with, and it is not known which one that is.
 */
function alongPipeline(value: Value): Value {
  const callerOf = ({ thing }: Ref): Given | undefined =>
    thing.kind === "given" && thing.root.kind === "result" ? thing.root.callee : undefined;
  if (!value.some((ref) => callerOf(ref)?.isMany)) return value;
  return mapRefs(value, (ref) => (callerOf(ref) ? ref : inDoubt([ref])[0]!));
}

/** How a value looks from outside the function. */
function outwardIn(frame: Frame, guardOnThis: Guard | undefined): (value: Value) => Value {
  const closures = new Map<Thing, Thing>();
  const outward = (ref: Ref): Ref => {
    const { thing, guard, isCertain } = ref;
    if (thing.kind === "function") {
      const left = closures.get(thing) ?? closureObject(frame, thing) ?? thing;
      closures.set(thing, left);
      return left.ref(isCertain);
    }
    if (!guard || isView(ref)) return ref;
    // A comparison ends with the call. A watched call hands out views.
    if (guardOnThis?.kind !== "watched" || guard.kind === "promised") return unguarded(ref);
    return withTraits(ref, { guard: { kind: "view", mark: guardOnThis.mark } });
  };
  const { isThorough } = frame.task;
  return (value) => mapRefs(withoutClaims(isThorough ? value : withoutDoubts(value)), outward);
}

/** A closure that leaves its function takes that function's variables with it. */
function closureObject(frame: Frame, { node }: Callable): Fresh | undefined {
  const { ts, unit, task } = frame;
  if (isDispatch(task.unit) || unitAround(ts, node) !== unit) return undefined;
  const captured = capturedBy(frame, node);
  if (captured.length === 0) return undefined;
  const closure = frame.make(node, { closure: node });
  // What it does to something that a decorator guards has been reported here.
  const unreported = (ref: Ref): Ref =>
    ref.guard && ref.guard.kind !== "promised" && !isView(ref) ? inDoubt([ref])[0]! : ref;
  for (const each of captured) {
    initialise(
      frame.state,
      closure,
      keyOfCaptured(each),
      mapRefs(variable(frame, each), unreported),
    );
  }
  return closure;
}
