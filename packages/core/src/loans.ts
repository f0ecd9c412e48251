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

const loanOf = (object: unknown): Loan | undefined =>
  loans.length ? loans.findLast((loan) => loan.viewFor(object)) : undefined;

/** The view whose watched call is running on this real object. */
export const watcherOf = (object: unknown): ViewLink | undefined => loanOf(object)?.viewFor(object);

/** Runs `action` with `object` as its owner sees it, even inside a watched call. */
export function asOwner<T>(object: unknown, action: () => T): T {
  const loan = loanOf(object);
  return loan ? loan.pause(() => asOwner(object, action)) : action();
}
