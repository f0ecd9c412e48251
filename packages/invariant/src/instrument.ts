import {
  addRule,
  chainOf,
  isClass,
  isFunction,
  ownRules,
  shared,
  type Fn,
  type Key,
  type Member,
} from "@constguard/core";
import { checked } from "./checked-call.js";
import { topOf } from "./checks.js";

const instrumented = shared("instrumented", new WeakSet<object>());

// Looking at a broken object must not throw.
const unchecked: Key[] = ["constructor", Symbol.for("nodejs.util.inspect.custom")];

/** Gives `prototype` the checked form of a member of `level`, which may be one of its parents. */
function checkMember(prototype: object, level: object, key: Key): void {
  const descriptor = Reflect.getOwnPropertyDescriptor(level, key)!;
  const { value, set } = descriptor;
  if (unchecked.includes(key) || !(set || (isFunction(value) && !isClass(value)))) return;
  const name = typeof key === "string" ? key : `[${key.description}]`;
  const wrapped = set ? { set: checked(set as Fn, name) } : { value: checked(value, name) };
  Object.defineProperty(prototype, key, { ...descriptor, ...wrapped });
  // Views would take the member for an override, which has lost its @readonly or @mutable.
  const rule = level !== prototype && !ownRules(prototype)?.has(key) && ownRules(level)?.get(key);
  if (rule) addRule({ holder: prototype, isStatic: false, key } as Member, rule);
}

/**
 * Puts checks round each public method and setter of instances with this prototype. The highest
 * class with an invariant gets checked forms of what it inherits, so its parents stay as they are.
 */
export function instrument(prototype: object): void {
  if (instrumented.has(prototype)) return;
  instrumented.add(prototype);
  const isTop = prototype === topOf(prototype);
  const seen = new Set<Key>();
  for (const level of isTop ? chainOf(prototype).slice(0, -1) : [prototype]) {
    for (const key of Reflect.ownKeys(level)) {
      if (!seen.has(key)) checkMember(prototype, level, key);
      seen.add(key);
    }
  }
  if (!isTop) instrument(Object.getPrototypeOf(prototype));
}
