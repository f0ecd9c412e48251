import {
  behindCache,
  classNameOf,
  innermost,
  isObject,
  linkOf,
  loans,
  markViewAware,
  watcherOf,
  wrapping,
  type Fn,
  type Key,
} from "@constguard/core";
import { cacheFor, type Cache } from "./caches.js";
import { canShare, guardForArguments, originOf } from "./memo-arguments.js";
import { MemoTable } from "./memo-table.js";

class MemoCache implements Cache {
  table: MemoTable;

  constructor(
    readonly key: Key | undefined,
    private readonly newTable: () => MemoTable,
  ) {
    this.table = newTable();
  }

  get isFilled(): boolean {
    return this.table.size > 0;
  }

  /** A call that is still under way keeps the old table, so its result cannot come back. */
  clear(): void {
    this.table = this.newTable();
  }
}

/** A method, which has a `name`, keeps a table per instance. A function has one table. */
export function memoized(fn: Fn, { key, max }: { key?: Fn; max?: number }, name?: Key): Fn {
  const isMethod = name !== undefined;
  const step = `${String(name ?? (fn.name || "memoize"))}()`;
  const nameIn = (self: unknown): string =>
    isMethod && isObject(self) ? `${classNameOf(self)}.${step}` : step;
  const newTable = (): MemoTable => new MemoTable(nameIn, max === Infinity ? undefined : max);
  const newCache = (): MemoCache => new MemoCache(name, newTable);
  const caches = new WeakMap<object, MemoCache>();

  function call(this: unknown, ...args: unknown[]): unknown {
    const view = isMethod ? linkOf(this) : undefined;
    const self = view ? view.source : this;
    const { table } = isMethod && isObject(self) ? cacheFor(caches, self, newCache) : ownCache;
    const entry = table.entryFor(key ? [key.apply(this, args)] : args);
    let { value, origin } = entry;
    if (entry.isFilled && canShare(origin, args)) {
      table.touch(entry);
    } else {
      try {
        value = entry.fill(fn, self, args);
        origin = isObject(value) ? originOf(args) : undefined;
        entry.origin = origin;
      } finally {
        table.settle(entry);
      }
    }
    if (typeof value !== "object" && typeof value !== "function") return value;
    value = guardForArguments(value, origin, args, step);
    return (view ?? watcherOf(self))?.guardCached(value, step) ?? value;
  }

  // Written as a method: views take a function with no `prototype` for one that may hold `this`.
  const { method }: { method: Fn } = {
    method(...args) {
      // The common hit. Only real objects are keys, so one that is found needs no guard.
      if (args.length < 2 && !key && !loans.length) {
        const table = (isMethod ? caches.get(this as object) : ownCache)?.table;
        const entry = table?.peek(args.length, args[0]);
        if (entry?.isFilled && !entry.origin) {
          table!.touch(entry);
          return entry.value;
        }
      }
      return call.apply(this, args);
    },
  };
  // A method has one for calls with no instance. It is unknown to `reset`, which needs an instance.
  const ownCache: MemoCache = isMethod ? newCache() : cacheFor(caches, method, newCache);
  wrapping(fn, method);
  if (!isMethod) return method;
  behindCache.set(innermost(fn), (wrap) => {
    fn = wrap(fn);
  });
  return markViewAware(method);
}
