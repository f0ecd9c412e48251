import {
  declaredPrototype,
  decorator,
  isAsync,
  isClass,
  isDecoratorCall,
  isFunction,
  misplaced,
  onConstructed,
  quote,
  type Construction,
} from "@constguard/core";
import { activityOf, checkIfBuilt } from "./activity.js";
import { addCheck, ASYNC_ADVICE } from "./checks.js";
import { instrument, keepInstrumented } from "./instrument.js";
import { followConstructor } from "./subclass-constructor.js";

/** A class whose instances are `T`. */
export interface OnClassOf<T> {
  (type: { prototype: T } & NewableFunction, context?: { kind: "class" }): void;
}

const USAGE = 'Write @invariant((self) => …, "message") on the class.';

function finish({ instance, decorated, unfinished: [subclass] }: Construction): void {
  const activity = activityOf(instance);
  // Each stacked or inherited `@invariant` brings this hook, and the first does the work for all.
  if (activity.isConstructed) return;
  activity.isConstructed = true;
  keepInstrumented(subclass ?? decorated.prototype);
  activity.isHalfBuilt = subclass ? followConstructor(subclass.constructor) : undefined;
  if (subclass) return;
  checkIfBuilt(instance, activity, {
    self: instance,
    member: "constructor",
    phase: "construct",
    entry: decorated,
  });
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
  const isCheck = isFunction(holds) && !isClass(holds);
  const isMessage = given === undefined || typeof given === "string";
  if (!isCheck || !isMessage) {
    if (!isDecoratorCall(args)) throw new TypeError(`@invariant needs a check. ${USAGE}`);
    const advice = `It needs a check. ${USAGE}`;
    return decorator((member) => misplaced("invariant", member, advice))(...args);
  }
  if (isAsync(holds)) {
    throw new TypeError(`The check of an @invariant cannot be async. ${ASYNC_ADVICE}`);
  }
  const message = (given || quote(holds)).replace(/\.$/, "");
  return decorator((member) => {
    if (member.kind !== "class") misplaced("invariant", member, "Put it on the class.");
    const { prototype } = onConstructed(member, finish);
    addCheck(declaredPrototype(prototype), { holds, message });
    instrument(prototype);
  });
}
