// A proxy where the real object was needed makes the engine, or a compiler's helper, throw. Only
// their own wording is explained. Any other error is the user's, and arrives as it was thrown.
import type { Key } from "@constguard/core";
import type { ReadonlyErrorCode } from "../model/error-codes.js";
import { errorAt } from "../model/readonly-error.js";
import { callStep } from "../model/route.js";
import type { View } from "../model/view.js";
import { checksReceiver } from "./needs.js";

const privateNameFailures = [
  // V8, and the helpers of tsc
  /^Cannot (read|write) private member .*an object whose class did not declare it$/,
  /^Receiver must be an instance of class [\w$]+$/,
  // JavaScriptCore and SpiderMonkey
  /^Cannot access (invalid private field|private method).* \(evaluating /,
  /^can't (access|set) private field.*: object is not the right class$/,
  // The helpers of esbuild, Babel and SWC
  /^Cannot (read from private field|write to private field|access private method)$/,
  /^Private element is not present on this object$/,
  /^attempted to \w+ private field on non-instance$/,
];

const receiverFailures = [
  // V8 and SpiderMonkey
  /^(Method \S+( \S+)?|\S+ method|\S+) called on incompatible (receiver|Proxy)/,
  /^this is not a (Date object|typed array)\.$/,
  // Browsers and Node
  /^Illegal invocation$/,
  /^Value of "this" must be of type \w+$/,
];

const isOneOf = (failures: RegExp[], error: unknown): boolean =>
  error instanceof TypeError &&
  Object.hasOwn(error, "message") &&
  error.name === "TypeError" &&
  failures.some((failure) => failure.test(error.message));

function explained(
  code: ReadonlyErrorCode,
  cause: unknown,
  view: View,
  key: Key,
  entry: object,
): Error {
  const error = errorAt(code, `call ${callStep(key)}`, view.route, view.plan.name, entry);
  return Object.assign(error, { cause });
}

/** What to throw for an error from a doubtful method, which ran on the view. */
export function explainOnView(error: unknown, view: View, key: Key, entry: object): unknown {
  const { plan } = view;
  if (isOneOf(privateNameFailures, error))
    return explained("private-method", error, view, key, entry);
  const isOfPlatform = plan.levels.some((level) => checksReceiver(level, plan));
  if (isOfPlatform && isOneOf(receiverFailures, error)) {
    return explained("hidden-state", error, view, key, entry);
  }
  return error;
}

/** What to throw for an error from code that had the real `this`, but may have met other views. */
export const explainOnReal = (error: unknown, view: View, key: Key, entry: object): unknown =>
  isOneOf(privateNameFailures, error) ? explained("private-peer", error, view, key, entry) : error;
