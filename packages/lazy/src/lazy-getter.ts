import {
  asOwner,
  classNameOf,
  linkOf,
  lookUp,
  markViewAware,
  sourceOf,
  watcherOf,
  wrapping,
  type Fn,
  type Key,
} from "@constguard/core";
import { cachedKeys, register, type Cache } from "./caches.js";
import { fill, isPending, valueOf, type Cell } from "./cell.js";

interface GetterCell extends Cell {
  readonly inputs: readonly unknown[];
  /** Whether the value also stands in a hidden own property of its owner. */
  isPinned?: boolean;
}

export function lazyGetter(compute: Fn, key: Key, dependsOn?: (self: object) => unknown): Fn {
  const cells = new WeakMap<object, GetterCell>();
  const nameIn = (owner: object): string => `${classNameOf(owner)}.${String(key)}`;
  const cache: Cache = {
    key,
    isFilled: (owner) => !!cells.get(owner)?.isFilled,
    clear(owner) {
      const unpin = (): boolean => Reflect.deleteProperty(owner, key);
      if (cells.get(owner)?.isPinned && !asOwner(owner, unpin)) {
        throw new TypeError(`Cannot reset ${nameIn(owner)}. Freeze it before its first read.`);
      }
      cells.delete(owner);
    },
  };

  function inputsOf(owner: object): unknown[] {
    const inputs = dependsOn ? dependsOn(owner) : [];
    if (!Array.isArray(inputs))
      throw new TypeError(`dependsOn of ${nameIn(owner)} needs an array.`);
    return inputs.map(sourceOf);
  }

  function read(owner: object): unknown {
    const inputs = inputsOf(owner);
    const known = cells.get(owner);
    const isCurrent = known?.inputs.every((input, at) => Object.is(input, inputs[at]));
    if (isCurrent && known!.inputs.length === inputs.length) return valueOf(known!);

    const cell: GetterCell = { name: nameIn(owner), inputs };
    cells.set(owner, cell);
    register(owner, cache);
    const isKept = (): boolean => cells.get(owner) === cell;
    const value = fill(cell, compute.bind(owner), () => isKept() && cells.delete(owner));
    // An own property makes later reads as quick as a field's. It would be wrong where it may go
    // stale, be inherited (from a class or a prototype), or hide an override or a setter.
    const { get, set } = lookUp(owner, key) ?? {};
    const isInstance = typeof owner === "object" && !Object.hasOwn(owner, "constructor");
    if (isInstance && get === getter && !set && !dependsOn && !isPending(value) && isKept()) {
      cell.isPinned = Reflect.defineProperty(owner, key, { value, configurable: true });
    }
    return value;
  }

  // The computation sees the real object, so that the owner never gets a view's result.
  const getter = wrapping(compute, function () {
    const owner = sourceOf(this as object);
    const value = asOwner(owner, () => read(owner));
    return (linkOf(this) ?? watcherOf(this))?.guard(value, key) ?? value;
  });
  cachedKeys.add(key);
  return markViewAware(getter);
}
