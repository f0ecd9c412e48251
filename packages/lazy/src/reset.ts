import {
  chainOf,
  classNameOf,
  deferredBuilders,
  holdersOf,
  isFunction,
  isObject,
  linkOf,
  sourceOf,
  watcherOf,
  type Key,
} from "@constguard/core";
import { cachedMembers, cachesByOwner, type Cache } from "./caches.js";
import { outsideWatchedCalls } from "./cell.js";

const nameOf = (owner: object, key: Key): string => `${classNameOf(owner)}.${String(key)}`;

function ownerOf(user: string, object: object): object {
  if (!isObject(object)) throw new TypeError(`${user} needs an object.`);
  return sourceOf(deferredBuilders.get(object)?.() ?? object);
}

function cachesFor(user: string, owner: object, key: Key): readonly Cache[] {
  const holders = chainOf(owner).flatMap(holdersOf);
  const members = holders.flatMap((holder) => cachedMembers.get(holder as object) ?? []);
  if (!members.some((member) => member.key === key && member.isStatic === isFunction(owner))) {
    const member = nameOf(owner, key);
    throw new TypeError(`${user} needs a @lazy or @memoize member, and ${member} is neither.`);
  }
  // An override and the member that it reaches by `super` share a key.
  return cachesByOwner.get(owner)?.filter((cache) => cache.key === key) ?? [];
}

function clear(owner: object, cache: Cache): void {
  if (cache.isPinned && !Reflect.deleteProperty(owner, cache.key!)) {
    const member = nameOf(owner, cache.key!);
    throw new TypeError(
      `Cannot reset ${member}: its object was frozen or sealed after it was read. Do that before the first read.`,
    );
  }
  cache.isPinned &&= false;
  cache.clear();
}

/**
 * Forgets what one `@lazy` or `@memoize` member has cached for this object, or what all of them
 * have. Given a function from `memoize()`, it empties that. A view may not reset its source.
 *
 * @example
 * ```ts
 * class Clock {
 *   @lazy get start(): number {
 *     return Date.now();
 *   }
 * }
 * const clock = new Clock();
 * clock.start;
 * reset(clock, "start");
 * console.log(isInitialized(clock, "start")); // false
 * ```
 */
export function reset<T extends object>(object: T, key?: (keyof T & Key) | (string & {})): void {
  const owner = ownerOf("reset()", object);
  const caches = key === undefined ? cachesByOwner.get(owner) : cachesFor("reset()", owner, key);
  const view = linkOf(object) ?? watcherOf(object);
  if (view && !view.ownerless) view.refuseCall("reset", reset);
  outsideWatchedCalls(() => caches?.forEach((cache) => clear(owner, cache)));
}

/**
 * Whether a `@lazy` or `@memoize` member has a cached value for this object. It computes nothing.
 *
 * @example
 * ```ts
 * class Clock {
 *   @lazy get start(): number {
 *     return Date.now();
 *   }
 * }
 * console.log(isInitialized(new Clock(), "start")); // false
 * ```
 */
export function isInitialized<T extends object>(
  object: T,
  key: (keyof T & Key) | (string & {}),
): boolean {
  const owner = ownerOf("isInitialized()", object);
  return cachesFor("isInitialized()", owner, key).some((cache) => cache.isFilled);
}
