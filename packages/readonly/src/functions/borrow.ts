import { isFunction, isObject, requireFunction } from "@constguard/core";
import { handOut } from "./as-readonly.js";
import type { DeepReadonly } from "../types/deep-readonly.js";
import type { View } from "../model/view.js";

const ORIGIN = { guard: "borrow()" };

// Every trap and reader starts from `source`. Replacing that ends a view, and a view that is
// still in use pays nothing for the check.
function end(view: View): void {
  const { source } = view;
  const get = (): object => {
    view.refuse("borrow-ended", "use", view.get);
    return source;
  };
  Object.defineProperty(view, "source", { get });
}

/**
 * Lends `value` to `use` as a view. That view, and all reached through it, stop working once
 * `use` returns or its promise settles.
 *
 * @example
 * ```ts
 * const order = { items: ["tea"] };
 * console.log(borrow(order, (view) => view.items.length)); // 1
 * ```
 */
export function borrow<T, R>(value: T, use: (view: DeepReadonly<T>) => R): R;
export function borrow(value: unknown, use: (view: unknown) => unknown): unknown {
  requireFunction("borrow()", use);
  let open: View[] | undefined = [];
  const endAll = (): void => {
    open?.forEach(end);
    open = undefined;
  };
  // A promise that was read in time can still deliver a value afterwards.
  const opened = (view: View): unknown => (open ? open.push(view) : end(view));
  let isPending = false;
  try {
    const result = use(handOut({ views: new WeakMap(), deep: true, opened }, value, ORIGIN));
    isPending = isObject(result) && isFunction((result as Promise<unknown>).then);
    return isPending ? Promise.resolve(result).finally(endAll) : result;
  } finally {
    if (!isPending) endAll();
  }
}
