import { classNameOf, isFunction, isObject, wrapping, type Fn, type Key } from "@constguard/core";
import { stateUseIn } from "../calls/needs.js";
import { isPeer } from "../calls/peers.js";
import { callReal } from "../calls/watched-call.js";
import { handOut } from "../functions/as-readonly.js";
import { nameOf } from "../model/route.js";
import { deepScope, viewBehind } from "../model/scope.js";
import { planFor, planFrom } from "../proxy/plan.js";

/** Calls `fn`. If it uses the private names of an argument that is a view, that is watched. */
function callWithPeers(fn: Fn, key: Key, self: unknown, args: unknown[], entry: Fn): unknown {
  if (!isObject(self) || viewBehind(self)) return fn.apply(self, args);
  const plan = isFunction(self) ? planFrom(self.prototype ?? null) : planFor(self);
  const use = stateUseIn(plan, fn, key);
  const candidates = use.peers === "none" ? [] : args.flat().map(viewBehind);
  const view = candidates.find((other) => isPeer(plan, other));
  if (!view) return fn.apply(self, args);
  // The view is an argument, so what the text says about `this` does not hold for it.
  const onPeer = { ...use, isOnlyPrivate: false };
  return callReal({ view, fn, key, use: onPeer, entry, watched: [], isGetter: false }, self, args);
}

/** `fn`, able to read the private names of the views among its arguments. */
export const withRealPeers = (fn: Fn, key: Key): Fn =>
  wrapping(fn, function method(...args) {
    return callWithPeers(fn, key, this, args, method);
  });

export interface ConstArguments {
  readonly key: Key;
  /** For errors: `@readonlyArgs on`. The name of the method follows. */
  readonly guard: string;
  isConst(position: number): boolean;
}

/** `fn`, with some of its arguments passed as views. */
export function withConstArguments(fn: Fn, { key, guard, isConst }: ConstArguments): Fn {
  let origin: { guard: string } | undefined;
  return wrapping(fn, function method(...args) {
    // A standard decorator does not know its class, so the first caller names it.
    origin ??= { guard: `${guard} ${isObject(this) ? `${classNameOf(this)}.` : ""}${nameOf(key)}` };
    const guarded = args.map((value, at) =>
      isConst(at) ? handOut(deepScope, value, origin) : value,
    );
    return callWithPeers(fn, key, this, guarded, method);
  });
}
