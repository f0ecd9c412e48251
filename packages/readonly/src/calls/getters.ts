import { lookUp, ruleBook, type Fn, type Key } from "@constguard/core";
import type { Getter, Level, Plan, View } from "../model/view.js";
import { decideGetter, getterIn } from "./decide.js";
import { callFor } from "./run.js";

/** It is read from the source, which may be another library's proxy that answers for it. */
function builtInGetter(key: Key): Getter {
  return (view) =>
    Object.hasOwn(view.source, key) && typeof view.source !== "function"
      ? view.read(key, view.proxy)
      : view.guard(Reflect.get(view.source, key), key);
}

/** Reads through whatever has taken the place of the getter: an own property, or a test's mock. */
function readReplacement(view: View, level: Level, key: Key): unknown {
  const get = lookUp(view.source, key)?.get;
  const callee = get && getterIn(view.plan, get, key);
  const call = callee && callFor(callee, decideGetter(callee, { ...level, system: undefined }));
  return call ? view.guard(call(view, [], view.get), key) : view.read(key, view.proxy);
}

/** How a view reads this getter, or nothing if it can simply run with the view as `this`. */
export function guardGetter(plan: Plan, level: Level, get: Fn, key: Key): Getter | undefined {
  if (level.system && plan.builtIn) return builtInGetter(key);
  const callee = getterIn(plan, get, key);
  const call = callFor(callee, decideGetter(callee, level));
  if (!call) return undefined;
  return (view) => {
    if (plan.edition !== ruleBook.edition) {
      view.plan = view.planOf(view.source);
      return view.get(view, key, view.proxy);
    }
    if (lookUp(view.source, key)?.get !== get) return readReplacement(view, level, key);
    return view.guard(call(view, [], view.get), key);
  };
}
