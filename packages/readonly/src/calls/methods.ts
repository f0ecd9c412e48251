// The form in which a view hands out each function that it finds.
import {
  innermost,
  isClass,
  lookUp,
  ownValue,
  ruleBook,
  wrapping,
  type Fn,
  type Key,
} from "@constguard/core";
import { viewBehind } from "../model/scope.js";
import type { View } from "../model/view.js";
import { decideMethod, methodIn, refused, TRUSTED, type Callee, type Way } from "./decide.js";
import { callFor } from "./run.js";
import { watchedFunction } from "./watched-call.js";

function methodFor(callee: Callee, way: Way): Fn {
  const { fn } = callee;
  if (way.how === "built-in reader") return way.reader(innermost(fn));
  const call = callFor(callee, way);
  if (!call) return fn;
  const method: Fn = function (...args) {
    const view = viewBehind(this);
    return view ? call(view, args, method) : fn.apply(this, args);
  };
  return wrapping(fn, method);
}

/** A function in a field may have the real object built in, as an arrow function does. */
function guardField(view: View, fn: Fn, key: Key): Fn {
  const { plan } = view;
  if (!plan.isClass) return fn;
  if (!plan.readers || isClass(fn)) return watchedFunction(view, fn, key);
  const way = plan.readers.includes(key) ? TRUSTED : refused("unlisted-method");
  return methodFor(methodIn(plan, fn, key), way).bind(view.proxy);
}

function guardNewFunction(view: View, fn: Fn, key: Key): Fn {
  const { source } = view;
  const plan = view.planOf(source);
  view.plan = plan;
  // A @readonly field is a getter, and any getter may return a function that a field holds.
  const isField = ownValue(source, key) === fn || lookUp(source, key)?.get !== undefined;
  if (isField && typeof source !== "function") return guardField(view, fn, key);
  const level = plan.levels.find(({ object }) => ownValue(object, key) === fn);
  if (!level) return fn;
  const callee = methodIn(plan, fn, key);
  const method = { key, real: fn, guarded: methodFor(callee, decideMethod(callee, level)) };
  plan.methods.set(key, method);
  plan.lastMethod = method;
  return method.guarded;
}

/** The function that a view hands out for `fn`, which it found under `key`. */
export function guardFunction(view: View, fn: Fn, key: Key): Fn {
  const { plan } = view;
  // Functions in plain data are passed on untouched.
  if (plan.levels.length === 0) return fn;
  if (plan.lastMethod?.key !== key) plan.lastMethod = plan.methods.get(key);
  const known = plan.lastMethod;
  const isCurrent = known?.real === fn && plan.edition === ruleBook.edition;
  return isCurrent ? known.guarded : guardNewFunction(view, fn, key);
}
