// The ways in which a state changes when something is put in an object.
import { ANY, COMPUTED, COPIED, isContentKey, isElementKey, isPosition } from "./keys.js";
import { fillUnset, read } from "./reads.js";
import { withoutUnset, type State } from "./state.js";
import { isFromCaller, type Fresh, type Thing } from "./things.js";
import {
  inDoubt,
  NOT_STORED,
  NOTHING,
  seenWith,
  union,
  unionOf,
  unionOver,
  type Value,
} from "./values.js";

/** Whether a state follows what is stored in a thing. */
export const isTracked = (thing: Thing): boolean => thing.kind === "fresh" || isFromCaller(thing);

const trackedIn = (targets: Value): Thing[] => [
  ...new Set(targets.map(({ thing }) => thing).filter(isTracked)),
];

const isOnlyTarget = (targets: Value, thing: Thing): boolean =>
  !thing.isMany && targets.every((ref) => ref.thing === thing);

/** Stores `value` in each target. What it replaces stays in doubt unless the target is plain. */
export function store(state: State, targets: Value, key: string, value: Value): void {
  const isAdded = isElementKey(key) || !isContentKey(key);
  for (const thing of trackedIn(targets)) {
    if (value.length === 0 && (isAdded || !hasAnythingAt(state, thing, key))) continue;
    const cell = state.heap.cellOf(thing, key);
    const old = state.held(cell);
    const kept = isAdded ? old : isOnlyTarget(targets, thing) ? NOTHING : inDoubt(old);
    const stored = fillUnset(value, () => old);
    state.set(cell, union(kept, stored));
    if (thing.kind === "fresh" && thing.mergedInto) {
      const shared = state.heap.cellOf(thing.mergedInto, key);
      state.set(shared, union(state.held(shared), stored));
    }
  }
}

/** A primitive is worth storing only where it hides an object. */
const hasAnythingAt = (state: State, thing: Thing, key: string): boolean =>
  state.storedAt(thing, key).length + state.storedAt(thing, COPIED).length > 0;

/** Gives a new object its first value for `key`, which hides what it was copied from. */
export function initialise(state: State, thing: Fresh, key: string, value: Value): void {
  const cell = state.heap.cellOf(thing, key);
  const earlier = state.get(cell) ?? NOTHING;
  const isAdded = isElementKey(key) || !isContentKey(key);
  state.set(cell, union(value, isAdded ? earlier : inDoubt(earlier)));
}

/** Stores under a key that is not known, and so may be any that the target has. */
export function storeAnywhere(state: State, targets: Value, value: Value): void {
  if (value.length === 0) return;
  for (const thing of trackedIn(targets)) {
    for (const [key, old] of state.storedIn(thing)) {
      if (!isContentKey(key) || isElementKey(key)) continue;
      state.set(state.heap.cellOf(thing, key), union(old, inDoubt(value)));
    }
  }
  store(state, targets, COMPUTED, value);
}

/** Forgets where in a list each element is. */
export function reorder(state: State, lists: Value): void {
  for (const thing of trackedIn(lists)) {
    const positions = state.storedIn(thing).filter(([key]) => isPosition(key));
    for (const [key] of positions) state.set(state.heap.cellOf(thing, key), NOT_STORED);
    const elements = withoutUnset(unionOf(positions.map(([, value]) => value)));
    store(state, [thing.ref(true)], ANY, elements);
  }
}

/** Takes everything out of a collection. */
export function empty(state: State, collections: Value): void {
  for (const thing of trackedIn(collections)) {
    const isSure = isOnlyTarget(collections, thing);
    for (const [key, old] of state.storedIn(thing)) {
      const left = isSure ? NOT_STORED : union(inDoubt(old), NOT_STORED);
      state.set(state.heap.cellOf(thing, key), left);
    }
  }
}

/**
 * The cells of a shallow copy of `source`. They are taken at once, so a later store to the source
 * does not show in the copy, and a copy of a copy is no harder to read than the first.
 */
export function cellsOfCopy(state: State, source: Value): Map<string, Value> {
  const cells = new Map<string, Value>();
  for (const { thing } of source) {
    for (const [key] of state.storedIn(thing)) {
      if (key === COPIED || cells.has(key)) continue;
      const isNamed = isContentKey(key) && !isElementKey(key);
      const stored = (): Value =>
        unionOver(source, (ref) => {
          const value = state.storedAt(ref.thing, key);
          return ref.guard?.kind === "shallow" ? value : seenWith(value, ref);
        });
      cells.set(key, isNamed ? read(state, source, key) : union(stored(), NOT_STORED));
    }
  }
  const older = unionOver(source, (ref) => {
    const { thing } = ref;
    const hasParts = thing.kind === "given" || (thing.kind === "fresh" && thing.origin.isDeep);
    return union(hasParts ? [ref] : NOTHING, seenWith(state.storedAt(thing, COPIED), ref));
  });
  return older.length > 0 ? cells.set(COPIED, older) : cells;
}

/**
 * Adds to the cells of a callee's shallow copy what the caller had stored in the original.
 *
 * @mutates cells
 */
export function takeCopiedCells(state: State, cells: Map<string, Value>): void {
  const source = cells.get(COPIED);
  if (!source?.some(({ thing }) => thing.cells ?? thing.kind === "fresh")) return;
  cells.delete(COPIED);
  for (const [key, value] of cellsOfCopy(state, source)) {
    const own = cells.get(key) ?? NOT_STORED;
    const isAdded = isElementKey(key) || !isContentKey(key);
    const both = key === COPIED ? value : union(own, value);
    cells.set(key, isAdded ? both : fillUnset(own, () => value));
  }
}
