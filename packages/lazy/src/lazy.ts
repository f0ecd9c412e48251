import {
  bareOrCalled,
  callback,
  checkOptions,
  isDecoratorCall,
  isFunction,
  misplaced,
  type Fn,
  type OnGetter,
} from "@constguard/core";
import { declareCached } from "./caches.js";
import { lazyGetter } from "./lazy-getter.js";
import { LazyValue, type Lazy } from "./lazy-value.js";

export interface LazyOptions<This> {
  /** The getter is computed again when one of these values has changed. */
  dependsOn?: (self: This) => readonly unknown[];
}

/** A getter of `This`. One signature serves both dialects, or `This` could not be inferred. */
export type OnGetterOf<This, Value> = (
  getterOrTarget: (() => Value) | This,
  contextOrKey: ClassGetterDecoratorContext<This> | string | symbol,
  descriptor?: PropertyDescriptor,
) => void;

// The decorator's signatures come first, or a getter would pass for a factory.
export type LazyFunction = OnGetter & {
  (): OnGetter;
  <T>(factory: () => T): Lazy<T>;
  <This, Value = unknown>(options: LazyOptions<This>): OnGetterOf<This, Value>;
};

/**
 * `lazy(factory)` is a value that is built at its first read. `@lazy` makes a getter run once per
 * instance, or once per class if it is static.
 *
 * @example
 * ```ts
 * const table = lazy(() => new Map([["tea", 3]]));
 * console.log(table.initialized); // false
 * console.log(table.value.get("tea")); // 3
 * ```
 */
export const lazy = ((...args: unknown[]) => {
  if (isFunction(args[0]) && !isDecoratorCall(args)) return new LazyValue(args[0]);
  return bareOrCalled(args, (options) => {
    const rules = { dependsOn: callback };
    const { dependsOn } = checkOptions<{ dependsOn: Fn }>("@lazy", rules, options);
    return (member) => {
      if (member.kind !== "getter") {
        misplaced("lazy", member, "Put it on a getter, or use @memoize or lazy(factory).");
      }
      declareCached(member);
      member.wrapFunction((compute) => lazyGetter(compute, member.key, dependsOn));
    };
  });
}) as LazyFunction;
