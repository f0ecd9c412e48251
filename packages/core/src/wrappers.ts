import type { Fn } from "./objects.js";
import { shared } from "./shared.js";

const innerFunctions = shared("innerFunctions", new WeakMap<Fn, Fn>());
const viewAware = shared("viewAware", new WeakSet<Fn>());

/** By the function that the user wrote: puts a wrapper between it and the cache in front of it. */
export const behindCache: WeakMap<Fn, (wrap: (fn: Fn) => Fn) => void> = shared(
  "behindCache",
  new WeakMap(),
);

/**
 * Gives `wrapper` the name and length of `inner`, and remembers what it wraps.
 *
 * @mutates wrapper
 */
export function wrapping(inner: Fn, wrapper: Fn): Fn {
  innerFunctions.set(wrapper, inner);
  if (viewAware.has(inner)) viewAware.add(wrapper);
  // Libraries keep properties and reflect-metadata entries on a method itself.
  Object.setPrototypeOf(wrapper, inner);
  return Object.defineProperties(wrapper, {
    name: { value: inner.name },
    length: { value: inner.length },
  });
}

/** The function that the user wrote, under any of our wrappers. */
export function innermost(fn: Fn): Fn {
  const inner = innerFunctions.get(fn);
  return inner ? innermost(inner) : fn;
}

/** Such as `AsyncFunction`. The engine's own tag survives minifying and instrumenting. */
const kindOf = (fn: Fn): string => String(Reflect.get(innermost(fn), Symbol.toStringTag));

/** Whether the function that the user wrote is a generator, sync or async. */
export const isGenerator = (fn: Fn): boolean => kindOf(fn).includes("Generator");

/** Whether the function that the user wrote is async, a generator or not. */
export const isAsync = (fn: Fn): boolean => kindOf(fn).startsWith("Async");

/** Declares that `fn` knows what to do when `this` is a view, so views hand it out as it is. */
export function markViewAware(fn: Fn): Fn {
  viewAware.add(fn);
  return fn;
}

export const isViewAware = (fn: Fn): boolean => viewAware.has(fn);
