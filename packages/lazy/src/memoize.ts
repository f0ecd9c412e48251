import {
  asOwner,
  bareOrCalled,
  callback,
  checkOptions,
  classNameOf,
  isDecoratorCall,
  isFunction,
  isObject,
  linkOf,
  markViewAware,
  misplaced,
  watcherOf,
  wrapping,
  type Fn,
  type Key,
  type OnMethod,
} from "@constguard/core";
import { cachedKeys, register, type Cache } from "./caches.js";
import { fill, valueOf } from "./cell.js";
import { MemoTable, type Entry, type MemoCell } from "./memo-table.js";

export interface MemoizeOptions<Args extends unknown[] = never[]> {
  /** Calls for which this gives the same value share a result. */
  key?: (...args: Args) => unknown;
  /** How many results to keep, per instance. The least recently used goes first. */
  max?: number;
}

/** A method that takes `Args`. Standard decorators infer them for `key` from it. */
export interface OnMethodOf<Args extends unknown[]> {
  (value: (...args: Args) => unknown, context: { kind: "method" }): void;
  <T extends (...args: never[]) => unknown>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<T>,
  ): void;
}

export interface MemoizeFunction extends OnMethod {
  <F extends (...args: never[]) => unknown>(fn: F, options?: MemoizeOptions<Parameters<F>>): F;
  (options?: { key?: undefined; max?: number }): OnMethod;
  <Args extends unknown[]>(options: MemoizeOptions<Args>): OnMethodOf<[...Args, ...never[]]>;
}

type Options = MemoizeOptions<unknown[]>;

const check = (options: unknown): Options =>
  checkOptions<Options>(
    "memoize",
    {
      key: callback,
      max: ["a whole number from 1", (it) => it === Infinity || (Number.isInteger(it) && +it! > 0)],
    },
    options,
  );

/** A result that was computed from a real argument may be a part of it. */
function guardForArguments(cell: MemoCell, args: unknown[], step: Key): unknown {
  let { value } = cell;
  for (let at = 0; at < args.length; at++) {
    if (!cell.views[at]) value = linkOf(args[at])?.guard(value, step) ?? value;
  }
  return value;
}

/** A method, which has a `name`, keeps a table per instance. A function has one table. */
function memoized(fn: Fn, { key, max }: Options, name?: Key): Fn {
  const tables = new WeakMap<object, MemoTable>();
  const step = `${String(name ?? fn.name)}()`;
  const cache: Cache = {
    key: name,
    isFilled: (owner) => !!tables.get(owner)?.size,
    clear: (owner) => tables.delete(owner),
  };

  function tableFor(owner: object): MemoTable {
    if (!tables.has(owner)) {
      tables.set(owner, new MemoTable(max));
      register(owner, cache);
    }
    return tables.get(owner)!;
  }

  function compute(table: MemoTable, entry: Entry, self: unknown, args: unknown[]): unknown {
    const cell = (entry.cell = {
      name: name && isObject(self) ? `${classNameOf(self)}.${step}` : step,
      views: args.map((argument) => !!linkOf(argument)),
    });
    const run = (): unknown => asOwner(self, () => fn.apply(self, args));
    const value = fill(cell, run, () => entry.cell === cell && table.drop(entry));
    table.size++;
    table.touch(entry);
    return value;
  }

  const method: Fn = function (...args) {
    const owner = name !== undefined && isObject(this) ? this : method;
    // Only real objects have tables, so a hit needs no other test for a view.
    const known = tables.get(owner);
    const view = known ? undefined : linkOf(owner);
    const self = view ? view.source : this;
    const table = known ?? tableFor(view?.source ?? owner);
    const entry = table.entryFor(key ? [key.apply(this, args)] : args);
    const { cell } = entry;
    if (cell?.isFilled) table.touch(entry);
    const value = cell ? valueOf(cell) : compute(table, entry, self, args);
    if (typeof value !== "object") return value;
    const result = cell ? guardForArguments(cell, args, step) : value;
    return (view ?? watcherOf(owner))?.guard(result, step) ?? result;
  };
  if (name === undefined) return wrapping(fn, method);
  cachedKeys.add(name);
  return markViewAware(wrapping(fn, method));
}

/**
 * Caches a method's results per instance and arguments, or a function's per arguments. Objects
 * count by identity, seen through views, and are held weakly.
 *
 * @example
 * ```ts
 * const square = memoize((n: number) => ({ area: n * n }), { max: 100 });
 * console.log(square(3) === square(3)); // true
 * ```
 */
export const memoize = ((...args: unknown[]) => {
  if (isFunction(args[0]) && !isDecoratorCall(args)) return memoized(args[0], check(args[1]));
  return bareOrCalled(args, (given) => {
    const options = check(given);
    return (member) => {
      if (member.kind !== "method") {
        misplaced("memoize", member, "Put it on a method, or use @lazy or memoize(fn).");
      }
      member.wrapFunction((fn) => memoized(fn, options, member.key));
    };
  });
}) as MemoizeFunction;
