import {
  asOwner,
  behindCache,
  innermost,
  isFunction,
  isObject,
  markViewAware,
  mustPause,
  outsideComparisons,
  ruleBook,
  settings,
  watcherOf,
  wrapping,
  type Class,
  type Fn,
  type Key,
  type Member,
} from "@constguard/core";
import { decideBody, methodIn, TRUSTED, type Callee } from "../calls/decide.js";
import { callFor, type Call } from "../calls/run.js";
import { nameOf, rootRoute } from "../model/route.js";
import { deepScope, viewBehind } from "../model/scope.js";
import type { Plan, View } from "../model/view.js";
import { firstViewIn, Handler } from "../proxy/handler.js";
import { planFor } from "../proxy/plan.js";

/** Even an instance of a `@mutable` class is const in a `@readonly` method. */
const firstConstView = (self: object): View =>
  firstViewIn(deepScope, self) ?? new Handler(self, planFor(self), deepScope);

function constThis(self: object): View {
  // The optimiser finds `viewIn` too large to inline, once it has made many views.
  const view = deepScope.views.get(self) ?? firstConstView(self);
  if (isFunction(self)) {
    // `new this()` in a static method.
    (view as ProxyHandler<Class>).construct ??= (_, args) => new (view.source as Class)(...args);
  }
  view.reach();
  return view;
}

/** A member's decorator runs before its class exists, so its call is decided at the first use. */
export function decidedOncePerPlan<T>(decide: (plan: Plan) => T): (view: View) => T {
  const decided = new WeakMap<Plan, T>();
  let last: { readonly plan: Plan; readonly result: T } | undefined;
  return (view) => {
    if (view.plan.edition !== ruleBook.edition) view.plan = planFor(view.source);
    const { plan } = view;
    if (last?.plan !== plan) {
      if (!decided.has(plan)) decided.set(plan, decide(plan));
      last = { plan, result: decided.get(plan) as T };
    }
    return last.result;
  };
}

/** `fn`, with a view as `this`. `decide` gives the call, if it cannot simply run on that. */
function constMethod(fn: Fn, key: Key, decide: (plan: Plan) => Call | undefined): Fn {
  const setUpFor = decidedOncePerPlan((plan) => {
    const activity = { name: `${plan.name}.${nameOf(key)}`, calls: 0 };
    const origin = { guard: `@readonly on ${activity.name}`, method: activity };
    const call = decide(plan);
    // If `method` passed on its list of arguments whole, each call of any method would build one.
    const detour = call && ((view: View, ...args: unknown[]): unknown => call(view, args, method));
    return { detour, activity, route: rootRoute(plan.name, origin, plan) };
  });
  const method: Fn = function (...args) {
    if (!isObject(this) || (settings.mode === "off" && !viewBehind(this))) {
      return fn.apply(this, args);
    }
    const view = constThis(this);
    const { detour, activity, route } = setUpFor(view);
    if (view.proxy !== this) view.follow(route);
    activity.calls++;
    try {
      return detour ? detour(view, ...args) : fn.apply(view.proxy, args);
    } finally {
      activity.calls--;
    }
  };
  return markViewAware(wrapping(fn, method));
}

/** Runs a method or a getter with a view as `this`, whoever calls it. */
export function makeConst(member: Member): void {
  const { key } = member;
  const kind = member.kind === "getter" ? "getter" : "method";
  const guardBody = (fn: Fn): Fn =>
    constMethod(fn, key, (plan) => {
      const callee: Callee = { plan, fn, key, kind, isReader: true };
      return callFor(callee, decideBody(callee));
    });
  member.wrapFunction((fn) => {
    const wrapBody = behindCache.get(innermost(fn));
    if (!wrapBody) return guardBody(fn);
    // A cache takes a view, but runs the body on the real object.
    wrapBody(guardBody);
    return constMethod(fn, key, () => undefined);
  });
}

/** Runs a method on the real object, even through a view, or inside a watched call or a comparison. */
export function makeMutable(member: Member): void {
  member.wrapFunction((fn) => {
    const callOn = decidedOncePerPlan((plan) => callFor(methodIn(plan, fn, member.key), TRUSTED)!);
    const method: Fn = function (...args) {
      const view = viewBehind(this) ?? (watcherOf(this) as View | undefined);
      if (!view && !mustPause(this)) return fn.apply(this, args);
      const self = view ? view.source : this;
      const call = (): unknown => (view ? callOn(view)(view, args, method) : fn.apply(self, args));
      return asOwner(self, () => outsideComparisons(call, { fn, self, args, owner: self }));
    };
    return markViewAware(wrapping(fn, method));
  });
}
