import type { ConstructionHook } from "../decorated-classes.js";
import { lookUp, type Class, type Fn, type Key } from "../objects.js";
import { ownRules, UNGUARDED } from "../rules.js";
import { innerNameOf, readsPropertyOf } from "../source-text/creations.js";
import { adoptStraysIn, warnOfStrays, type Search } from "./adopt.js";

function unguardedValue(type: Class, key: Key): unknown {
  const { get, value } = lookUp(type, key) ?? {};
  return get ? (get as Fn).call(type, UNGUARDED) : value;
}

/**
 * Runs one class decorator's hook on the strays that static fields hold.
 *
 * @mutates decorated
 */
export function adoptStatics(decorated: Class, hook: ConstructionHook): void {
  const search: Search = {
    decorated,
    hooks: [hook],
    repeatsHooks: true,
    entersInstances: "always",
  };
  const rules = ownRules(Reflect.getPrototypeOf(decorated)!);
  for (const key of new Set([...Object.keys(decorated), ...(rules?.keys() ?? [])])) {
    const found = Reflect.getOwnPropertyDescriptor(decorated, key);
    // A decorated field is an accessor, but any other getter is the user's code.
    const held = rules?.get(key)?.stores ? unguardedValue(decorated, key) : found?.value;
    const { value, hasLeftOne } = adoptStraysIn(held, search);
    if (found?.value && value !== held) Reflect.defineProperty(decorated, key, { value });
    if (hasLeftOne) warnOfStrays(decorated, `${String(key)} holds one in a frozen object`);
  }
}

/**
 * Makes `Money.count` in the class's body mean what it does outside.
 *
 * @mutates original, decorated
 */
export function shareStatics(original: Class, decorated: Class): void {
  const name = innerNameOf(original);
  if (!name || !readsPropertyOf(original, name)) return;
  for (const key of Object.keys(decorated)) {
    Reflect.defineProperty(original, key, {
      enumerable: true,
      get: () => Reflect.get(decorated, key),
      set(value) {
        Reflect.set(decorated, key, value);
      },
    });
  }
}
