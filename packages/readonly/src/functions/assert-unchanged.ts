import {
  followPromise,
  isObject,
  report,
  requireFunction,
  settings,
  type Fn,
} from "@constguard/core";
import { Comparison } from "../calls/comparison.js";
import { isPromised, rethrow, verdictOn, type Subject, type Trial } from "../calls/verdict.js";
import { planFor } from "../proxy/plan.js";

const subject: Subject = {
  nameFor: () => "the function given to assertUnchanged()",
  fix: "Give it a copy(), or mark the field @mutable",
};

function pass(trial: Trial, result: unknown): unknown {
  const error = verdictOn(trial);
  if (error) report(error);
  return result;
}

/** @mutates trial */
function whenSettled(trial: Trial, promise: Promise<unknown>): Promise<unknown> {
  const stop = trial.comparison.linger();
  const onValue = (value: unknown): unknown => {
    stop();
    return pass({ ...trial, entry: onValue }, value);
  };
  const onError = (cause: unknown): never => {
    stop();
    return rethrow({ ...trial, entry: onError }, cause);
  };
  return followPromise(promise, { onValue, onError });
}

/**
 * Calls `fn` with `value` itself, and returns its result. If anything that `value` reaches has
 * changed by then, an error is thrown, and the change is put back where that is safe. If `fn`
 * returns a promise, the check waits for it and puts nothing back, as another task may have written.
 *
 * @example
 * ```ts
 * const order = { items: ["tea"] };
 * const clone = assertUnchanged(order, (it) => structuredClone(it));
 * console.log(clone.items[0]); // tea
 * ```
 */
export function assertUnchanged<T, R>(value: T, fn: (value: T) => R): R;
export function assertUnchanged(value: unknown, fn: Fn): unknown {
  requireFunction("assertUnchanged()", fn);
  if (settings.mode === "off" || !isObject(value)) return fn(value);
  const comparison = new Comparison(planFor);
  comparison.add(value);
  const trial: Trial = { subject, comparison, self: undefined, entry: assertUnchanged };
  let result: unknown;
  try {
    result = comparison.run(fn, undefined, [value]);
  } catch (cause) {
    rethrow(trial, cause);
  }
  return isPromised(result) ? whenSettled(trial, result) : pass(trial, result);
}
