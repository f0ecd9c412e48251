import type ts from "typescript";
import { trailAt } from "../model/summary.js";
import { ANY } from "../model/things.js";
import {
  argumentAt,
  argumentsFrom,
  argumentsOf,
  covers,
  NOTHING,
  union,
  valueOf,
  type Value,
} from "../model/values.js";
import { lookUp } from "../walk/apply-summary.js";
import { toPrimitive } from "../walk/conversions.js";
import type { Call, Frame } from "../walk/frame.js";
import { contentsOf, iterate } from "../walk/iteration.js";
import { asOperand } from "../walk/operators.js";

export interface BuiltInCall extends Call {
  readonly frame: Frame;
  /** The arguments as written, where they are known. */
  readonly given: readonly ts.Expression[];
  /** The type of the receiver, where it is known. */
  readonly type?: ts.Type;
}

/** Does to the frame what a built-in does, and gives its result. */
export type Handler = (call: BuiltInCall) => Value;

/** Handlers by name. A key lists several names, with spaces between them. */
export type Methods = Readonly<Record<string, Handler>>;

export const argument = ({ args }: BuiltInCall, index: number): Value => argumentAt(args, index);

export const contents = ({ frame, receiver, type }: BuiltInCall, key = ANY): Value =>
  contentsOf(frame, receiver, type, key);

export const list = ({ frame, site }: BuiltInCall, elements: Value): Value =>
  frame.makeList(site, elements);

/** The type of an argument, unless a spread hides which one it is. */
export function typeOfArgument(
  { frame, given, args }: BuiltInCall,
  index: number,
): ts.Type | undefined {
  const node = index < args.listed.length ? given[index] : undefined;
  return node && frame.project.types.of(node);
}

/** What iterating over an argument yields. An object that only has a length yields its indices. */
export function iterated(call: BuiltInCall, index: number): Value {
  const [value, type] = [argument(call, index), typeOfArgument(call, index)];
  const { types } = call.frame.project;
  const isIterable =
    type && types.partsOf(type).some((part) => types.propertyOf(part, "[Symbol.iterator]"));
  if (type && (isIterable || types.isAny(type))) return iterate(call.frame, call.site, value, type);
  return call.frame.read(value, ANY);
}

/** The result has nothing of the receiver's or of the arguments' in it. */
export const fresh: Handler = ({ frame, site }) => valueOf(frame.make(site, { isList: true }));

export const itself: Handler = ({ receiver }) => receiver;

/** The arguments become strings or numbers, and the result is new. */
export const converting: Handler = (call) => {
  call.args.listed.forEach((value, index) => {
    const type = value.length > 0 && typeOfArgument(call, index);
    if (type) toPrimitive(call.frame, call.site, value, type);
  });
  return fresh(call);
};

export const writing =
  (handler: Handler): Handler =>
  (call) => {
    call.frame.log.write(call.receiver, trailAt(call.site));
    return handler(call);
  };

/** Calls the function in an argument any number of times, and gives all that it returns. */
export function callBack(
  call: BuiltInCall,
  index: number,
  args: (returned: Value) => Value[],
  receiver = NOTHING,
): Value {
  const { frame, site } = call;
  const callee = argument(call, index);
  let returned = NOTHING;
  if (callee.length === 0) return returned;
  frame.repeatedly(() => {
    const result = frame.invoke(callee, { site, receiver, args: argumentsOf(...args(returned)) });
    // Only `reduce` feeds the result back in.
    const isNew = args.length > 0 && !covers(returned, result);
    returned = union(returned, result);
    return isNew;
  });
  return returned;
}

/** Calls back with each element, as `forEach` does. */
export const visit = (call: BuiltInCall): Value =>
  callBack(call, 0, () => [contents(call), NOTHING, call.receiver], argument(call, 1));

/** Seeks the first argument among what the receiver holds under `key`. */
export function seek(call: BuiltInCall, key: string): void {
  const { frame, receiver, given, site } = call;
  if (contents(call, key).length === 0) return;
  lookUp(frame, receiver, key, asOperand(frame, given[0], argument(call, 0)), trailAt(site));
}

export const allArguments = ({ args }: BuiltInCall, from = 0): Value => argumentsFrom(args, from);

/** Does `first`, and gives what `result` gives. */
export const doing =
  (first: (call: BuiltInCall) => unknown, result: Handler): Handler =>
  (call) => {
    first(call);
    return result(call);
  };
