import { linkOf, lookUp, isObject, shared, sourceOf, type Key } from "@constguard/core";

/** One `@lazy` or `@memoize` member, or one memoised function, over all of its owners. */
export interface Cache {
  /** A memoised function has none. */
  readonly key?: Key;
  isFilled(owner: object): boolean;
  clear(owner: object): void;
}

const cachesByOwner = shared("cachesByOwner", new WeakMap<object, Set<Cache>>());
export const cachedKeys: Set<Key> = shared("cachedKeys", new Set());

export function register(owner: object, cache: Cache): void {
  cachesByOwner.set(owner, (cachesByOwner.get(owner) ?? new Set<Cache>()).add(cache));
}

function cachesOf(user: string, object: object, key: Key | undefined): Cache[] {
  if (!isObject(object)) throw new TypeError(`${user} needs an object.`);
  const owner = sourceOf(object);
  const all = [...(cachesByOwner.get(owner) ?? [])];
  if (key === undefined) return all;
  if (!cachedKeys.has(key) || !lookUp(owner, key)) {
    throw new TypeError(`${user}: ${String(key)} is not a @lazy or @memoize member.`);
  }
  // An override and the member that it reaches by `super` share a key.
  return all.filter((cache) => cache.key === key);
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
  const caches = cachesOf("reset()", object, key);
  const view = linkOf(object);
  if (view && !view.ownerless) view.refuseCall("reset", reset);
  for (const cache of caches) cache.clear(sourceOf(object));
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
  return cachesOf("isInitialized()", object, key).some((cache) => cache.isFilled(sourceOf(object)));
}
