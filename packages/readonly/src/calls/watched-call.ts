import {
  isClass,
  isFunction,
  isNative,
  isObject,
  isPromise,
  links,
  textOf,
  type Fn,
  type Key,
} from "@constguard/core";
import { Cursor, isIterator } from "../built-ins/cursor.js";
import type { Plan } from "../plan.js";
import { callStep, stepAfter, type Step } from "../route.js";
import { viewBehind } from "../scope.js";
import type { View } from "../view.js";
import { needsOf } from "./hidden-state.js";
import { FieldLoan } from "./loan.js";

/** A call of code that cannot run on a view. */
export interface RealCall {
  /** The view through which its results are handed out. */
  readonly view: View;
  readonly fn: Fn;
  readonly key: Key;
  /** The function that the user called, where an error's stack starts. */
  readonly entry: object;
  /** The objects that it must not change. */
  readonly watched: View[];
  readonly isGetter?: boolean;
}

/** Runs one stretch of the call. `action` gets the loan, to pause it. */
function watch({ watched, entry }: RealCall, action: (loan: FieldLoan) => unknown): unknown {
  const loan = new FieldLoan(watched);
  const refuse = (): void => {
    for (const { view, operation, key } of loan.writes) {
      view.refuse("readonly", operation, entry, key);
    }
  };
  let result: unknown;
  try {
    result = loan.during(() => action(loan));
    if (!loan.writes.length || !isPromise(result)) return result;
    // An async function reports by rejecting. Its own outcome no longer matters.
    try {
      refuse();
    } catch (error) {
      result.catch(() => {});
      result = Promise.reject(error);
    }
    loan.writes.length = 0;
    return result;
  } finally {
    refuse();
  }
}

function guardResult(call: RealCall, result: unknown, step: Step): unknown {
  const { view, key } = call;
  if (isFunction(result)) return watchedFunction(view, result, key);
  if (isObject(result) && result !== view.source && !viewBehind(result)) {
    if (!call.isGetter && isPromise(result)) {
      return result.then((value) => guardResult(call, value, step));
    }
    if (isIterator(result, key)) {
      const guard = (value: unknown): unknown => view.guard(value, step);
      return new Cursor(result, guard, (resume) => watch(call, resume));
    }
  }
  return view.guard(result, step);
}

/** Whether `other` is of one of these classes, and so may share their private names. */
export const isPeer = (plan: Plan, other: View): boolean =>
  plan.levels.some(({ object }) => ({}).isPrototypeOf.call(object, other.source));

function realArgument(call: RealCall, argument: unknown, loan: () => FieldLoan): unknown {
  const { view, fn, key } = call;
  if (isFunction(argument) && !isClass(argument) && !(isNative(argument) && argument.prototype)) {
    const guard = (value: unknown): unknown =>
      isFunction(value) ? watchedFunction(view, value, key) : view.guard(value, callStep(key));
    // A callback is the caller's code, so it runs outside the loan.
    return new Proxy(argument, {
      apply: (_, self, args) => loan().pause(() => argument.apply(guard(self), args.map(guard))),
    });
  }
  const other = viewBehind(argument);
  if (!other) return argument;
  // Private state holds real objects, so `this.#items.includes(item)` needs the real item.
  const step = stepAfter(other.route, view.route);
  const isPrivatePart = step !== undefined && !other.ownerless && !Object.hasOwn(view.source, step);
  const needs = needsOf(fn);
  const isWanted = isPrivatePart ? needs.real || !!view.plan.readers : false;
  if (!isWanted && !((needs.realPeers || view.plan.readers) && isPeer(view.plan, other)))
    return argument;
  call.watched.push(other);
  return other.source;
}

/** Runs `call.fn` with a real `self`, refuses what it writes, and guards all that it hands out. */
export function callReal(call: RealCall, self: unknown, args: unknown[]): unknown {
  let current: FieldLoan;
  const realArgs = args.map((argument) => realArgument(call, argument, () => current));
  const result = watch(call, (loan) => ((current = loan), call.fn.apply(self, realArgs)));
  return guardResult(call, result, call.isGetter ? call.key : callStep(call.key));
}

const watchedFunctions = new WeakMap<View, WeakMap<Fn, Fn>>();

/** `fn` as a view hands it out when it may hold the real object, as an arrow function does. */
export function watchedFunction(view: View, fn: Fn, key: Key): Fn {
  // Arrow functions and bound functions have no prototype. Down-levelled ones use `_this`.
  const holdsThis = !fn.prototype || (!isClass(fn) && /\b_this|\bthis\.#/.test(textOf(fn)));
  if (!holdsThis || viewBehind(fn)) return fn;
  const known = watchedFunctions.get(view) ?? new WeakMap<Fn, Fn>();
  if (!known.has(fn)) {
    const apply = (_: Fn, self: unknown, args: unknown[]): unknown => {
      const isReal = self === view.proxy && needsOf(fn).real;
      const call = { view, fn, key, entry: apply, watched: [view] };
      return callReal(call, isReal ? view.source : self, args);
    };
    const proxy = new Proxy(fn, { apply });
    // A link lets `same` and `unwrap` see through it.
    links.set(proxy, Object.create(view, { source: { value: fn }, proxy: { value: proxy } }));
    watchedFunctions.set(view, known.set(fn, proxy));
  }
  return known.get(fn)!;
}
