import { isFunction, sourceOf, wrapping, type Fn } from "@constguard/core";
import type { Step } from "../model/route.js";
import { deepScope, viewBehind } from "../model/scope.js";
import type { Reader, View } from "../model/view.js";

/** A reader that runs `read` when `this` is a view. */
export const reader =
  (read: (view: View, method: Fn, args: unknown[], entry: object) => unknown): Reader =>
  (method) =>
    wrapping(method, function entry(...args) {
      const view = viewBehind(this);
      return view ? read(view, method, args, entry) : method.apply(this, args);
    });

export const onSource = (view: View, method: Fn, args: unknown[]): unknown =>
  method.apply(view.source, args);

/** For a method that works on any object, and so can go through the traps. */
export const generic: Reader = (method) => method;

/** For a method whose result shares nothing with the object, and belongs to the caller. */
export const fresh: Reader = reader((view, method, args) =>
  onSource(view, method, args.map(sourceOf)),
);

/** For a method whose result is a part of the object. */
export const part: Reader = reader((view, method, args) =>
  view.guard(onSource(view, method, args), `${method.name}()`),
);

/** Calls a method like `forEach`. Without a step, a value's key is its step. */
export function visit(view: View, method: Fn, [visitor, self]: unknown[], step?: Step): unknown {
  const guarded = (value: unknown, key: Step): unknown => {
    const guardedKey = view.guard(key, "keys()");
    return (visitor as Fn).call(self, view.guard(value, step ?? key), guardedKey, view.proxy);
  };
  return method.call(view.source, isFunction(visitor) ? guarded : visitor);
}

export const visiting: Reader = reader((view, method, args) => visit(view, method, args));

/** The forms in which a collection may hold what the caller has: as given, real, or as a view. */
export function formsOf(value: unknown): unknown[] {
  const source = viewBehind(value)?.source;
  return source ? [value, source, deepScope.views.get(source)?.proxy ?? value] : [value];
}
