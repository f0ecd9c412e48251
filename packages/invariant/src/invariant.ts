import {
  chainOf,
  declaredPrototype,
  decorator,
  isDecoratorCall,
  isFunction,
  misplaced,
  onConstructed,
  textOf,
  type Construction,
} from "@constguard/core";
import { activities, ownChecks, track, verify } from "./checks.js";
import { instrument } from "./instrument.js";

/** A class whose instances are `T`. */
export interface OnClassOf<T> {
  (type: { prototype: T } & NewableFunction, context?: { kind: "class" }): void;
}

const topOf = (prototype: object): object =>
  chainOf(prototype).findLast((level) => ownChecks.has(level))!;

function finish({ instance, decorated, unfinished }: Construction): void {
  // Each stacked or inherited `@invariant` brings this hook, and the first does the work for all.
  if (activities.has(instance)) return;
  const prototype = Object.getPrototypeOf(instance);
  instrument(prototype, topOf(decorated.prototype));
  const activity = track(instance);
  if (unfinished.length) activity.unfinished = unfinished.map((level) => level.constructor.name);
  else verify(instance, activity, { member: "constructor", entry: decorated }, "construct");
}

/**
 * A rule that every instance keeps. It is checked when the constructor ends, and before and after
 * each outermost call of a public method or setter. The check gets a view.
 *
 * @example
 * ```ts
 * @invariant((account: Account) => account.balance >= 0, "the balance is not negative")
 * class Account {
 *   balance = 5;
 *   withdraw(amount: number): void {
 *     this.balance -= amount;
 *   }
 * }
 * new Account().withdraw(5);
 * ```
 */
export function invariant<T>(check: (self: T) => boolean, message?: string): OnClassOf<T>;
export function invariant(...args: unknown[]): unknown {
  const [holds, given] = args;
  const isMessage = given === undefined || typeof given === "string";
  if (!isFunction(holds) || !isMessage || isDecoratorCall([holds])) {
    throw new TypeError(
      "@invariant needs a check: write @invariant((self) => …, message?) on a class.",
    );
  }
  const message = given ?? textOf(holds);
  return decorator((member) => {
    if (member.kind !== "class") misplaced("invariant", member, "Put it on the class.");
    const { prototype } = onConstructed(member, finish);
    const home = declaredPrototype(prototype);
    // Decorators apply from the bottom up, but read from the top down.
    ownChecks.set(home, [{ holds, message }, ...(ownChecks.get(home) ?? [])]);
    instrument(prototype, topOf(prototype));
  });
}
