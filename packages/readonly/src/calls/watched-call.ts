// Runs code on the real object: what goes in, the watch itself, and what comes out.
import {
  behindCache,
  chainOf,
  innermost,
  isClass,
  isFunction,
  isGenerator,
  isObject,
  isPromise,
  isSelfContained,
  links,
  nativeNameOf,
  ownValue,
  type Fn,
  type Key,
  type StateUse,
} from "@constguard/core";
import { Cursor, isIterator } from "../built-ins/cursor.js";
import { isData, mayBeBound } from "../libraries/holders.js";
import { callStep, stepAfter, type Step } from "../model/route.js";
import { viewBehind } from "../model/scope.js";
import type { View } from "../model/view.js";
import { realCallback } from "./callbacks.js";
import { explainOnReal } from "./failures.js";
import { FieldLoan } from "./loan.js";
import { stateUseIn } from "./needs.js";
import { isPeer, peerLender } from "./peers.js";

/** A call of code that cannot run on a view. */
export interface RealCall {
  /** The view through which its results are handed out. */
  readonly view: View;
  readonly fn: Fn;
  readonly key: Key;
  readonly use: StateUse;
  /** The function that the user called, where an error's stack starts. */
  readonly entry: object;
  /** The objects that it must not change. Arguments that it gets as real objects join them. */
  readonly watched: View[];
  readonly isGetter: boolean;
}

/**
 * Runs `call.fn` once, with a real `self`. Refuses what it writes, and guards what it hands out.
 *
 * @mutates call
 */
export function callReal(call: RealCall, self: unknown, args: unknown[]): unknown {
  const realArgs = args.map((argument, position) => realArgument(call, argument, position));
  const loan = new FieldLoan(call.view, call.watched, call.use);
  const result = watch(call, loan, () => call.fn.apply(self, realArgs));
  return guardResult(call, loan, result, call.isGetter ? call.key : callStep(call.key));
}

/**
 * Runs one stretch of the call: its body, or a step of the generator that it returned.
 *
 * @mutates loan
 */
function watch({ view, key, entry }: RealCall, loan: FieldLoan, action: () => unknown): unknown {
  let result: unknown;
  try {
    result = loan.during(action);
  } catch (error) {
    loan.refuseWrites(entry);
    throw explainOnReal(error, view, key, entry);
  }
  if (!loan.hasWrites) return result;
  try {
    loan.refuseWrites(entry);
    return result;
  } catch (refusal) {
    if (!isPromise(result)) throw refusal;
    // An async function reports by rejecting. Its own outcome no longer matters.
    result.catch(() => {});
    return Promise.reject(refusal);
  }
}

/** @mutates loan */
function guardResult(call: RealCall, loan: FieldLoan, result: unknown, step: Step): unknown {
  const { view, key } = call;
  if (!isObject(result)) return result;
  if (isFunction(result)) return watchedFunction(view, result, key);
  // A shallow view guards nothing else.
  if (result === view.source) return view.proxy;
  if (viewBehind(result)) return view.guard(result, step);
  // Callers share a stored or cached promise, so they share its view.
  if (isPromise(result) && !call.isGetter && !behindCache.has(innermost(call.fn))) {
    return result.then((value) => guardResult(call, loan, value, step));
  }
  if (!isIterator(result, key)) return view.guard(result, step);
  const guard = (value: unknown): unknown => view.guard(value, step);
  return new Cursor(result, guard, (resume) => watch(call, loan, resume));
}

/**
 * A class, also a built-in or an old-style one. Its identity matters, and it holds no `this`. Its
 * name says nothing, as a minifier gives names of any shape.
 */
function isConstructor(fn: Fn): boolean {
  const { prototype } = fn;
  if (!isObject(prototype) || mayBeBound(fn) || isGenerator(fn)) return false;
  if (isClass(fn) || nativeNameOf(fn) !== undefined) return true;
  const hasMembers = Reflect.ownKeys(prototype).some((key) => key !== "constructor");
  const hasParent = chainOf(prototype).length > 2;
  return hasMembers || hasParent;
}

