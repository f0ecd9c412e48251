import {
  deferredBuilders,
  deferredObjects,
  isFunction,
  LINK,
  lookUp,
  mirrorExtensible,
  mirrorKeys,
  mirrorProperty,
  requireFunction,
  type Fn,
  type Key,
} from "@constguard/core";
import { LazyValue } from "./lazy-value.js";

/**
 * A stand-in that builds its object at first use, and from then on behaves as it.
 *
 * @example
 * ```ts
 * const prices = deferred(() => new Map([["tea", 3]]));
 * console.log(prices.get("tea")); // 3
 * ```
 */
export function deferred<T extends object>(factory: () => T): T {
  requireFunction("deferred()", factory);
  const build = function deferred(): T {
    const object = factory();
    if (typeof object !== "object" || object === null) {
      throw new TypeError("The factory of deferred() must return an object. Use lazy() instead.");
    }
    deferredObjects.set(proxy, object);
    return object;
  };
  const methods = new WeakMap<Fn, Fn>();

  // A Map's methods, or ones that use #private, need the real object as `this`.
  function methodFor(fn: Fn): Fn {
    const apply = (_: Fn, self: unknown, args: unknown[]): unknown => {
      const result = fn.apply(self === proxy ? built.value : self, args);
      return self === proxy && result === built.value ? proxy : result;
    };
    if (!methods.has(fn)) methods.set(fn, new Proxy(fn, { apply }));
    return methods.get(fn)!;
  }

  /** @mutates standIn - a proxy's answers about a fixed property must agree with its target */
  const describe = (standIn: object, key: Key): PropertyDescriptor | undefined =>
    mirrorProperty(standIn, key, Reflect.getOwnPropertyDescriptor(built.value, key));

  // Node's console looks at the target and skips the traps.
  const show = (): unknown => (built.initialized ? built.value : "[deferred]");
  const proxy: T = new Proxy<T>(
    Object.create({ [Symbol.for("nodejs.util.inspect.custom")]: show }),
    {
      get(_, key) {
        // Asking whether this is a view is no use of it.
        if (key === LINK) return undefined;
        const value: unknown = Reflect.get(built.value, key);
        if (!isFunction(value) || key === "constructor") return value;
        const isMethod = lookUp(Reflect.getPrototypeOf(built.value), key)?.value === value;
        return isMethod && !Object.hasOwn(built.value, key) ? methodFor(value) : value;
      },
      /** @mutates receiver */
      set: (_, key, value, receiver) =>
        Reflect.set(built.value, key, value, receiver === proxy ? built.value : receiver),
      /** @mutates standIn */
      has(standIn, key) {
        describe(standIn, key);
        return key in built.value;
      },
      /** @mutates standIn */
      ownKeys: (standIn) => mirrorKeys(standIn, built.value),
      getOwnPropertyDescriptor: describe,
      /** @mutates standIn */
      defineProperty(standIn, key, descriptor) {
        const isDefined = Reflect.defineProperty(built.value, key, descriptor);
        describe(standIn, key);
        return isDefined;
      },
      /** @mutates standIn */
      deleteProperty(standIn, key) {
        const isDeleted = Reflect.deleteProperty(built.value, key);
        describe(standIn, key);
        return isDeleted;
      },
      getPrototypeOf: () => Reflect.getPrototypeOf(built.value),
      setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(built.value, prototype),
      /** @mutates standIn */
      isExtensible: (standIn): boolean => mirrorExtensible(standIn, built.value, proxy),
      /** @mutates standIn */
      preventExtensions(standIn): boolean {
        Reflect.preventExtensions(built.value);
        const isExtensible = mirrorExtensible(standIn, built.value, proxy);
        return !isExtensible;
      },
    },
  );
  const built = new LazyValue(build, proxy);
  deferredBuilders.set(proxy, () => built.value);
  return proxy;
}
