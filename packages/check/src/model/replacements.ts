// A loop that puts new objects in the places of older ones is taken to replace them all.
import { ANY, COMPUTED, isContentKey, MAP_VALUE, REPLACED, replacedKey } from "./keys.js";
import { read } from "./reads.js";
import type { State } from "./state.js";
import { isTracked, store } from "./stores.js";
import { EXEMPT, isResult, type Ref } from "./things.js";
import { isOwn, valueOf, type Value } from "./values.js";

/** Notes in `targets` that a store inside a loop replaces what they held, if it does. */
export function noteReplacement(state: State, targets: Value, key: string, value: Value): void {
  if (key === ANY || !isContentKey(key)) return;
  const isSlot = key === COMPUTED || key === MAP_VALUE;
  const holders = isSlot ? targets : targets.filter(({ thing }) => thing.isMany);
  // Whether a callback gives new objects is for the caller to see.
  const isFromCallback = ({ thing }: Ref): boolean => isResult(thing);
  const mayBeNew = (ref: Ref): boolean => isOwn(ref) || isFromCallback(ref);
  const isOlder = (ref: Ref): boolean => ref.isCertain && !mayBeNew(ref);
  const isNew = value.some(mayBeNew) && !value.some((it) => isOlder(it) && isTracked(it.thing));
  const isOther = (old: Ref): boolean =>
    old.isCertain && !isFromCallback(old) && value.every(({ thing }) => thing !== old.thing);
  if (isNew && read(state, holders, key === COMPUTED ? ANY : key).some(isOther)) {
    const sign = value.some(isOwn) ? valueOf(EXEMPT) : value.filter(isFromCallback);
    store(state, holders, isSlot ? REPLACED : replacedKey(key), sign);
  }
}
