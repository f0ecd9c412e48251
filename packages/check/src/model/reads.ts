// What a property of a value may refer to, in some state. Nothing here recurses.
import {
  allOf,
  ANY,
  COMPUTED,
  COPIED,
  DEEP,
  isContentKey,
  isElementKey,
  isPosition,
  REPLACED,
  replacedKey,
} from "./keys.js";
import { withoutUnset, type State } from "./state.js";
import { EXEMPT, UNSET, type Ref, type Thing } from "./things.js";
import {
  inDoubt,
  isOwn,
  NOT_STORED,
  NOTHING,
  onlyOwn,
  pick,
  seenBelow,
  seenWith,
  union,
  unionOf,
  unionOver,
  UNKNOWN,
  valueOf,
  type Value,
} from "./values.js";

export function read(state: State, value: Value, key: string): Value {
  state.heap.steps += value.length;
  return unionOver(value, (ref) => seenBelow(ref, key, readThing(state, ref, key)));
}

/** Every element, with no allowance for those that the function may have replaced. */
export const readAll = (state: State, value: Value): Value =>
  unionOver(value, (ref) => seenBelow(ref, ANY, everything(state, ref.thing, ANY)));

/** A note of replacement may hold what a callback gave, which counts only if that is new. */
const isSet = (state: State, thing: Thing, note: string): boolean =>
  state.storedAt(thing, note).some((ref) => ref.thing === EXEMPT || isOwn(ref));

/** Of what has been replaced and what replaced it, only a lone fresh object is sure to be the latter. */
const newest = (found: Value): Value => pick(onlyOwn(found));

function readThing(state: State, { thing, guard }: Ref, key: string): Value {
  if (!thing.cells) return partOf(thing, key);
  if (key === DEEP && thing.kind !== "given") return inDoubt(everythingBelow(state, thing));
  const all = allOf(key);
  const isReplaced = isSet(state, thing, REPLACED) || isSet(state, thing, replacedKey(key));
  const unstored = (): Value => {
    const computed = union(state.storedAt(thing, ANY), state.storedAt(thing, COMPUTED));
    const isAnyKey = thing.kind === "given" && !isElementKey(key) && !isPosition(key);
    // Otherwise a helper that sets any property would make each one seem to hold them all.
    if (isAnyKey && !state.heap.keepsDoubts) {
      return isReplaced || computed.some(isOwn) ? UNKNOWN : original(state, thing, key);
    }
    const found = union(computed, original(state, thing, key));
    if (isReplaced) return newest(found);
    return isElementKey(key) || computed.length === 0 ? found : pick(found);
  };
  const found =
    all === ANY
      ? everything(state, thing, key)
      : fillUnset(state.get(thing.cells.get(all)) ?? NOT_STORED, unstored);
  if (isReplaced) return newest(found);
  // Behind a deep guard every element is const, so it does not matter which one this is.
  const isAllConst = guard !== undefined && guard.kind !== "shallow";
  return all === key || isAllConst ? found : pick(found);
}

function everything(state: State, thing: Thing, key: string): Value {
  const cells = state.storedIn(thing).filter(([each]) => isContentKey(each));
  const stored = withoutUnset(unionOf(cells.map(([, value]) => value)));
  // The part that a shallow copy has had replaced may be the only one that it shared.
  const isHidden = cells.some(
    ([each, value]) => !isElementKey(each) && value.length > 0 && value.every(isOwn),
  );
  const copied = copiedPart(state, thing, key);
  return unionOf([stored, partOf(thing, key), isHidden ? inDoubt(copied) : copied]);
}

/** What a property holds if the function has not stored to it. */
const original = (state: State, thing: Thing, key: string): Value =>
  union(partOf(thing, key), copiedPart(state, thing, key));

function partOf(thing: Thing, key: string): Value {
  if (thing.kind === "given") return valueOf(thing.child(key));
  return thing.kind === "fresh" && thing.origin.isDeep ? valueOf(thing.child(allOf(key))) : NOTHING;
}

const copiedPart = (state: State, thing: Thing, key: string): Value =>
  unionOver(state.storedAt(thing, COPIED), (ref) => seenBelow(ref, key, partOf(ref.thing, key)));

function everythingBelow(state: State, thing: Thing): Value {
  const below = reachable(state, valueOf(thing));
  const deeper = below.flatMap((ref) => seenBelow(ref, DEEP, partOf(ref.thing, DEEP)));
  return [...new Set([...below, ...deeper])];
}

/** `value`, and all that has been stored in it at any depth. */
export function reachable(state: State, value: Value, capturedBy?: (thing: Thing) => Value): Value {
  const found = new Set(value);
  const seen = new Set<Thing>();
  for (const { thing } of found) {
    if (seen.has(thing)) continue;
    seen.add(thing);
    for (const ref of capturedBy?.(thing) ?? NOTHING) found.add(ref);
    for (const [key, stored] of state.storedIn(thing)) {
      const parts = key === COPIED ? copiedPart(state, thing, ANY) : stored;
      for (const ref of parts) if (ref.thing !== UNSET) found.add(ref);
    }
  }
  state.heap.steps += found.size;
  return [...found];
}

/** `value`, with what `old` gives in the place of `UNSET`. */
export function fillUnset(value: Value, old: () => Value): Value {
  if (!value.some((ref) => ref.thing === UNSET)) return value;
  return unionOver(value, (ref: Ref) => (ref.thing === UNSET ? seenWith(old(), ref) : [ref]));
}
