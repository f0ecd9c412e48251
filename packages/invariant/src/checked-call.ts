import {
  deferredBuilders,
  innermost,
  isClassUnderConstruction,
  isObject,
  isPromise,
  settings,
  sourceOf,
  wrapping,
  type Fn,
} from "@constguard/core";
import { activities, track, verify, type Activity } from "./checks.js";
import { isConstructorOnStack } from "./constructor-stack.js";

/** The activity of an instance that is fit to be checked. */
function activityOf(instance: object): Activity | undefined {
  const activity = activities.get(instance);
  // An object that no constructor made, such as a copy, is complete. A prototype is no instance.
  if (!activity) {
    const isComplete =
      !isClassUnderConstruction(instance) && !Object.hasOwn(instance, "constructor");
    return isComplete ? track(instance) : undefined;
  }
  if (activity.unfinished) {
    if (isConstructorOnStack(activity.unfinished)) return;
    activity.unfinished = undefined;
  }
  return activity;
}

/** `fn`, with the invariants checked before and after each outermost call. */
export function checked(fn: Fn, member: string): Fn {
  // Callers who would have shared a promise share its checked form.
  const checkedPromises = new WeakMap<object, Promise<unknown>>();

  const method: Fn = function (...args) {
    const instance = sourceOf(this);
    const activity = settings.mode !== "off" && isObject(instance) && activityOf(instance);
    if (!activity) return fn.apply(this, args);
    const leave = (failure?: { cause: unknown }): void => {
      if (!--activity.calls) verify(instance, activity, checkpoint, "after", failure);
    };
    const fail = (cause: unknown): never => {
      leave({ cause });
      throw cause;
    };

    if (!activity.calls) verify(instance, activity, checkpoint, "before");
    activity.calls++;
    let result: unknown;
    try {
      result = fn.apply(this, args);
    } catch (error) {
      fail(error);
    }
    const promise = !deferredBuilders.has(result as object) && isPromise(result) && result;
    if (!promise || checkedPromises.has(promise)) {
      leave();
      return promise ? checkedPromises.get(promise) : result;
    }
    // Nothing tells a call made after an `await` from an outside one. So the object counts as
    // busy until its last call has settled.
    const settled = promise.then((value) => (leave(), value), fail);
    checkedPromises.set(promise, settled);
    return settled;
  };

  // An async method reports a failed check by rejecting, even the one before it runs.
  const isAsync = Reflect.get(innermost(fn), Symbol.toStringTag) === "AsyncFunction";
  const rejecting: Fn = function (...args) {
    try {
      return method.apply(this, args);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  const checkpoint = { member, entry: isAsync ? rejecting : method };
  return wrapping(fn, checkpoint.entry);
}
