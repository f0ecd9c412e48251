import { shared } from "./shared.js";
import type { ViewLink } from "./view-registry.js";

/** A watched call in progress: the real object, with its public fields lent as views. */
export interface Loan {
  /** The view on whose behalf `object` is lent, if this loan covers it. */
  viewFor(object: unknown): ViewLink | undefined;
  /** Runs `action` with the real fields back in place. */
  pause<T>(action: () => T): T;
}

/** Innermost last. Watched calls are synchronous, so a stack is enough. */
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
