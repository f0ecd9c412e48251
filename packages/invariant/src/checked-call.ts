import {
  deferredBuilders,
  innermost,
  isObject,
  isPromise,
  linkOf,
  settings,
  sourceOf,
  wrapping,
  type Fn,
} from "@constguard/core";
import { activityOf, checkIfBuilt } from "./activity.js";
import type { Checkpoint } from "./checks.js";

/** Callers who would have shared a promise share its checked form. */
const checkedPromises = new WeakMap<object, WeakMap<object, Promise<unknown>>>();

/** One call of a public member. */
interface Call extends Pick<Checkpoint, "self" | "member" | "entry"> {
  readonly instance: object;
}

/** The call as it goes on later, when a borrow that it came through may have ended. */
const resumed = ({ instance, member }: Call, entry: object): Call => ({
  instance,
  self: instance,
  member,
  entry,
});

function leave({ instance, self, member, entry }: Call, failure?: { cause: unknown }): void {
  const activity = activityOf(instance);
  if (--activity.calls) return;
  checkIfBuilt(instance, activity, { self, member, phase: "after", entry, failure });
}

/**
 * Nothing tells a call made after an `await` from an outside one. So the object counts as busy
 * until the last of its calls has settled.
 */
function leaveWhenSettled(call: Call, promise: Promise<unknown>): Promise<unknown> {
  const known = checkedPromises.get(call.instance) ?? new WeakMap<object, Promise<unknown>>();
  checkedPromises.set(call.instance, known);
  if (known.has(promise)) {
    leave(call);
    return known.get(promise)!;
  }
  // A failed check is forgotten, so that a cached promise is of use again after a repair.
  const onValue = (value: unknown): unknown => {
    known.delete(promise);
    leave(resumed(call, onValue));
    known.set(promise, settled);
    return value;
  };
  const onError = (cause: unknown): never => {
    known.delete(promise);
    leave(resumed(call, onError), { cause });
    throw cause;
  };
  const settled = promise.then(onValue, onError);
  known.set(promise, settled);
  // Such as `cancel`. Symbols are left out, as Node tracks each promise under some.
  for (const key of Object.keys(promise)) Reflect.set(settled, key, Reflect.get(promise, key));
  return settled;
}

function run(call: Call, fn: Fn, receiver: unknown, args: unknown[]): unknown {
  const { instance, self, member, entry } = call;
  const activity = activityOf(instance);
  if (!activity.calls) checkIfBuilt(instance, activity, { self, member, phase: "before", entry });
  activity.calls++;
  let result: unknown;
  try {
    result = fn.apply(receiver, args);
  } catch (cause) {
    leave(call, { cause });
    throw cause;
  }
  // Asking a `deferred()` stand-in would build it.
  const isBuilt = !deferredBuilders.has(result as object);
  if (isBuilt && isPromise(result)) return leaveWhenSettled(call, result);
  leave(call);
  return result;
}

/** An async member reports a failed check by rejecting, even the one before it runs. */
const runAsync: typeof run = (...details) => {
  try {
    return run(...details);
  } catch (error) {
    return Promise.reject(error);
  }
};

/** A generator's body runs later, and other code runs between its steps. So each step is a call. */
function checkSteps(generator: unknown, call: Call, runStep: typeof run): unknown {
  if (!isObject(generator) || linkOf(generator)) return generator;
  for (const key of ["next", "return", "throw"]) {
    const resume = Reflect.get(generator, key) as Fn;
    const entry: Fn = (...args) => runStep(resumed(call, entry), resume, generator, args);
    Reflect.defineProperty(generator, key, { value: entry, writable: true, configurable: true });
  }
  return generator;
}

/** `fn`, with the invariants checked before and after each outermost call. */
export function checked(fn: Fn, member: string): Fn {
  const kind = String(Reflect.get(innermost(fn), Symbol.toStringTag));
  const runBody = kind.startsWith("Async") ? runAsync : run;
  const isGenerator = kind.includes("Generator");
  const { entry }: { entry: Fn } = {
    entry(...args) {
      if (settings.mode === "off" || !isObject(this)) return fn.apply(this, args);
      const call = { instance: sourceOf(this), self: this, member, entry };
      return isGenerator
        ? checkSteps(run(call, fn, this, args), call, runBody)
        : runBody(call, fn, this, args);
    },
  };
  return wrapping(fn, entry);
}
