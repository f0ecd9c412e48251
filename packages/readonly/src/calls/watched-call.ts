import {
  behindCache,
  innermost,
  isClass,
  isFunction,
  isObject,
  isPromise,
  links,
  ownValue,
  type Fn,
  type Key,
} from "@constguard/core";
import { Cursor, isIterator } from "../built-ins/cursor.js";
import { errorAt } from "../readonly-error.js";
import { callStep, stepAfter, type Step } from "../route.js";
import { viewBehind } from "../scope.js";
import type { View } from "../view.js";
import { isFailure, needsOf, privateFailure } from "./hidden-state.js";
import { FieldLoan } from "./loan.js";
import { isPeer, peerLender } from "./peers.js";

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

/** A class, also a built-in or an old-style one. Its identity matters, and it holds no `this`. */
const isConstructor = (fn: Fn): boolean =>
  !!fn.prototype &&
  (isClass(fn) || /^[A-Z]/.test(fn.name) || Reflect.ownKeys(fn.prototype).length > 1);

/** Runs one stretch of the call. `action` gets the loan, to pause it. */
function watch(call: RealCall, action: (loan: FieldLoan) => unknown): unknown {
  const { view, watched, entry } = call;
  const loan = new FieldLoan(
    watched,
    needsOf(call.fn).farPeers ? peerLender(view.plan) : undefined,
  );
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
  } catch (cause) {
    if (!isFailure(cause, privateFailure)) throw cause;
    const operation = `call ${callStep(call.key)}`;
    throw Object.assign(errorAt("private-peer", operation, view.route, view.plan.name, entry), {
      cause,
    });
  } finally {
    refuse();
  }
}

function guardResult(call: RealCall, result: unknown, step: Step): unknown {
  const { view, key } = call;
  if (isFunction(result)) return watchedFunction(view, result, key);
  // A shallow view guards nothing else.
  if (result === view.source) return view.proxy;
  if (isObject(result) && !viewBehind(result)) {
    // Callers share a cached promise, so they share its view.
    if (!call.isGetter && isPromise(result) && !behindCache.has(innermost(call.fn))) {
      return result.then((value) => guardResult(call, value, step));
    }
    if (isIterator(result, key)) {
      const guard = (value: unknown): unknown => view.guard(value, step);
      return new Cursor(result, guard, (resume) => watch(call, resume));
    }
  }
  return view.guard(result, step);
}

function realArgument(call: RealCall, argument: unknown, loan: () => FieldLoan): unknown {
  const { view, fn, key } = call;
  if (isFunction(argument) && !isConstructor(argument)) {
    const guard = (value: unknown): unknown =>
      isFunction(value) ? watchedFunction(view, value, key) : view.guard(value, callStep(key));
    // A callback is the caller's code, so it runs outside the loan.
    return new Proxy(argument, {
      apply: (_, self, args) => loan().pause(() => argument.apply(guard(self), args.map(guard))),
    });
  }
  const needs = needsOf(fn);
  const other = viewBehind(argument);
  if (needs.farPeers && Array.isArray(argument)) {
    return peerLender(view.plan)(argument, (peer) => call.watched.push(viewBehind(peer)!));
  }
  if (!other) return argument;
  // Private state holds real objects, so `this.#items.includes(item)` needs the real item.
  const step = stepAfter(other.route, view.route);
  const isPrivatePart = step !== undefined && !other.ownerless && !Object.hasOwn(view.source, step);
  const { readers } = view.plan;
  const isWanted =
    (other.source === view.source && call.watched.includes(view)) ||
    (isPrivatePart && (needs.real || readers)) ||
    ((needs.realPeers || readers) && isPeer(view.plan, other));
  if (!isWanted) return argument;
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

/** The fields that `fn` may be bound to, as in `this.items.push.bind(this.items)`. */
function boundParts(view: View, fn: Fn): View[] {
  const name = /^bound (.+)/.exec(fn.name)?.[1];
  if (!name || name in view.source) return [];
  return Object.keys(view.source).flatMap((key) => {
    const part = ownValue(view.source, key);
    const isCandidate = isObject(part) && name in part && !view.plan.mutableKeys.has(key);
    return (isCandidate && viewBehind(view.guard(part, key))) || [];
  });
}

const watchedFunctions = new WeakMap<View, WeakMap<Fn, Fn>>();

/** `fn` as a view hands it out when it may hold the real object, as an arrow function does. */
export function watchedFunction(view: View, fn: Fn, key: Key): Fn {
  if (isConstructor(fn) || viewBehind(fn)) return fn;
  const known = watchedFunctions.get(view) ?? new WeakMap<Fn, Fn>();
  if (!known.has(fn)) {
    const apply = (_: Fn, self: unknown, args: unknown[]): unknown => {
      const isReal = self === view.proxy && needsOf(fn).real;
      const call = { view, fn, key, entry: apply, watched: [view, ...boundParts(view, fn)] };
      return callReal(call, isReal ? view.source : self, args);
    };
    const proxy = new Proxy(fn, { apply });
    // A link lets `same` and `unwrap` see through it.
    links.set(proxy, Object.create(view, { source: { value: fn }, proxy: { value: proxy } }));
    watchedFunctions.set(view, known.set(fn, proxy));
  }
  return known.get(fn)!;
}
