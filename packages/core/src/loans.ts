import type { Fn } from "./objects.js";
import { shared } from "./shared.js";
import type { ViewLink } from "./view-registry.js";

/** A call whose writes are allowed: a `@mutable` method, or the fill of a cache. */
export interface ExemptCall {
  readonly fn: Fn;
  readonly self: unknown;
  readonly args: readonly unknown[];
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

/** Innermost last. A comparison that waits for a promise stands before all the calls. */
export const loans: Loan[] = shared("loans", []);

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
  if (innermost < 0) return action();
  // The last one to begin is the first to pause.
  return loans.slice(innermost).reduce((inner, loan) => () => loan.pause(inner), action)();
}

/** Runs `action` with `object` as its owner sees it, even inside a watched call. */
export function asOwner<T>(object: unknown, action: () => T): T {
  return watcherOf(object) ? outsideLoanOf(object, () => asOwner(object, action)) : action();
}

/** Runs `action`, which makes `call`, outside every comparison. */
export function outsideComparisons<T>(action: () => T, call: ExemptCall): T {
  const comparisons = loans.filter((loan) => loan.isComparison);
  return comparisons.reduce((inner, loan) => () => loan.pause(inner, call), action)();
}
