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
import { isData, mayBeBound } from "../libraries/holders.js";
import { viewBehind } from "../model/scope.js";
import type { Method, Plan, View } from "../model/view.js";
import {
  decideMethod,
  methodIn,
  refused,
  TRUSTED,
  wayByLibrary,
  type Callee,
  type Way,
} from "./decide.js";
import { callFor } from "./run.js";
import { substituted } from "./substitutes.js";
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

const boundFields = new WeakMap<View, Map<Key, Method & { readonly plan: Plan }>>();

/** It is the same function at each read, as the field is. */
function boundField(view: View, fn: Fn, key: Key, way: Way): Fn {
  const { plan } = view;
  const fields = boundFields.get(view) ?? new Map();
  const known = fields.get(key);
  if (known?.real === fn && known.plan === plan) return known.guarded;
  const guarded = methodFor(methodIn(plan, fn, key), way).bind(view.proxy);
  boundFields.set(view, fields.set(key, { key, real: fn, guarded, plan }));
  return guarded;
}

/** A function in a field may have the real object built in, as an arrow function does. */
function guardField(view: View, fn: Fn, key: Key): Fn {
  const { plan } = view;
  // A mixin may stand in front of a native method, which it would then call on the view.
  const needsRealThis = plan.builtIn !== undefined && !plan.builtIn.isGeneric;
  if (!plan.isClass) return needsRealThis ? guardSubstitute(plan, fn, key) : fn;
  const ofLibrary = key === "constructor" ? undefined : wayByLibrary(plan, key);
  if (ofLibrary) return boundField(view, fn, key, ofLibrary);
  if (!plan.readers || isClass(fn)) return watchedFunction(view, fn, key);
  const way = plan.readers.includes(key) ? TRUSTED : refused("unlisted-method");
  return boundField(view, fn, key, way);
}

// Kept apart from a plan's methods, so that the two forms of an array do not displace each other.
const substitutes = new WeakMap<Plan, Map<Key, Method>>();

function newSubstitute(plan: Plan, fn: Fn, key: Key): Fn {
  const found = substituted(plan, fn, key);
  if (!found) return fn;
  const callee = methodIn(plan, fn, key);
  const way = decideMethod(callee, found.level);
  return methodFor(way.how === "built-in reader" ? { ...callee, fn: found.read } : callee, way);
}

/** For a function that no level holds. */
function guardSubstitute(plan: Plan, fn: Fn, key: Key): Fn {
  const known = substitutes.get(plan) ?? new Map<Key, Method>();
  if (known.get(key)?.real !== fn) {
    known.set(key, { key, real: fn, guarded: newSubstitute(plan, fn, key) });
    substitutes.set(plan, known);
  }
  return known.get(key)!.guarded;
}

function guardNewFunction(view: View, fn: Fn, key: Key): Fn {
  if (isData(fn)) return view.guard(fn, key) as Fn;
  const { source } = view;
  const plan = view.planOf(source);
  view.plan = plan;
  // A @readonly field is a getter, and any getter may return a function that a field holds.
  const isField = ownValue(source, key) === fn || lookUp(source, key)?.get !== undefined;
  if (isField && typeof source !== "function") return guardField(view, fn, key);
  const level = plan.levels.find(({ object }) => ownValue(object, key) === fn);
  if (!level) return plan.builtIn ? guardSubstitute(plan, fn, key) : fn;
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
  if (plan.levels.length === 0) {
    return mayBeBound(fn) || isData(fn) ? watchedFunction(view, fn, key) : fn;
  }
  if (plan.lastMethod?.key !== key) plan.lastMethod = plan.methods.get(key);
  const known = plan.lastMethod;
  const isCurrent = known?.real === fn && plan.edition === ruleBook.edition;
  return isCurrent ? known.guarded : guardNewFunction(view, fn, key);
}
