import {
  bareOrCalled,
  callback,
  checkOptions,
  isDecoratorCall,
  isFunction,
  misplaced,
  type OnGetter,
} from "@constguard/core";
import { lazyGetter } from "./lazy-getter.js";
import { LazyValue, type Lazy } from "./lazy-value.js";

export interface LazyOptions<This> {
  /** The getter is computed again when one of these values has changed. */
  dependsOn?: (self: This) => readonly unknown[];
}

/** A getter of `This`. Standard decorators infer `This` for `dependsOn` from it. */
export interface OnGetterOf<This> {
  (value: (this: This) => unknown, context: ClassGetterDecoratorContext<This>): void;
  <T>(target: This, key: string | symbol, descriptor: TypedPropertyDescriptor<T>): void;
}

// The decorator's signatures come first, or a getter would pass for a factory.
export type LazyFunction = OnGetter & {
  (): OnGetter;
  <T>(factory: () => T): Lazy<T>;
  <This>(options: LazyOptions<This>): OnGetterOf<This>;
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
    const { dependsOn } = checkOptions<LazyOptions<object>>("@lazy", rules, options);
    return (member) => {
      if (member.kind !== "getter") {
        misplaced("lazy", member, "Put it on a getter, or use @memoize or lazy(factory).");
      }
      member.wrapFunction((compute) => lazyGetter(compute, member.key, dependsOn));
    };
  });
}) as LazyFunction;
