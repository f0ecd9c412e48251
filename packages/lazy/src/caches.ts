import { shared, type Key, type Member } from "@constguard/core";

/** What one `@lazy` or `@memoize` member, or one memoised function, has cached for one owner. */
export interface Cache {
  /** A memoised function has none. */
  readonly key: Key | undefined;
  readonly isFilled: boolean;
  /** Whether the value also stands in a hidden own property of its owner. */
  isPinned?: boolean;
  clear(): void;
}

/** An owner is never a view. */
export const cachesByOwner: WeakMap<object, readonly Cache[]> = shared("caches", new WeakMap());

/** The cached members of each class, by their holder. */
export const cachedMembers: WeakMap<object, Pick<Member, "key" | "isStatic">[]> = shared(
  "cachedMembers",
  new WeakMap(),
);

/** @mutates lists */
function append<T>(lists: WeakMap<object, readonly T[]>, key: object, item: T): void {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}

export const declareCached = (member: Member): void => append(cachedMembers, member.holder, member);

/**
 * The cache in one member's `caches` for this owner. A new one becomes known to `reset`.
 *
 * @mutates caches
 */
export function cacheFor<T extends Cache>(
  caches: WeakMap<object, T>,
  owner: object,
  make: () => T,
): T {
  let cache = caches.get(owner);
  if (!cache) {
    cache = make();
    caches.set(owner, cache);
    append(cachesByOwner, owner, cache);
  }
  return cache;
}
