import { innermost, isFunction, isGenerator, type Fn, type Key } from "@constguard/core";
import { Cursor } from "../built-ins/cursor.js";
import { planFrom, type Plan } from "../plan.js";
import { viewBehind } from "../scope.js";
import type { View } from "../view.js";
import { hidesState } from "./hidden-state.js";
import { guardFunction } from "./methods.js";

const detours = new WeakMap<Plan, object | undefined>();

/** A stand-in for `parent` that gives a view the guarded form of each member, if any has one. */
function detourFor(parent: object | null): object | undefined {
  const plan = planFrom(parent);
  const get = (target: object, key: Key, receiver: unknown): unknown => {
    const view = viewBehind(receiver);
    const special = view && plan.getters?.get(key);
    if (special) return special(view);
    const value: unknown = Reflect.get(target, key, receiver);
    return view && isFunction(value) ? guardFunction(view, plan, value, key) : value;
  };
  if (!detours.has(plan)) {
    const isNeeded = plan.readers || plan.levels.some(hidesState);
    detours.set(plan, isNeeded ? new Proxy(Object.create(parent), { get }) : undefined);
  }
  return detours.get(plan);
}

/**
 * Calls a method that uses `super` on a view. `super.get(key)` goes straight to the parent
 * prototype, past the proxy, and a Map's `get` rejects a view. So for the length of the call the
 * method's class inherits from a detour.
 */
export function callWithSuper(view: View, fn: Fn, key: Key, args: unknown[]): unknown {
  const run = (): unknown => fn.apply(view.proxy, args);
  const home = view.plan.levels.find(({ object }) => {
    const { value, get = value } = Reflect.getOwnPropertyDescriptor(object, key) ?? {};
    return innermost(get) === innermost(fn);
  })?.object;
  if (!home) return run();
  const around = (action: () => unknown): unknown => {
    const parent = Reflect.getPrototypeOf(home);
    // In a nested call the detour is in place already.
    const detour = inUse.has(home) ? undefined : detourFor(parent);
    if (!detour || !Reflect.setPrototypeOf(home, detour)) return action();
    inUse.add(home);
    try {
      return action();
    } finally {
      inUse.delete(home);
      Reflect.setPrototypeOf(home, parent);
    }
  };
  const result = around(run);
  // A generator's body runs later, a step at a time.
  return isGenerator(fn) ? new Cursor(result as Iterator<unknown>, (it) => it, around) : result;
}

const inUse = new Set<object>();
