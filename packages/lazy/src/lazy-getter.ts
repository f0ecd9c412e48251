import {
  behindCache,
  classNameOf,
  innermost,
  linkOf,
  loans,
  lookUp,
  markViewAware,
  sourceOf,
  watcherOf,
  wrapping,
  type Fn,
  type Key,
} from "@constguard/core";
import { cacheFor, type Cache } from "./caches.js";
import { Cell, isPromised } from "./cell.js";

interface GetterCell extends Cell, Omit<Cache, keyof Cell> {
  /** What `dependsOn` gave when the value was computed. */
  inputs: readonly unknown[];
}

export function lazyGetter(compute: Fn, key: Key, dependsOn?: Fn): Fn {
  const nameIn = (owner: unknown): string => `${classNameOf(owner as object)}.${String(key)}`;
  const cells = new WeakMap<object, GetterCell>();
  const newCell = (): GetterCell => Object.assign(new Cell(nameIn), { key, inputs: [] });

  /**
   * An own property makes later reads as quick as a field's. It would be wrong where it may go
   * stale, be inherited (from a class or a prototype), hide an override or a setter, or be read
   * unguarded by the watched call that is running.
   */
  function pin(owner: object, cell: GetterCell): void {
    const { value } = cell;
    const { get, set } = lookUp(owner, key) ?? {};
    const isShared = typeof owner === "function" || Object.hasOwn(owner, "constructor");
    if (isShared || get !== getter || set || dependsOn || loans.length || isPromised(value)) return;
    try {
      Object.defineProperty(owner, key, { value, configurable: true });
      cell.isPinned = true;
    } catch {
      // A frozen object, or a draft of some library, goes on reading through the getter.
    }
  }

  // The computation sees the real object, so that the owner never gets a view's result.
  const getter: Fn = wrapping(compute, function () {
    const view = linkOf(this);
    const owner = view?.source ?? (this as object);
    const cell = cacheFor(cells, owner, newCell);
    if (dependsOn) {
      const inputs = cell.run(dependsOn, owner, [owner]);
      if (!Array.isArray(inputs))
        throw new TypeError(`dependsOn of ${nameIn(owner)} must return an array.`);
      const hasChanged = inputs.some((input, at) => !Object.is(sourceOf(input), cell.inputs[at]));
      if (hasChanged || inputs.length !== cell.inputs.length) {
        cell.clear();
        cell.inputs = inputs.map(sourceOf);
      }
    }
    let { value } = cell;
    if (!cell.isFilled) {
      value = cell.fill(compute, owner, []);
      if (cell.isFilled) pin(owner, cell);
    }
    return (view ?? watcherOf(owner))?.guardCached(value, key) ?? value;
  });
  behindCache.set(innermost(compute), (wrap) => (compute = wrap(compute)));
  return markViewAware(getter);
}
