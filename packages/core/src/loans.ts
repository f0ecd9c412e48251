import type { Fn } from "./objects.js";
import { shared } from "./shared.js";
import type { ViewLink } from "./view-registry.js";

/** A call whose writes are allowed: a `@mutable` method, or the fill of a cache. */
export interface ExemptCall {
  readonly fn: Fn;
  readonly self: unknown;
  readonly args: readonly unknown[];
  /** The object whose method or cache this is. A memoised function has none. */
  readonly owner: unknown;
}

/**
 * A call in progress on the real object. A watched call lends its public fields as views, and a
 * comparison lends nothing.
 */
export interface Loan {
  readonly isComparison?: boolean;
  /** The view on whose behalf `object` is lent, if this loan covers it. */
  viewFor(object: unknown): ViewLink | undefined;
  /** Runs `action` with the real fields back in place, and holds none of its writes against it. */
  pause<T>(action: () => T, call?: ExemptCall): T;
}

/** Innermost last. */
export const loans: Loan[] = shared("loans", []);

/**
 * The comparisons that wait for a promise, by each object of theirs that can make an exempt call.
 * No other call meets them, and only their promises keep them alive.
 */
export const waitingByOwner: WeakMap<object, Set<WeakRef<Loan>>> = shared(
  "waitingByOwner",
  new WeakMap(),
);

/** Whether an exempt call of this owner has to pause anything. */
export const mustPause = (owner: unknown): boolean =>
  loans.length > 0 || !!waitingByOwner.get(owner as object)?.size;

/** Runs `action` outside all of these. The last one to begin is the first to pause. */
export const outside = <T>(paused: readonly Loan[], action: () => T, call?: ExemptCall): T =>
  paused.reduce((inner, loan) => () => loan.pause(inner, call), action)();

/** The calls in progress, after the comparisons that wait with this owner in their data. */
export function loansAround(owner: unknown): Loan[] {
  const waiting = [...(waitingByOwner.get(owner as object) ?? [])];
  return [...waiting.flatMap((reference) => reference.deref() ?? []), ...loans];
}

/** The view whose watched call is running on this real object. */
export function watcherOf(object: unknown): ViewLink | undefined {
  for (let at = loans.length - 1; at >= 0; at--) {
    const view = loans[at]!.viewFor(object);
    if (view) return view;
  }
  return undefined;
}

/** Runs `action` outside the innermost watched call on `object`, and all that began within it. */
export function outsideLoanOf<T>(object: unknown, action: () => T): T {
  const innermost = loans.findLastIndex((loan) => loan.viewFor(object));
  return innermost < 0 ? action() : outside(loans.slice(innermost), action);
}

/** Runs `action` with `object` as its owner sees it, even inside a watched call. */
export function asOwner<T>(object: unknown, action: () => T): T {
  return watcherOf(object) ? outsideLoanOf(object, () => asOwner(object, action)) : action();
}

/** Runs `action`, which makes `call`, outside every comparison. */
export function outsideComparisons<T>(action: () => T, call: ExemptCall): T {
  const comparisons = loansAround(call.owner).filter((loan) => loan.isComparison);
  return outside(comparisons, action, call);
}
