import { isViewAware, ruleBook, type Fn, type Key } from "@constguard/core";
import type { Level } from "../levels.js";
import { planFor, type Getter, type Plan } from "../plan.js";
import { View } from "../view.js";
import { constCall, realCall } from "./const-call.js";

/** How a view reads this getter, or nothing if it can simply run with the view as `this`. */
export function guardGetter(plan: Plan, level: Level, get: Fn, key: Key): Getter | undefined {
  if (isViewAware(get)) return;
  if (level.system && plan.builtIn) return (view) => view.guard(get.call(view.source), key);

  // `defineGuard` on an ancestor covers the platform's classes below it.
  const isTrusted =
    plan.readers ||
    (level.system && plan.levels.some(({ object }) => ruleBook.readers.has(object)));
  const call =
    isTrusted || level.system ? realCall(get, key, false, true) : constCall(get, key, true, true);
  if (!call) return;
  return (view) => {
    const entry = View.prototype.get;
    if (view.plan === plan && plan.edition !== ruleBook.edition) {
      view.plan = planFor(view.source);
      return view.get(view, key, view.proxy);
    }
    if (level.system && !isTrusted) view.refuse("hidden-state", "read", entry, key);
    return view.guard(call(view, [], entry), key);
  };
}
