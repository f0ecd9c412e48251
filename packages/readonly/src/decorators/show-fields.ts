import { chainOf, isFunction, lookUp, ownRules, type Key } from "@constguard/core";
import { planFor } from "../proxy/plan.js";
import { INSPECT } from "../model/inspect.js";

// One snapshot for each object, so that Node can still tell a cycle.
const snapshots = new WeakMap<object, object>();

/** Node reads the tag of what it prints, and the tag's getter may need the real object. */
function prototypeFor(owner: object): object | null {
  const prototype = Reflect.getPrototypeOf(owner);
  if (!lookUp(prototype, Symbol.toStringTag)?.get) return prototype;
  const get = (): unknown => Reflect.get(owner, Symbol.toStringTag);
  return Object.create(prototype, { [Symbol.toStringTag]: { get } });
}

function snapshotOf(owner: object): object {
  const isGuarded = (key: Key): boolean =>
    !!Reflect.getOwnPropertyDescriptor(owner, key)?.get &&
    chainOf(owner).some((level) => ownRules(level)?.get(key)?.stores);
  const keys = Object.keys(owner);
  if (!keys.some(isGuarded)) return owner;
  const shown: object = snapshots.get(owner) ?? Object.create(prototypeFor(owner));
  snapshots.set(owner, shown);
  for (const key of Object.keys(shown)) Reflect.deleteProperty(shown, key);
  for (const key of keys) {
    const field = isGuarded(key)
      ? { value: Reflect.get(owner, key), enumerable: true }
      : Reflect.getOwnPropertyDescriptor(owner, key);
    Object.defineProperty(shown, key, { ...field, configurable: true });
  }
  return shown;
}

function show(this: object): object {
  return snapshotOf(this);
}

/** Makes Node print the values of `@readonly` fields, and not `[Getter/Setter]`. */
export function showFieldsOf(owner: object): void {
  // A snapshot could not carry the state of a Map or an Error.
  if (INSPECT in owner || isFunction(owner) || planFor(owner).builtIn) return;
  const hook = { value: show, writable: true, configurable: true };
  Reflect.defineProperty(Object.getPrototypeOf(owner), INSPECT, hook);
}
