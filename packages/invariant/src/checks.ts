import { blame, chainOf, classNameOf, isPromise, report, settings, shared } from "@constguard/core";
import { asReadonly, ReadonlyError } from "@constguard/readonly";
import { InvariantError, type InvariantPhase } from "./invariant-error.js";

export interface Check {
  readonly holds: (self: unknown) => unknown;
  readonly message: string;
}

/** Where a check is made. The stack of its error starts where `entry` was called. */
export interface Checkpoint {
  /** The instance, or the view that it was called through, whose path then stays as it is. */
  readonly self: object;
  readonly member: string;
  readonly phase: InvariantPhase;
  readonly entry: object;
  /** Set if the member threw. */
  readonly failure?: { cause: unknown };
}

/** Both tables are keyed by prototype. */
const checks = shared("invariants", {
  own: new WeakMap<object, Check[]>(),
  withInherited: new WeakMap<object, Check[]>(),
});

export const ASYNC_ADVICE = "It must return a boolean, not a promise.";

export function addCheck(prototype: object, check: Check): void {
  // Decorators apply from the bottom up, but read from the top down.
  checks.own.set(prototype, [check, ...(checks.own.get(prototype) ?? [])]);
  checks.withInherited = new WeakMap();
}

/** The prototype of the highest class in this chain that has an invariant. */
export const topOf = (prototype: object): object =>
  chainOf(prototype).findLast((level) => checks.own.has(level))!;

/** Its parents' checks come first. */
function checksOf(instance: object): Check[] {
  const prototype = Reflect.getPrototypeOf(instance) ?? instance;
  let found = checks.withInherited.get(prototype);
  if (!found) {
    const levels = chainOf(prototype).reverse();
    found = levels.flatMap((level) => checks.own.get(level) ?? []);
    checks.withInherited.set(prototype, found);
  }
  return found;
}

export function verify(instance: object, checkpoint: Checkpoint): void {
  if (settings.mode === "off") return;
  const view = asReadonly(checkpoint.self);
  for (const { holds, message } of checksOf(instance)) {
    let { failure } = checkpoint;
    let rule = message;
    let verdict: unknown;
    try {
      verdict = holds(view);
    } catch (cause) {
      // A write is the check's own fault. Anything else may well come of the broken state.
      if (cause instanceof ReadonlyError) throw cause;
      failure ??= { cause };
      rule += ` (the check threw${cause instanceof Error ? `: ${cause.message}` : ""})`;
    }
    if (verdict === true) continue;
    const name = classNameOf(instance);
    if (isPromise(verdict)) {
      throw new TypeError(`An invariant of ${name} is async. ${ASYNC_ADVICE}`);
    }
    const { member, phase, entry } = checkpoint;
    if (!verdict) report(blame(new InvariantError(name, member, phase, rule, failure), entry));
  }
}
