import { isObject, type Key } from "./objects.js";
import { shared } from "./shared.js";

/** What every package, of any version, may know about a view. */
export interface ViewLink {
  readonly source: object;
  readonly proxy: object;
  /** `opened` is set in a borrow, whose views stop working when it ends. */
  readonly scope: { readonly deep: boolean; readonly opened?: unknown };
  /** Set on an instance of a `@readonly` class, which has no writable owner. */
  ownerless?: boolean;
  /** `value` as this view hands it out under `key`. */
  guard(value: unknown, key: Key): unknown;
  /** The same for a cached result, which if it is a function may hold the real object. */
  guardCached(value: unknown, key: Key): unknown;
  /** Reports a call that would write. The stack starts where `entry` was called. */
  refuseCall(name: Key, entry: object): void;
}

/** A view answers a read of this key with its link, which spares it a WeakMap entry. */
export const LINK: unique symbol = Symbol.for("constguard.link");

/** The link of each view that is no proxy, or that is often asked for it. */
export const links: WeakMap<object, ViewLink> = shared("links", new WeakMap());

/** The object behind each `deferred()` stand-in that has been built. */
export const deferredObjects: WeakMap<object, object> = shared("deferredObjects", new WeakMap());

/** How to build the object behind each `deferred()` stand-in. */
export const deferredBuilders: WeakMap<object, () => object> = shared("deferred", new WeakMap());

let asked = 0;

/** The link of `value`, if it is a view. */
export const linkOf = (value: unknown): ViewLink | undefined =>
  isObject(value) ? (links.get(value) ?? askForLink(value)) : undefined;

function askForLink(value: { [LINK]?: ViewLink }): ViewLink | undefined {
  try {
    const link = value[LINK];
    // An object that merely inherits from a view gives the same answer.
    if (link?.proxy !== value) return;
    // An entry is slow to add and quick to find. Sampling gives one to the busy views.
    if (!(asked = (asked + 1) % 64)) links.set(value, link);
    return link;
  } catch {
    // A foreign proxy may be revoked, or reject keys that it does not know.
  }
}

export const sourceOf = <T>(value: T): T => (linkOf(value)?.source as T | undefined) ?? value;