/** Such as `function Point(x) { this.x = x; }`. It may be a class, and it holds no real object. */
const isHarmless = (fn: Fn): boolean => isObject(fn.prototype) && isSelfContained(fn);

/** Whether the code needs the source of this argument, which is a view. */
function needsSourceOf(other: View, { view, use, watched }: RealCall): boolean {
  if (other.source === view.source && watched.includes(view)) return true;
  const hasGuard = view.plan.readers !== undefined;
  // Private state holds real objects, so `this.#items.includes(item)` needs the real item.
  const step = stepAfter(other.route, view.route);
  const isPrivatePart = step !== undefined && !other.ownerless && !Object.hasOwn(view.source, step);
  if (isPrivatePart && (hasGuard || use.isHidden !== "no")) return true;
  const mayReadPeers = hasGuard || use.peers !== "none" || use.passesThis === "as a receiver";
  return mayReadPeers && isPeer(view.plan, other);
}

/** @mutates call */
function realArgument(call: RealCall, argument: unknown, position: number): unknown {
  const { view, fn, key, use, watched } = call;
  if (isFunction(argument) && !isData(argument) && !isConstructor(argument)) {
    const guard = (value: unknown): unknown =>
      isFunction(value) ? watchedFunction(view, value, key) : view.guard(value, callStep(key));
    return realCallback({ callback: argument, source: view.source, taker: fn, position, guard });
  }
  if (use.peers === "anywhere" && Array.isArray(argument)) {
    return peerLender(view.plan, (peer) => watched.push(peer))(argument);
  }
  const other = viewBehind(argument);
  if (!other || !needsSourceOf(other, call)) return argument;
  watched.push(other);
  return other.source;
}

/** The fields that `fn` may be bound to, as in `this.items.push.bind(this.items)`. */
function boundParts(view: View, fn: Fn): View[] {
  if (typeof fn.name !== "string" || !fn.name.startsWith("bound ")) return [];
  const name = fn.name.slice("bound ".length);
  if (name in view.source) return [];
  return Object.keys(view.source).flatMap((key) => {
    const part = ownValue(view.source, key);
    const isCandidate = isObject(part) && name in part && !view.plan.mutableKeys.has(key);
    return (isCandidate && viewBehind(view.guard(part, key))) || [];
  });
}

const watchedFunctions = new WeakMap<View, WeakMap<Fn, Fn>>();

function newWatchedFunction(view: View, fn: Fn, key: Key): Fn {
  const apply = (_fn: Fn, self: unknown, args: unknown[]): unknown => {
    const use = stateUseIn(view.plan, fn, key);
    const needsReal = self === view.proxy && use.isHidden !== "no";
    const watched = [view, ...boundParts(view, fn)];
    const call = { view, fn, key, use, entry: apply, watched, isGetter: false };
    return callReal(call, needsReal ? view.source : self, args);
  };
  const proxy = new Proxy(fn, { apply });
  // A link lets `same` and `unwrap` see through it.
  links.set(proxy, Object.create(view, { source: { value: fn }, proxy: { value: proxy } }));
  return proxy;
}

/** `fn` as a view hands it out when it may hold the real object, as an arrow function does. */
export function watchedFunction(view: View, fn: Fn, key: Key): Fn {
  if (isData(fn)) return view.guard(fn, key) as Fn;
  if (viewBehind(fn) || isConstructor(fn) || isHarmless(fn)) return fn;
  const known = watchedFunctions.get(view) ?? new WeakMap<Fn, Fn>();
  if (!known.has(fn)) {
    known.set(fn, newWatchedFunction(view, fn, key));
    watchedFunctions.set(view, known);
  }
  return known.get(fn)!;
}
