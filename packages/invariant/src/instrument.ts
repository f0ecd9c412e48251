import { chainOf, isFunction, shared, type Fn, type Key } from "@constguard/core";
import { checked } from "./checked-call.js";

const instrumented = shared("instrumented", new WeakSet<object>());

// Looking at a broken object must not throw.
const unchecked: Key[] = ["constructor", Symbol.for("nodejs.util.inspect.custom")];

function check(prototype: object, key: Key, descriptor: PropertyDescriptor): void {
  const { value, set } = descriptor;
  const name = typeof key === "string" ? key : `[${key.description}]`;
  if (unchecked.includes(key) || !(set || isFunction(value))) return;
  const wrapped = set ? { set: checked(set as Fn, name) } : { value: checked(value, name) };
  Object.defineProperty(prototype, key, { ...descriptor, ...wrapped });
}

/**
 * Puts checks round each public method and setter of instances with this prototype. `top` is the
 * highest class with an invariant. What it inherits is checked on it, so its parents stay as they are.
 */
export function instrument(prototype: object, top: object): void {
  if (instrumented.has(prototype)) return;
  instrumented.add(prototype);
  const levels = prototype === top ? chainOf(top).slice(0, -1) : [prototype];
  const seen = new Set<Key>();
  for (const level of levels) {
    for (const key of Reflect.ownKeys(level)) {
      if (!seen.has(key)) check(prototype, key, Reflect.getOwnPropertyDescriptor(level, key)!);
      seen.add(key);
    }
  }
  if (prototype !== top) instrument(Object.getPrototypeOf(prototype), top);
}
