import { asOwner, watcherOf, wrapping, type Fn, type Key } from "@constguard/core";
import { plain } from "../model/scope.js";
import type { View } from "../model/view.js";

const refusing = new WeakSet<Fn>();

/**
 * Makes a setter refuse the objects that are being watched. It may store its value where no
 * snapshot can see it. Returns how to undo that, unless there is nothing to undo.
 * @mutates holder
 */
export function interceptSetter(holder: object, key: Key): (() => void) | undefined {
  const real = Reflect.getOwnPropertyDescriptor(holder, key)?.set as Fn | undefined;
  if (!real || refusing.has(real)) return undefined;
  const set: Fn = wrapping(real, function (value) {
    const view = watcherOf(this) as View | undefined;
    if (!view) return real.call(this, value);
    view.refuse("readonly", "set", set, key);
    return asOwner(this, () => real.call(this, plain(value)));
  });
  refusing.add(set);
  if (!Reflect.defineProperty(holder, key, { set })) return undefined;
  return () => {
    const isStillOurs = Reflect.getOwnPropertyDescriptor(holder, key)?.set === set;
    if (isStillOurs) Reflect.defineProperty(holder, key, { set: real });
  };
}
