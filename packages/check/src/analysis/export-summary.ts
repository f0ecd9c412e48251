import type ts from "typescript";
import { addTo } from "../model/cache.js";
import { trailAt } from "../model/finding.js";
import { COPIED, DEEP } from "../model/keys.js";
import { initialise } from "../model/stores.js";
import type { Invocation, Store, Summary } from "../model/summary.js";
import {
  isFromCaller,
  OUTSIDE,
  UNSET,
  type Callable,
  type Fresh,
  type Guard,
  type Ref,
  type Thing,
} from "../model/things.js";
import {
  inDoubt,
  isOwn,
  isView,
  mapArguments,
  mapRefs,
  NOTHING,
  unguarded,
  unionOf,
  valueOf,
  withTraits,
  type Value,
} from "../model/values.js";
import { sizeOf, unitAround } from "../source/scopes.js";
import { isDispatch } from "./task.js";
import { withoutClaims } from "./walk/claims.js";
import { capturedBy } from "./walk/closures.js";
import type { Frame } from "./walk/frame.js";
import { keyOfCaptured } from "./walk/translation.js";
import { capturedIn, variable } from "./walk/variables.js";

/** Past this many stores, those that lead only to new objects are left out. */
const MOST_INERT = 32;
/** A summary that needs more than this, and one more for each node, is cut short and says so. */
const MOST_STORES = 1024;
/** A store at the end of a longer path counts as a hand-over to unknown code. */
const LONGEST_STORE_PATH = 2;

/** Keeps what a caller can reach: the result, its own objects, and the arguments of its callbacks. */
export function exportSummary(
  frame: Frame,
  result: Value,
  guardOnThis: Guard | undefined,
): Summary {
  const outward = outwardIn(frame, guardOnThis);
  const invocations = frame.invocations.all.map((call): Invocation => ({
    ...call,
    receiver: outward(call.receiver),
    args: mapArguments(call.args, outward),
  }));
  const assignments = new Map<ts.Node, Value>();
  for (const [node, cell] of capturedIn(frame)) {
    const value = frame.state.get(cell);
    if (value) assignments.set(node, outward(value));
  }
  const returned = outward(frame.task.isRecursive() ? asDeepCopy(result) : result);
  const passed = invocations.flatMap(({ receiver, args }) => [receiver, ...args.listed, args.rest]);
  const stores = storesOf(frame, [returned, ...passed, ...assignments.values()], outward);
  return {
    effects: frame.log.effects.all,
    invocations,
    stores,
    captured: [...capturedIn(frame).keys()],
    assignments,
    result: returned,
    limit: frame.limit,
  };
}

/** A recursion that gives either its argument or a new object gives back only what it cannot copy. */
function asDeepCopy(result: Value): Value {
  if (!result.some(isOwn)) return result;
  const isArgument = ({ thing }: Ref): boolean =>
    thing.kind === "given" && thing.root.kind === "parameter" && thing.keys.length === 0;
  return mapRefs(result, (ref) => (isArgument(ref) ? inDoubt([ref])[0]! : ref));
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
    if (!isCertain && !frame.task.isThorough && thing.kind === "given" && thing !== UNSET) {
      return OUTSIDE.ref(false);
    }
    if (!guard || isView(ref)) return ref;
    // A comparison ends with the call. A watched call hands out views.
    if (guardOnThis?.kind !== "watched" || guard.kind === "promised") return unguarded(ref);
    return withTraits(ref, { guard: { kind: "view", mark: guardOnThis.mark } });
  };
  return (value) => mapRefs(withoutClaims(value), outward);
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

function storesOf(
  frame: Frame,
  given: readonly Value[],
  outward: (value: Value) => Value,
): Store[] {
  const { state, heap, unit } = frame;
  const owners = new Set(heap.owners.filter(isFromCaller));
  for (const value of given) for (const { thing } of value) owners.add(thing);
  const stores: Store[] = [];
  const lost: Value[] = [];
  for (const owner of owners) {
    if (!owner.cells) continue;
    const cells = state.storedIn(owner);
    const isFar =
      owner.kind === "given" &&
      (owner.keys.length > LONGEST_STORE_PATH || owner.keys.includes(DEEP));
    const mayHide = owner.kind === "given" || cells.some(([key]) => key === COPIED);
    for (const [key, all] of cells) {
      const value = outward(all);
      const isSure = value.every(({ thing }) => thing !== UNSET);
      const isKnown = (ref: Ref): boolean =>
        ref.thing !== UNSET && (ref.isCertain || frame.task.isThorough);
      if (isFar) lost.push(all);
      else if (value.some(isKnown) || (mayHide && isSure)) {
        stores.push({ owner, key, value });
        for (const { thing } of value) if (thing.kind === "fresh") owners.add(thing);
      }
    }
  }
  if (lost.length > 0) frame.needsReal(unionOf(lost), unit);
  if (lost.length > 0)
    frame.log.doubt(
      "limit",
      unionOf(lost).filter(({ thing }) => thing !== UNSET),
      trailAt(unit),
    );
  const kept = stores.length > MOST_INERT ? withoutInert(stores) : stores;
  if (kept.length <= MOST_STORES || kept.length <= MOST_STORES + sizeOf(unit)) return kept;
  frame.limit ??= "size";
  frame.log.doubt(
    "limit",
    unionOf([frame.self, ...frame.args.listed, valueOf(OUTSIDE), NOTHING]),
    trailAt(unit),
  );
  return kept.slice(0, MOST_STORES);
}

/** The first few stores, those that replace a part of the caller's, and those that lead to one. */
function withoutInert(stores: readonly Store[]): Store[] {
  const holders = new Map<Thing, Store[]>();
  const live = new Set<Store>();
  const isOlder = (ref: Ref): boolean =>
    ref.thing !== UNSET && (ref.thing !== OUTSIDE || !!ref.guard) && !isOwn(ref);
  const copies = new Set(stores.filter(({ key }) => key === COPIED).map(({ owner }) => owner));
  for (const store of stores) {
    for (const { thing } of store.value) addTo(holders, thing, store);
    if (store.value.some(isOlder)) live.add(store);
  }
  const reached = new Set<Thing>();
  for (const { owner } of live) {
    if (reached.has(owner)) continue;
    reached.add(owner);
    for (const store of holders.get(owner) ?? []) live.add(store);
  }
  const hides = ({ owner, value }: Store): boolean =>
    (owner.kind === "given" ? owner.keys.length === 0 : copies.has(owner)) &&
    value.every(({ thing }) => thing !== UNSET);
  return stores.filter((store, at) => at < MOST_INERT || live.has(store) || hides(store));
}
