import {
  followPromise,
  isAsync,
  isBuiltPromise,
  isFunction,
  isGenerator,
  isObject,
  linkOf,
  settings,
  sourceOf,
  wrapping,
  type Fn,
} from "@constguard/core";
import { activityOf, checkIfBuilt, type Activity } from "./activity.js";
import type { Checkpoint } from "./checks.js";

/** Callers who would have shared a promise share its checked form. */
const checkedPromises = new WeakMap<object, WeakMap<object, Promise<unknown>>>();

/** One call of a public member. */
interface Call extends Pick<Checkpoint, "self" | "member" | "entry"> {
  readonly instance: object;
  readonly activity: Activity;
}

/** The call as it goes on later, when a borrow that it came through may have ended. */
const resumed = ({ instance, activity, member }: Call, entry: object): Call => ({
  instance,
  activity,
  self: instance,
  member,
  entry,
});

/** @mutates call */
function leave(call: Call, failure?: { cause: unknown }): void {
  const { instance, activity, self, member, entry } = call;
  activity.calls--;
  if (activity.calls > 0) return;
  checkIfBuilt(instance, activity, { self, member, phase: "after", entry, failure });
}

/**
 * Nothing tells a call made after an `await` from an outside one. So the object counts as busy
 * until the last of its calls has settled.
 * @mutates call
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
  const onError = (cause: unknown): void => {
    known.delete(promise);
    leave(resumed(call, onError), { cause });
  };
  const settled = followPromise(promise, { onValue, onError });
  known.set(promise, settled);
  return settled;
}

/** @mutates call */
function run(call: Call, fn: Fn, receiver: unknown, args: unknown[]): unknown {
  const { instance, activity, self, member, entry } = call;
  if (activity.calls === 0)
    checkIfBuilt(instance, activity, { self, member, phase: "before", entry });
  activity.calls++;
  let result: unknown;
  try {
    result = fn.apply(receiver, args);
  } catch (cause) {
    leave(call, { cause });
    throw cause;
  }
  if (isBuiltPromise(result)) return leaveWhenSettled(call, result);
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

/**
 * A generator's body runs later, and other code runs between its steps. So each step is a call.
 *
 * @mutates generator
 */
function checkSteps(generator: unknown, call: Call, runStep: typeof run): unknown {
  if (!isObject(generator) || linkOf(generator)) return generator;
  for (const key of ["next", "return", "throw"]) {
    const resume = Reflect.get(generator, key) as Fn;
    const entry: Fn = (...args) => runStep(resumed(call, entry), resume, generator, args);
    Reflect.defineProperty(generator, key, { value: entry, writable: true, configurable: true });
  }
  return generator;
}

function runnerFor(fn: Fn): typeof run {
  const runBody = isAsync(fn) ? runAsync : run;
  if (!isGenerator(fn)) return runBody;
  return (call, ...details) => checkSteps(run(call, ...details), call, runBody);
}

/**
 * `fn`, with the invariants checked before and after each outermost call. For a member that may
 * be replaced, `findCurrent` gives the function to run in its place.
 */
export function checked(fn: Fn, member: string, findCurrent?: (self: unknown) => unknown): Fn {
  const runFn = runnerFor(fn);
  // Written as a method, so that like the member it has no `prototype`.
  const { entry }: { entry: Fn } = {
    entry(...args) {
      const body = findCurrent ? findCurrent(this) : fn;
      if (!isFunction(body))
        throw new TypeError(`The inherited ${member} is no longer a function.`);
      if (settings.mode === "off" || !isObject(this)) return body.apply(this, args);
      const instance = sourceOf(this);
      const call = { instance, activity: activityOf(instance), self: this, member, entry };
      const runBody = body === fn ? runFn : runnerFor(body);
      return runBody(call, body, this, args);
    },
  };
  return wrapping(fn, entry);
}
