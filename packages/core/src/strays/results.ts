import { hooksFor } from "../decorated-classes.js";
import { isFunction, type Class, type Fn, type Key } from "../objects.js";
import { followPromise, isBuiltPromise } from "../promises.js";
import { CLASS_RULE } from "../rules.js";
import {
  countCreationsOutsideStatics,
  destinationsIn,
  innerNameOf,
  readsPropertyOf,
  type Destination,
} from "../source-text/creations.js";
import { innermost, isGenerator, wrapping } from "../wrappers.js";
import { adoptStraysIn, warnOfStrays } from "./adopt.js";

/** `member`, with the strays in its results adopted. */
function adopting(member: Fn, key: Key, decorated: Class, destinations: Destination[]): Fn {
  const entersInstances = destinations.every((it) => it === "result") ? "never" : "until-found";
  // Other code may keep a stray out of sight. One that has turned up in a result is taken to do
  // so always, so that a call which makes none, such as a failed parse, raises no alarm.
  let isInDoubt = destinations.includes("other-code");

  /** @mutates result */
  function take(result: unknown): unknown {
    if (isBuiltPromise(result)) return followPromise(result, { onValue: take });
    const hooks = hooksFor(decorated.prototype);
    const found = adoptStraysIn(result, { decorated, hooks, repeatsHooks: false, entersInstances });
    if (found.hasFoundOne) isInDoubt = false;
    if (isInDoubt) warnOfStrays(decorated, `${String(key)} may have put one out of reach`);
    if (found.hasLeftOne) warnOfStrays(decorated, `${String(key)} put one in a frozen object`);
    return found.value;
  }

  return wrapping(member, function (...args) {
    return take(member.apply(this, args));
  });
}

/** Whether a member's results will show if all its strays are adopted. */
function isAccountedFor(destinations: Destination[]): boolean {
  // Of several, one that turns up says nothing of the others.
  if (destinations.length > 1) return destinations.every((it) => it === "result");
  return destinations[0] !== "unknown";
}

/**
 * Adopts the strays that members return, and warns if one may escape in another way.
 *
 * @mutates original
 */
export function adoptResults(original: Class, decorated: Class): void {
  const name = innerNameOf(original);
  if (!name) return;
  let unaccounted = countCreationsOutsideStatics(original, name);
  // In a static method that the body calls as `Money.of()`, `new this` makes a stray too.
  const mayPassItself = readsPropertyOf(original, name);
  if (unaccounted === 0 && !mayPassItself) return;

  for (const holder of [original, original.prototype as object]) {
    for (const key of Reflect.ownKeys(holder)) {
      const found = Reflect.getOwnPropertyDescriptor(holder, key)!;
      const slot = found.get ? "get" : "value";
      const member: unknown = found[slot];
      // An enumerable one is a field, whose function may come from anywhere.
      if (!isFunction(member) || found.enumerable || key === CLASS_RULE) continue;
      if (isGenerator(member)) continue;
      const destinations = destinationsIn(innermost(member), name);
      const isStaticFactory =
        holder === original &&
        mayPassItself &&
        destinationsIn(innermost(member), "this").length > 0;
      if (destinations.length === 0 && !isStaticFactory) continue;
      if (isAccountedFor(destinations)) unaccounted -= destinations.length;
      Reflect.defineProperty(holder, key, {
        [slot]: adopting(member, key, decorated, destinations),
      });
    }
  }
  if (unaccounted > 0) warnOfStrays(decorated, "it stands where the instance may get away");
}
