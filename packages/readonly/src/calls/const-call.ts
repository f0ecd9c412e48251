import { innermost, isGenerator, isPromise, textOf, type Fn, type Key } from "@constguard/core";
import type { ReadonlyErrorCode } from "../error-codes.js";
import { plain } from "../scope.js";
import type { View } from "../view.js";
import { brandFailure, isFailure, needsOf, privateFailure } from "./hidden-state.js";
import { callWithSuper } from "./super-call.js";
import { callReal } from "./watched-call.js";

/** Runs a method or a getter for a view. An error's stack starts where `entry` was called. */
export type Call = (view: View, args: unknown[], entry: object) => unknown;

/** Runs on the real object, which is watched unless the code is trusted. */
export const realCall =
  (fn: Fn, key: Key, isWatched: boolean, isGetter?: boolean): Call =>
  (view, args, entry) =>
    callReal(
      { view, fn, key, entry, isGetter, watched: isWatched ? [view] : [] },
      view.source,
      args,
    );

/** Refuses before anything runs. Where the mode lets it by, `run` takes over. */
export const refusedCall =
  (code: ReadonlyErrorCode, key: Key, run: Call): Call =>
  (view, args, entry) => {
    view.refuseCall(key, entry, code);
    return run(view, args.map(plain), entry);
  };

const minifiedHelper = /[^\w$.][\w$]{1,3}\((this,([\w$]+| [\w$]{1,3})|[\w$]{1,3}, ?this)[,)]/;

/**
 * How to run `fn` for a view, or nothing if it can simply be called on it. Code that needs the
 * real object gets a watched call if it is known to be a reader, and is refused otherwise.
 */
export function constCall(
  fn: Fn,
  key: Key,
  isReader: boolean,
  isGetter?: boolean,
): Call | undefined {
  const needs = needsOf(fn);
  const unwatched = realCall(fn, key, false, isGetter);
  const onReal = isReader
    ? realCall(fn, key, true, isGetter)
    : refusedCall("private-method", key, unwatched);
  // A generator would fail only at a later step, so a minified one is judged by its looks.
  const mayFailLater = isGenerator(fn) && minifiedHelper.test(textOf(innermost(fn)));
  if (needs.real || mayFailLater) return onReal;
  if (!needs.passesThis && !needs.usesSuper) return;

  return (view, args, entry) => {
    if (needs.real) return onReal(view, args, entry);
    // The text hid what the function needs: it is minified, or under another library's wrapper.
    const recover = (error: unknown): unknown => {
      if (isFailure(error, privateFailure)) {
        needs.realPeers = true;
        const result = onReal(view, args, entry);
        needs.real = isReader;
        return result;
      }
      if (!isFailure(error, brandFailure)) throw error;
      return refusedCall("hidden-state", key, unwatched)(view, args, entry);
    };
    let result: unknown;
    try {
      result = needs.usesSuper ? callWithSuper(view, fn, key, args) : fn.apply(view.proxy, args);
    } catch (error) {
      return recover(error);
    }
    // Any other promise may be a stored one, whose identity matters.
    const isAsync = /^async\b|\bfunction\s*\*/.test(textOf(innermost(fn)));
    return isAsync && isPromise(result) ? result.catch(recover) : result;
  };
}
