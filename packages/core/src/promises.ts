import { isFunction, isObject, isPromise, type Fn, type Key } from "./objects.js";
import { deferredBuilders, linkOf } from "./view-registry.js";
import { wrapping } from "./wrappers.js";

/** `isPromise`, for a value that may be a `deferred()` stand-in, which the question would build. */
export const isBuiltPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && !deferredBuilders.has(value) && isPromise(value);

export interface Reactions {
  /** Gives the value to pass on. */
  onValue?(value: unknown): unknown;
  /** The error is passed on, unless this throws another. */
  onError?(error: unknown): void;
}

/** Whether its class is `Promise` itself, of any realm. */
function isPlain(promise: object): boolean {
  const prototype = Reflect.getPrototypeOf(promise);
  const parent = prototype && Reflect.getPrototypeOf(prototype);
  return !parent || !Reflect.getPrototypeOf(parent);
}

/** Such as `cancel`. Symbols are left out, as Node tracks each promise under some. */
function copyExtras(from: object, to: object): void {
  for (const key of Object.getOwnPropertyNames(from)) {
    // What both have is the state of a promise that is written in JavaScript.
    // constguard-ignore no-argument-write -- `to` is new, but the checker takes a promise for its value
    if (!Object.hasOwn(to, key)) Reflect.set(to, key, Reflect.get(from, key));
  }
}

const SUBSCRIPTIONS = ["then", "catch", "finally"];

/**
 * What `then` gives for a subclass has lost the state of the first promise, and often its class.
 * So this stands for the first in all but `then`, `catch` and `finally`.
 */
function standInFor(first: object, next: object, onOtherCall: () => void): Promise<unknown> {
  const subscription = (key: Key): Fn =>
    function (...args) {
      // Through a view, the value must arrive as one.
      const promise = (linkOf(this)?.guard(next, key) ?? next) as Record<Key, Fn>;
      return promise[key]!(...args);
    };
  const subscriptions = new Map<Key, Fn>(SUBSCRIPTIONS.map((key) => [key, subscription(key)]));
  const methods = new WeakMap<Fn, Fn>();

  const forwarding = (method: Fn): Fn =>
    wrapping(method, function (...args) {
      onOtherCall();
      const result = method.apply(this === standIn ? first : this, args);
      return result === first ? standIn : result;
    });

  const standIn = new Proxy(first, {
    get(_first, key) {
      // A proxy must report a frozen property as it is.
      const own = Reflect.getOwnPropertyDescriptor(first, key);
      if (own?.writable === false && !own.configurable) return own.value;
      if (subscriptions.has(key)) return subscriptions.get(key);
      const value: unknown = Reflect.get(first, key);
      if (!isFunction(value) || key === "constructor") return value;
      if (!methods.has(value)) methods.set(value, forwarding(value));
      return methods.get(value);
    },
    // constguard-ignore no-argument-write -- it passes on the holder's own writes
    set: (_first, key, value) => Reflect.set(first, key, value),
  }) as Promise<unknown>;
  return standIn;
}

/**
 * A promise to hand out in place of this one, which settles after the reactions have run.
 *
 * To listen to a promise marks its rejection as handled. So only one that is handed out in its
 * place can still report a rejection that the program leaves unhandled.
 */
export function followPromise(promise: Promise<unknown>, reactions: Reactions): Promise<unknown> {
  let mayBeHandledElsewhere = false;
  const next: Promise<unknown> = promise.then(reactions.onValue, (error: unknown) => {
    reactions.onError?.(error);
    if (mayBeHandledElsewhere) next.then(undefined, () => {});
    throw error;
  });
  if (isPlain(promise)) {
    copyExtras(promise, next);
    return next;
  }
  // A method such as `withResponse()` may pass the rejection on by a way of its own.
  return standInFor(promise, next, () => {
    mayBeHandledElsewhere = true;
  });
}
