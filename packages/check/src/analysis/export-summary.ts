import { trailAt, type Invocation, type Store, type Summary } from "./model/summary.js";
import {
  COPIED,
  DEEP,
  isFromCaller,
  OUTSIDE,
  UNSET,
  type Guard,
  type Ref,
  type Thing,
} from "./model/things.js";
import {
  inDoubt,
  isView,
  mapRefs,
  NOTHING,
  refTo,
  unguarded,
  union,
  UNKNOWN,
  valueOf,
  type Value,
} from "./model/values.js";
import type { Frame } from "./walk/frame.js";
import { capturedBy, RETURNED } from "./walk/functions.js";

/** A summary that needs more stores than this gives none, and says that it may do anything. */
const MOST_STORES = 48;
/** A store at the end of a longer path counts as a hand-over to unknown code. */
const LONGEST_STORE_PATH = 2;

/** How the walk of a function ended. */
export interface Ending {
  /** The guard on its `this`. */
  readonly guard: Guard | undefined;
  /** Its `this` and its parameters. */
  readonly given: Value;
  readonly result: Value;
  readonly closureResults: ReadonlyMap<Thing, Value>;
}

/** Keeps what a caller can reach: the result, its own objects, and the arguments of its callbacks. */
export function exportSummary(frame: Frame, ending: Ending): Summary {
  const outward = (value: Value): Value => mapRefs(value, (ref) => onLeaving(ref, ending.guard));
  const invocations = [...frame.log.invocations.values()].map(({ callee, receiver, args }) => ({
    callee,
    receiver: outward(receiver),
    args: { listed: args.listed.map(outward), rest: outward(args.rest) },
  }));
  const stores = frame.isIncomplete ? undefined : storesOf(frame, ending, invocations);
  const result = outward(ending.result);
  if (stores) {
    const effects = [...frame.log.effects.values()];
    return {
      effects,
      invocations,
      result,
      stores: stores.map((store) => ({ ...store, value: outward(store.value) })),
    };
  }
  frame.log.note("unknown", union(ending.given, valueOf(OUTSIDE)), trailAt(frame.unit));
  const paths = result.filter(
    ({ thing }) => thing.kind === "given" && thing.root.kind !== "result",
  );
  const effects = [...frame.log.effects.values()];
  return { effects, invocations: [], stores: [], result: union(paths, UNKNOWN) };
}

/** A comparison ends with the call. A watched call hands out views. */
function onLeaving(ref: Ref, guardOnThis: Guard | undefined): Ref {
  if (!ref.guard || isView(ref)) return ref;
  if (guardOnThis?.kind !== "watched") return unguarded(ref);
  return refTo(ref.thing, { isCertain: ref.isCertain, guard: { ...guardOnThis, kind: "view" } });
}

function storesOf(
  frame: Frame,
  { result, closureResults }: Ending,
  invocations: readonly Invocation[],
): Store[] | undefined {
  const { state, walker } = frame;
  const passed = invocations.flatMap(({ receiver, args }) => [receiver, ...args.listed, args.rest]);
  const owners = new Set([result, ...passed].flat().map(({ thing }) => thing));
  for (const owner of state.owners()) if (isFromCaller(owner)) owners.add(owner);

  const stores: Store[] = [];
  let lost = NOTHING;
  for (const owner of owners) {
    const cells = state.storedIn(owner);
    if (owner.kind === "closure") {
      cells.push([RETURNED.result, closureResults.get(owner) ?? NOTHING]);
      if (walker.isThorough) cells.push([RETURNED.captured, inDoubt(capturedBy(frame, owner))]);
    }
    const isFar =
      owner.kind === "given" &&
      (owner.keys.length > LONGEST_STORE_PATH || owner.keys.includes(DEEP));
    const isCopy = cells.some(([key]) => key === COPIED);
    for (const [key, all] of cells) {
      const value = walker.isThorough ? all : all.filter(({ isCertain }) => isCertain);
      const held = value.filter(({ thing }) => thing !== UNSET);
      if (isFar) lost = union(lost, held);
      // An empty cell says something only if it hides a property of what was copied.
      else if (held.length > 0 || isCopy) stores.push({ owner, key, value });
      if (!isFar) for (const { thing } of held) owners.add(thing);
    }
    if (stores.length > MOST_STORES) return undefined;
  }
  if (lost.length > 0) frame.reachUnknown(lost, trailAt(frame.unit));
  return stores;
}
