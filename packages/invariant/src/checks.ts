import { blame, chainOf, classNameOf, isPromise, report, settings, shared } from "@constguard/core";
import { asReadonly } from "@constguard/readonly";
import { InvariantError, type InvariantPhase } from "./invariant-error.js";

export interface Check {
  readonly holds: (self: unknown) => unknown;
  readonly message: string;
}

/** What is known of one instance. */
export interface Activity {
  readonly checks: readonly Check[];
  /** Calls that have begun and not yet returned or settled. */
  calls: number;
  /** The names of undecorated subclasses whose constructors may still be running. */
  unfinished: readonly string[] | undefined;
}

/** By the prototype of the class that declares them. */
export const ownChecks: WeakMap<object, Check[]> = shared("invariants", new WeakMap());
export const activities: WeakMap<object, Activity> = shared("activities", new WeakMap());

const checksByClass = new WeakMap<object, Check[]>();

/** Starts to follow an instance. Its parents' checks come first. */
export function track(instance: object): Activity {
  const prototype = Object.getPrototypeOf(instance);
  if (!checksByClass.has(prototype)) {
    const checks = chainOf(prototype)
      .reverse()
      .flatMap((level) => ownChecks.get(level) ?? []);
    checksByClass.set(prototype, checks);
  }
  const activity = { checks: checksByClass.get(prototype)!, calls: 0, unfinished: undefined };
  activities.set(instance, activity);
  return activity;
}

/** Where a check is made. The stack of its error starts where `entry` was called. */
export interface Checkpoint {
  readonly member: string;
  readonly entry: object;
}

export function verify(
  instance: object,
  activity: Activity,
  { member, entry }: Checkpoint,
  phase: InvariantPhase,
  failure?: { cause: unknown },
): void {
  if (settings.mode === "off") return;
  // The methods that a check calls are inner calls.
  activity.calls++;
  try {
    const view = asReadonly(instance);
    for (const { holds, message } of activity.checks) {
      const verdict = holds(view);
      if (verdict !== true && isPromise(verdict)) {
        throw new TypeError(`An invariant of ${classNameOf(instance)} is async. Return a boolean.`);
      }
      if (verdict) continue;
      report(
        blame(new InvariantError(classNameOf(instance), member, phase, message, failure), entry),
      );
    }
  } finally {
    activity.calls--;
  }
}
