import {
  behindCache,
  classNameOf,
  innermost,
  isBuiltPromise,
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
import { Cell } from "./cell.js";

class GetterCell extends Cell implements Cache {
  isPinned = false;
  /** What `dependsOn` gave when the value was computed. */
  private inputs: readonly unknown[] = [];

  constructor(
    nameIn: Cell["nameIn"],
    readonly key: Key,
  ) {
    super(nameIn);
  }

  clearIfStale(dependsOn: Fn, owner: object): void {
    const inputs = this.run(dependsOn, owner, [owner]);
    if (!Array.isArray(inputs)) {
      throw new TypeError(`dependsOn of ${this.nameIn(owner)} must return an array.`);
    }
    const isAsBefore = (input: unknown, at: number): boolean =>
      Object.is(sourceOf(input), this.inputs[at]);
    if (inputs.length === this.inputs.length && inputs.every(isAsBefore)) return;
    this.clear();
    this.inputs = inputs.map(sourceOf);
  }
}

export function lazyGetter(compute: Fn, key: Key, dependsOn?: Fn): Fn {
  const nameIn = (owner: unknown): string => `${classNameOf(owner as object)}.${String(key)}`;
  const cells = new WeakMap<object, GetterCell>();
  const newCell = (): GetterCell => new GetterCell(nameIn, key);

  function canPin(owner: object, value: unknown): boolean {
    const mayGoStale = dependsOn !== undefined || isBuiltPromise(value);
    const wouldBeInherited = typeof owner === "function" || Object.hasOwn(owner, "constructor");
    const found = lookUp(owner, key);
    const wouldHideOtherCode = found?.get !== getter || found.set !== undefined;
    const watchedCallWouldReadIt = loans.length > 0;
    return !(mayGoStale || wouldBeInherited || wouldHideOtherCode || watchedCallWouldReadIt);
  }

  /**
   * An own property makes later reads as quick as a field's.
   *
   * @mutates owner, cell
   */
  function pin(owner: object, cell: GetterCell): void {
    try {
      Object.defineProperty(owner, key, { value: cell.value, configurable: true });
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
    if (dependsOn) cell.clearIfStale(dependsOn, owner);
    let { value } = cell;
    if (!cell.isFilled) {
      value = cell.fill(compute, owner, []);
      if (cell.isFilled && canPin(owner, value)) pin(owner, cell);
    }
    return (view ?? watcherOf(owner))?.guardCached(value, key) ?? value;
  });
  behindCache.set(innermost(compute), (wrap) => {
    compute = wrap(compute);
  });
  return markViewAware(getter);
}
