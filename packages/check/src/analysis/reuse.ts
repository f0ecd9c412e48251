// What an analysis takes over from that of the program before an edit.
import type ts from "typescript";
import { addTo, cached, idOf } from "../model/cache.js";
import type { Finding } from "../model/finding.js";
import type { Limit } from "../model/summary.js";
import type { FunctionNode } from "../model/things.js";
import type { Change } from "../source/changes.js";
import type { Entry } from "./solver.js";
import { isDispatch, type Unit } from "./task.js";

/** All that the rules want of one unit. Unlike a summary, it is easily moved to a new syntax tree. */
export interface Verdict {
  readonly findings: readonly Finding[];
  readonly limit: Limit | undefined;
}

/** By unit, the units whose summaries it has used. */
type Calls = ReadonlyMap<Unit, ReadonlySet<Unit>>;

export interface Legacy {
  /** The summaries that hold as they are. */
  readonly entries: readonly Entry[];
  /** Of units that the edit cannot have changed, but whose summaries are made of old nodes. */
  readonly verdicts: ReadonlyMap<ts.Node, Verdict>;
  /** What those verdicts rest on. */
  readonly calls: Calls;
}

export const NO_LEGACY: Legacy = { entries: [], verdicts: new Map(), calls: new Map() };

export const verdictOf = ({ findings, summary }: Entry["outcome"]): Verdict => ({
  findings,
  limit: summary.limit,
});

/** Those units that pass a test, and all that call them at any remove. */
function withCallers(calls: Calls, test: (unit: ts.Node) => boolean): Set<Unit> {
  const callers = new Map<Unit, Unit[]>();
  for (const [unit, callees] of calls) for (const callee of callees) addTo(callers, callee, unit);
  const passes = (unit: Unit): boolean => (isDispatch(unit) ? unit.some(test) : test(unit));
  const all = new Set([...calls.keys(), ...callers.keys()].filter(passes));
  for (const unit of all) for (const caller of callers.get(unit) ?? []) all.add(caller);
  return all;
}

/** The part of `calls` that `units` rest on, in terms of the new program. */
function movedCalls(calls: Calls, units: Iterable<Unit>, { twinOf }: Change): Calls {
  // Each program lists a set of overrides anew, and those lists must not pile up.
  const dispatches = new Map<string, Unit>();
  const move = cached((unit: Unit): Unit => {
    if (!isDispatch(unit)) return twinOf(unit)!;
    const twins = unit.map((fn) => twinOf(fn) as FunctionNode);
    const name = twins.map(idOf).join();
    if (!dispatches.has(name)) dispatches.set(name, twins);
    return dispatches.get(name)!;
  });
  const needed = new Set(units);
  const moved = new Map<Unit, Set<Unit>>();
  for (const unit of needed) {
    const callees = moved.get(move(unit)) ?? new Set();
    moved.set(move(unit), callees);
    for (const callee of calls.get(unit) ?? []) {
      needed.add(callee);
      callees.add(move(callee));
    }
  }
  return moved;
}

const isNode = (value: object): value is ts.Node => "getSourceFile" in value;

/** A copy of plain data with each node replaced by its twin, if all of them have one. */
function movedData<T extends object>(data: T, { twinOf }: Change): T | undefined {
  const copies = new Map<object, object>();
  let isWhole = true;
  function copyOf(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (isNode(value)) {
      const twin = twinOf(value);
      isWhole &&= twin !== undefined;
      return twin;
    }
    if (!Array.isArray(value) && value.constructor !== Object) return value;
    if (!copies.has(value)) copies.set(value, Array.isArray(value) ? [] : {});
    return copies.get(value);
  }
  const copy = copyOf(data) as T;
  // A trail can be longer than the stack is deep.
  for (const [from, to] of copies) {
    for (const [key, value] of Object.entries(from)) Reflect.set(to, key, copyOf(value));
  }
  return isWhole ? copy : undefined;
}

/**
 * @param finished All the summaries of the earlier analysis.
 * @param inherited What that analysis itself took over.
 */
export function legacyOf(finished: readonly Entry[], inherited: Legacy, change: Change): Legacy {
  const calls = new Map([...inherited.calls].map(([unit, callees]) => [unit, new Set(callees)]));
  const known = new Map(inherited.verdicts);
  for (const { unit, flags, callees, outcome } of finished) {
    if (!calls.has(unit)) calls.set(unit, new Set());
    for (const callee of callees) calls.get(unit)!.add(callee.unit);
    if (!isDispatch(unit) && flags.size === 0) known.set(unit, verdictOf(outcome));
  }
  const altered = withCallers(calls, change.alters);
  const reached = withCallers(calls, change.reaches);
  const holds = ({ unit }: Entry): boolean => !altered.has(unit) && !reached.has(unit);

  // A set of overrides is kept only for its callers' sake.
  const entries = new Set(finished.filter((entry) => holds(entry) && !isDispatch(entry.unit)));
  for (const { callees } of entries) for (const callee of callees) entries.add(callee);

  const isCarried = (unit: ts.Node): boolean =>
    !altered.has(unit) && (reached.has(unit) || inherited.verdicts.has(unit));
  const carried = [...known].filter(([unit]) => isCarried(unit));
  const verdicts = movedData(carried, change);
  if (!verdicts) return { ...NO_LEGACY, entries: [...entries] };
  const units = carried.map(([unit]) => unit);
  return {
    entries: [...entries],
    verdicts: new Map(verdicts),
    calls: movedCalls(calls, units, change),
  };
}
