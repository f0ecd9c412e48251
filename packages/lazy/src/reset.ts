import {
  behindCache,
  chainOf,
  classNameOf,
  deferredBuilders,
  holdersOf,
  innermost,
  isCacheSlot,
  isFunction,
  isObject,
  linkOf,
  sourceOf,
  watcherOf,
  type Key,
} from "@constguard/core";
import { cachedMembers, cachesByOwner, type Cache } from "./caches.js";
import { outsideWatchedCalls } from "./cell.js";
import { isLazyValue } from "./lazy-value.js";

const nameOf = (owner: object, key: Key): string => `${classNameOf(owner)}.${String(key)}`;

function ownerOf(user: string, object: object): object {
  if (!isObject(object)) throw new TypeError(`${user} needs an object.`);
  return sourceOf(deferredBuilders.get(object)?.() ?? object);
}

/** The keys of the `@lazy` and `@memoize` members that this object's classes declare. */
function declaredKeys(owner: object): Key[] {
  const holders = chainOf(owner).flatMap(holdersOf);
  const members = holders.flatMap((holder) => cachedMembers.get(holder as object) ?? []);
  return members.filter(({ isStatic }) => isStatic === isFunction(owner)).map(({ key }) => key);
}

/** Finds the members that a mixin has copied, which no class of this object declares. */
const hasCopiedMember = (owner: object): boolean =>
  chainOf(owner).some((level) =>
    Reflect.ownKeys(level).some((key) => {
      const { get, value } = Reflect.getOwnPropertyDescriptor(level, key)!;
      const member: unknown = get ?? value;
      return isFunction(member) && behindCache.has(innermost(member));
    }),
  );

function cachesFor(user: string, owner: object, key: Key): readonly Cache[] {
  if (!declaredKeys(owner).includes(key)) {
    const member = nameOf(owner, key);
    throw new TypeError(`${user} needs a @lazy or @memoize member, and ${member} is neither.`);
  }
  // An override and the member that it reaches by `super` share a key.
  return cachesByOwner.get(owner)?.filter((cache) => cache.key === key) ?? [];
}

/** For a reset that found nothing cached. That is in order only if nothing has been computed yet. */
function explainEmptyReset(owner: object, key: Key | undefined): void {
  const keys = key === undefined ? declaredKeys(owner) : [key];
  const name = classNameOf(owner);
  if (keys.length === 0 && !hasCopiedMember(owner)) {
    throw new TypeError(
      `reset() found no cache in ${name}. Pass the result of lazy() or memoize(), or the ` +
        "instance that has a @lazy or @memoize member, or its class if that member is static.",
    );
  }
  if (!isFunction(owner) && Object.hasOwn(owner, "constructor")) {
    throw new TypeError(`reset() found no cache in ${name}.prototype. Pass each instance.`);
  }
  const pinned = keys.find((it) => Object.hasOwn(owner, it) && isCacheSlot(owner, it));
  if (pinned !== undefined) {
    throw new TypeError(
      `Cannot reset ${nameOf(owner, pinned)}: its value was computed for another object. ` +
        "If this is a proxy, pass the object behind it.",
    );
  }
}

/** @mutates owner, cache */
function clear(owner: object, cache: Cache): void {
  if (cache.isPinned) {
    const isUnpinned = Reflect.deleteProperty(owner, cache.key!);
    if (!isUnpinned) {
      throw new TypeError(
        `Cannot reset ${nameOf(owner, cache.key!)}: its object was frozen or sealed after it ` +
          "was read. Do that before the first read.",
      );
    }
    cache.isPinned = false;
  }
  cache.clear();
}

/**
 * Forgets what one `@lazy` or `@memoize` member has cached for this object, or what all of them
 * have. Given the result of `lazy()` or `memoize()`, it empties that. It throws if given something
 * that can have no cache, and a view may not reset its source.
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
  const caches =
    key === undefined ? (cachesByOwner.get(owner) ?? []) : cachesFor("reset()", owner, key);
  const view = linkOf(object) ?? watcherOf(object);
  if (view && !view.ownerless) view.refuseCall("reset", reset);
  if (isLazyValue(owner)) return owner.reset();
  if (caches.length === 0) return explainEmptyReset(owner, key);
  // constguard-ignore no-argument-write -- a cache is not part of the object's value
  const clearAll = (): void => caches.forEach((cache) => clear(owner, cache));
  outsideWatchedCalls(clearAll, { fn: clearAll, self: owner, args: [], owner });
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
