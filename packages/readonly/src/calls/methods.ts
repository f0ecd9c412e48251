import {
  innermost,
  isClass,
  isViewAware,
  lookUp,
  ownRules,
  ownValue,
  ruleBook,
  wrapping,
  type Fn,
  type Key,
} from "@constguard/core";
import { readerOf } from "../built-ins/table.js";
import { planFor, type Plan } from "../plan.js";
import { callStep, nameOf } from "../route.js";
import { viewBehind } from "../scope.js";
import type { View } from "../view.js";
import { constCall, realCall, refusedCall, type Call } from "./const-call.js";
import { watchedFunction } from "./watched-call.js";

const conventionalReader =
  /^(toString|toJSON|valueOf|Symbol\.(iterator|asyncIterator|toPrimitive)|nodejs\.util\.inspect\.custom)$/;

function methodFor(fn: Fn, call: Call | undefined): Fn {
  if (!call) return fn;
  const method: Fn = function (...args) {
    const view = viewBehind(this);
    return view ? call(view, args, method) : fn.apply(this, args);
  };
  return wrapping(fn, method);
}

function decide(plan: Plan, fn: Fn, key: Key): Fn {
  const { levels, builtIn, readers } = plan;
  const holds = (member: Fn): number =>
    levels.findIndex(({ object }) => ownValue(object, key) === member);
  const at = holds(fn);
  if (at < 0 || key === "constructor" || (isViewAware(fn) && !plan.strict)) return fn;
  if (ownRules(levels[at]!.object)?.get(key)?.constness) return fn;

  const trusted = realCall(fn, key, false);
  if (readers?.includes(key)) return methodFor(fn, trusted);
  // One of our own wrappers may stand in front of an inherited built-in.
  const { system } = levels[holds(innermost(fn))] ?? levels[at]!;
  if (system && builtIn) {
    const reader = readerOf(builtIn, key);
    if (reader) return reader(innermost(fn));
    const write: Call = (view, args) => view.guard(fn.apply(view.source, args), callStep(key));
    return methodFor(fn, refusedCall(builtIn.refusal ?? "readonly", key, write));
  }
  const guardAt = levels.findIndex(({ object }) => ruleBook.readers.has(object));
  const code =
    readers && (system || at >= guardAt)
      ? "unlisted-method"
      : system
        ? "hidden-state"
        : plan.strict && "strict-method";
  if (code) return methodFor(fn, refusedCall(code, key, trusted));
  const isReader = plan.constness === "readonly" || conventionalReader.test(nameOf(key));
  return methodFor(fn, constCall(fn, key, isReader));
}

function guardField(view: View, fn: Fn, key: Key): Fn {
  const { isClass: isInstance, readers } = view.plan;
  if (!isInstance) return fn;
  if (!readers || isClass(fn)) return watchedFunction(view, fn, key);
  const trusted = realCall(fn, key, false);
  const call = readers.includes(key) ? trusted : refusedCall("unlisted-method", key, trusted);
  return methodFor(fn, call).bind(view.proxy);
}

/** The function that a view hands out for `fn`, which it found under `key`. */
export function guardFunction(view: View, plan: Plan, fn: Fn, key: Key): Fn {
  // Functions in plain data are passed on untouched.
  if (!plan.levels.length) return fn;
  let known = plan.lastMethod;
  if (known?.key !== key) known = plan.lastMethod = plan.methods.get(key);
  const isCurrent = known?.real === fn && plan.edition === ruleBook.edition;
  return isCurrent ? known!.guarded : guardNewFunction(view, plan, fn, key);
}

function guardNewFunction(view: View, plan: Plan, fn: Fn, key: Key): Fn {
  const { source } = view;
  if (plan === view.plan) plan = view.plan = planFor(source);
  // A @readonly field is a getter, and any getter may return a function that a field holds.
  const isField = ownValue(source, key) === fn || (plan === view.plan && lookUp(source, key)?.get);
  if (isField && typeof source !== "function") return guardField(view, fn, key);
  const guarded = decide(plan, fn, key);
  // What a getter returned belongs to one object, and must not be kept for the class.
  if (plan.levels.some(({ object }) => ownValue(object, key) === fn)) {
    plan.methods.set(key, (plan.lastMethod = { key, real: fn, guarded }));
  }
  return guarded;
}
