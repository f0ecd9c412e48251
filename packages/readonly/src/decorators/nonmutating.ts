import {
  addRule,
  bareOrCalled,
  behindCache,
  checkOptions,
  flag,
  innermost,
  misplaced,
  type Fn,
  type Member,
  type OnGetter,
  type OnMethod,
} from "@constguard/core";
import { comparedMethod } from "./compared-method.js";

export interface NonmutatingOptions {
  /** `true` compares the arguments too. */
  args?: boolean;
}

type Places = OnMethod & OnGetter;

export interface NonmutatingDecorator extends Places {
  (): Places;
  (options: NonmutatingOptions): OnMethod;
}

function decorate(member: Member, { args = false }: NonmutatingOptions): void {
  if (member.kind !== "method" && member.kind !== "getter") {
    const advice =
      member.kind === "parameter"
        ? "Put @nonmutating({ args: true }) on the method."
        : "Put it on a method or a getter.";
    misplaced("nonmutating", member, advice);
  }
  if (member.kind === "getter" && args) {
    misplaced(
      "nonmutating({ args: true })",
      member,
      "A getter has none. Write a bare @nonmutating.",
    );
  }
  addRule(member, { constness: "nonmutating" });
  const guardBody = (fn: Fn): Fn => comparedMethod(fn, member, args);
  member.wrapFunction((fn) => {
    const wrapBody = behindCache.get(innermost(fn));
    if (!wrapBody) return guardBody(fn);
    // A cached result runs no code, so only the body is compared.
    wrapBody(guardBody);
    return fn;
  });
}

/**
 * The method or getter runs on the real object, and must leave all that `this` reaches as it was.
 * A change throws when the call ends, and is put back where that is safe. Correct code gives the
 * same result as it does without the decorator. A view allows the call, even in a strict class.
 *
 * @example
 * ```ts
 * const OPEN = { label: "open" };
 * class Order {
 *   status = OPEN;
 *   @nonmutating isOpen(): boolean {
 *     return this.status === OPEN;
 *   }
 * }
 * console.log(new Order().isOpen()); // true
 * ```
 */
export const nonmutating = ((...args: unknown[]) =>
  bareOrCalled(args, (given) => {
    const options = checkOptions<NonmutatingOptions>("@nonmutating", { args: flag }, given);
    return (member) => decorate(member, options);
  })) as NonmutatingDecorator;
