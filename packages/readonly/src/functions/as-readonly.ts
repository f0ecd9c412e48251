import {
  checkOptions,
  flag,
  linkOf,
  requireFunction,
  settings,
  shared,
  sourceOf,
  wrapping,
  type Fn,
} from "@constguard/core";
import type { DeepReadonly, DeepWritable, ShallowReadonly } from "../types/deep-readonly.js";
import { isData } from "../libraries/holders.js";
import { rootRoute, type Origin } from "../model/route.js";
import { deepScope, viewBehind } from "../model/scope.js";
import type { Scope, View } from "../model/view.js";
import { viewIn } from "../proxy/handler.js";

export interface ViewOptions {
  /** `false` guards the top level only. */
  deep?: boolean;
}

const shallowScope = shared<Scope>("shallowScope", { views: new WeakMap(), deep: false });

/** The view of `value` as the start of a route, unless `value` is that view already. */
export function rootView(scope: Scope, value: object, origin?: Origin): View | undefined {
  const view = viewIn(scope, value);
  if (!view || view.proxy === value) return view;
  if (origin) view.follow(rootRoute(view.plan.name, origin, view.plan));
  else view.restart();
  return view;
}

/** What a caller gets for `value` in this scope. */
export function handOut(scope: Scope, value: unknown, origin?: Origin): unknown {
  if (!isData(value) || settings.mode === "off") return value;
  return rootView(scope, value, origin)?.reach() ?? value;
}

/**
 * A live, deep, read-only view. Nothing is copied or frozen, so the owner can go on writing.
 *
 * An unmarked or `@readonly` method that is called on the view throws at its first write. A
 * `@nonmutating` method runs on the real object and is checked when it ends. A `@mutable` method
 * may write.
 *
 * @example
 * ```ts
 * const order = { items: ["tea"] };
 * const view = asReadonly(order);
 * order.items.push("milk");
 * console.log(view.items.length); // 2
 * ```
 */
export function asReadonly<T>(value: T, options?: { deep?: true }): DeepReadonly<T>;
export function asReadonly<T>(value: T, options: { deep: false }): ShallowReadonly<T>;
export function asReadonly<T>(value: T, options?: ViewOptions): DeepReadonly<T>;
export function asReadonly(value: unknown, options?: ViewOptions): unknown {
  // `list.map(asReadonly)` passes an index here.
  const isShallow =
    options !== undefined &&
    typeof options !== "number" &&
    checkOptions<ViewOptions>("asReadonly()", { deep: flag }, options).deep === false;
  return handOut(isShallow ? shallowScope : deepScope, value);
}

/**
 * Whether `value` is a view, or an instance of a `@readonly` class.
 *
 * @example
 * ```ts
 * console.log(isReadonly(asReadonly({}))); // true
 * ```
 */
export function isReadonly(value: unknown): boolean {
  return linkOf(value) !== undefined;
}

/**
 * Identity that sees through views, which `===` cannot. Otherwise it is `Object.is`.
 *
 * @example
 * ```ts
 * const order = {};
 * console.log(same(asReadonly(order), order)); // true
 * ```
 */
export function same(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || Object.is(sourceOf(a), sourceOf(b));
}

/**
 * The writable source of a view, and anything else as it is. It refuses an instance of a
 * `@readonly` class.
 *
 * @example
 * ```ts
 * const order = {};
 * console.log(unwrap(asReadonly(order)) === order); // true
 * ```
 */
export function unwrap<T = never, V extends T | DeepReadonly<T> = T | DeepReadonly<T>>(view: V): T;
export function unwrap<V>(view: V): DeepWritable<V>;
export function unwrap(value: unknown): unknown {
  const view = viewBehind(value);
  if (!view) return value;
  if (deepScope.views.get(view.source)?.ownerless) view.refuse("no-owner", "unwrap", unwrap);
  return view.source;
}

/**
 * `fn`, with each argument passed as a view.
 *
 * @example
 * ```ts
 * const check = withReadonlyArgs((list: readonly number[]) => isReadonly(list));
 * console.log(check([1])); // true
 * ```
 */
export function withReadonlyArgs<F extends (...args: never[]) => unknown>(fn: F): F;
export function withReadonlyArgs(fn: Fn): Fn {
  requireFunction("withReadonlyArgs()", fn);
  const origin = { guard: "withReadonlyArgs()" };
  return wrapping(fn, function (...args) {
    return fn.apply(
      this,
      args.map((argument) => handOut(deepScope, argument, origin)),
    );
  });
}
