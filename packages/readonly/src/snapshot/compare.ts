import type { Key } from "@constguard/core";
import { guardedKeysOf, isFilledCache, storedValuesOf, type Recorded } from "./record.js";

/** One difference between an object and its record. */
export interface Change {
  readonly recorded: Recorded;
  /** In the words of a `ReadonlyError`. */
  readonly operation: string;
  readonly key?: Key;
  /** Undoes it, and tells whether that was possible. */
  putBack(): boolean;
}

const isSameProperty = (now: PropertyDescriptor | undefined, before: PropertyDescriptor): boolean =>
  now !== undefined &&
  Object.is(now.value, before.value) &&
  now.get === before.get &&
  now.set === before.set &&
  now.writable === before.writable &&
  now.enumerable === before.enumerable &&
  now.configurable === before.configurable;

const isSameList = (now: readonly unknown[], before: readonly unknown[]): boolean =>
  now.length === before.length && now.every((item, at) => Object.is(item, before[at]));

/** A key that is defined again comes last, so each key that belongs after it must follow. */
function restoreOrder({ object, plan, keys = [] }: Recorded): boolean {
  const wanted = new Set(keys.filter((key) => Object.hasOwn(object, key)));
  const now = guardedKeysOf(object, plan).filter((key) => wanted.has(key));
  const firstMoved = [...wanted].findIndex((key, at) => now[at] !== key);
  if (firstMoved < 0) return true;
  if (!Object.isExtensible(object)) return false;
  return [...wanted].slice(firstMoved).every((key) => {
    const property = Reflect.getOwnPropertyDescriptor(object, key)!;
    return Reflect.deleteProperty(object, key) && Reflect.defineProperty(object, key, property);
  });
}

function compareValues(recorded: Recorded, keys: readonly Key[], changes: Change[]): void {
  const { object, plan, properties } = recorded;
  keys.forEach((key, at) => {
    const property = Reflect.getOwnPropertyDescriptor(object, key);
    if (isSameProperty(property, properties[at]!) || plan.mutableKeys.has(key)) return;
    const putBack = (): boolean => Reflect.defineProperty(object, key, properties[at]!);
    changes.push({ recorded, operation: property ? "set" : "delete", key, putBack });
  });
}

function compareProperties(recorded: Recorded, keys: readonly Key[], changes: Change[]): void {
  const { object, plan } = recorded;
  const now = guardedKeysOf(object, plan);
  if (isSameList(now, keys)) return compareValues(recorded, keys, changes);

  const earlier = changes.length;
  const known = new Set(keys);
  const isGuarded = (key: Key): boolean => !plan.mutableKeys.has(key);
  for (const key of now) {
    if (known.has(key) || !isGuarded(key) || isFilledCache(recorded, key)) continue;
    const putBack = (): boolean => Reflect.deleteProperty(object, key);
    changes.push({ recorded, operation: "set", key, putBack });
  }
  compareValues(recorded, keys, changes);
  const last = changes.length > earlier ? changes.pop() : undefined;
  const kept = now.filter((key) => known.has(key) && isGuarded(key));
  if (last) changes.push({ ...last, putBack: () => last.putBack() && restoreOrder(recorded) });
  else if (!isSameList(kept, keys.filter(isGuarded))) {
    changes.push({ recorded, operation: "reorder", putBack: () => restoreOrder(recorded) });
  }
}

function compareAccessors(recorded: Recorded, changes: Change[]): void {
  const { object, plan, stored } = recorded;
  const now = storedValuesOf(object, plan);
  [...plan.accessors].forEach(([key, { set }], at) => {
    if (Object.is(now[at], stored[at])) return;
    const putBack = (): boolean => {
      set.call(object, stored[at]);
      return true;
    };
    changes.push({ recorded, operation: "set", key, putBack });
  });
}

function compareContents(recorded: Recorded, contents: unknown[], changes: Change[]): void {
  const { read, write } = recorded.plan.builtIn!.contents!;
  if (isSameList(read(recorded.object), contents)) return;
  const putBack = (): boolean => {
    write?.(recorded.object, contents);
    return write !== undefined;
  };
  changes.push({ recorded, operation: "change", putBack });
}

/** Adds what differs between an object and its record to `changes`. */
export function compare(recorded: Recorded, changes: Change[]): void {
  const { object, prototype, keys, stored, contents } = recorded;
  if (keys) compareProperties(recorded, keys, changes);
  if (stored.length > 0) compareAccessors(recorded, changes);
  if (contents) compareContents(recorded, contents, changes);
  if (Reflect.getPrototypeOf(object) !== prototype) {
    const putBack = (): boolean => Reflect.setPrototypeOf(object, prototype);
    changes.push({ recorded, operation: "call setPrototypeOf()", putBack });
  }
  if (Object.isExtensible(object) !== recorded.isExtensible) {
    changes.push({ recorded, operation: "freeze", putBack: () => false });
  }
}
