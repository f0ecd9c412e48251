import {
  asOwner,
  behindCache,
  innermost,
  isFunction,
  isObject,
  markViewAware,
  settings,
  watcherOf,
  wrapping,
  type Class,
  type Fn,
  type Key,
  type Member,
} from "@constguard/core";
import { handOut, rootView } from "../as-readonly.js";
import { constCall, realCall } from "../calls/const-call.js";
import { needsOf } from "../calls/hidden-state.js";
import { isPeer } from "../calls/peers.js";
import { callReal } from "../calls/watched-call.js";
import { planFor } from "../plan.js";
import { deepScope, viewBehind } from "../scope.js";
import { View } from "../view.js";

function constThis(self: object): View {
  // Even an instance of a `@mutable` class is const in a `@readonly` method.
  const view = rootView(deepScope, self) ?? new View(self, planFor(self), deepScope);
  if (isFunction(self)) {
    // `new this()` in a static method.
    (view as ProxyHandler<Class>).construct ??= (_, args) => new (view.source as Class)(...args);
  }
  view.reach();
  return view;
}

/** Runs a method or a getter with a view as `this`, whoever calls it. */
export function makeConst(member: Member): void {
  const wrap = (fn: Fn, isCache?: boolean): Fn => {
    const call = !isCache && constCall(fn, member.key, true, member.kind === "getter");
    const method: Fn = function (...args) {
      if (!isObject(this) || (settings.mode === "off" && !viewBehind(this))) {
        return fn.apply(this, args);
      }
      const view = constThis(this);
      return call ? call(view, args, method) : fn.apply(view.proxy, args);
    };
    return markViewAware(wrapping(fn, method));
  };
  member.wrapFunction((fn) => {
    // A cache would run the body on the real object.
    const wrapBody = behindCache.get(innermost(fn));
    wrapBody?.(wrap);
    return wrap(fn, !!wrapBody);
  });
}

/** Runs a method on the real object, even through a view or inside a watched call. */
export function makeMutable(member: Member): void {
  member.wrapFunction((fn) => {
    const call = realCall(fn, member.key, false);
    const method: Fn = function (...args) {
      const view = viewBehind(this) ?? (watcherOf(this) as View | undefined);
      return view ? asOwner(view.source, () => call(view, args, method)) : fn.apply(this, args);
    };
    return markViewAware(wrapping(fn, method));
  });
}

/** Calls `fn`. If it uses the private names of an argument that is a view, that is watched. */
function callWithPeers(fn: Fn, key: Key, self: unknown, args: unknown[], entry: Fn): unknown {
  if (!needsOf(fn).realPeers || !isObject(self) || viewBehind(self)) return fn.apply(self, args);
  const plan = planFor(isFunction(self) ? Object.create(self.prototype) : self);
  const view = args
    .flat()
    .map(viewBehind)
    .find((other) => isPeer(plan, other));
  return view ? callReal({ view, fn, key, entry, watched: [] }, self, args) : fn.apply(self, args);
}

/** `fn`, with the arguments that `isConst` picks passed as views. */
export const withConstArguments = (fn: Fn, key: Key, isConst: (index: number) => boolean): Fn =>
  wrapping(fn, function method(...args) {
    const guarded = args.map((value, at) => (isConst(at) ? handOut(deepScope, value) : value));
    return callWithPeers(fn, key, this, guarded, method);
  });
