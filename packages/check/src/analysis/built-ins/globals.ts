import { trailAt } from "../model/summary.js";
import { ANY, OUTSIDE } from "../model/things.js";
import { inDoubt, NOTHING, union, UNKNOWN, valueOf } from "../model/values.js";
import { callUnknown } from "../walk/apply-summary.js";
import { toJson } from "../walk/conversions.js";
import { noteBytes, noteCloned } from "../walk/native.js";
import { makeMap, makeSet } from "./collections.js";
import {
  allArguments,
  argument,
  callBack,
  converting,
  fresh,
  iterated,
  list,
  doing,
  typeOfArgument,
  type BuiltInCall,
  type Handler,
  type Methods,
} from "./handler.js";

const noteClone = (call: BuiltInCall): void =>
  noteCloned(call.frame, call.given[0], argument(call, 0));

/** For what sends a structured clone of its first argument elsewhere. */
export const sendingClone: Handler = (call) => {
  noteClone(call);
  return callUnknown(call.frame, call);
};

/** For what only reads bytes, but cannot read those of a view. */
export const readingBytes: Handler = (call) => {
  noteBytes(call.frame, call, call.given);
  call.frame.needsReal(allArguments(call), call.site);
  return fresh(call);
};

const later: Handler = (call) => {
  call.frame.reachUnknown(NOTHING, trailAt(call.site));
  callBack(call, 0, () => [allArguments(call, 2)]);
  return UNKNOWN;
};

export const globalFunctions: Methods = {
  "Boolean Symbol": fresh,
  "Number String BigInt Date RegExp parseInt parseFloat isNaN isFinite btoa atob": converting,
  "encodeURI encodeURIComponent decodeURI decodeURIComponent": converting,
  "Error TypeError RangeError": converting,
  Array: (call) => list(call, allArguments(call)),
  Object: (call) => union(argument(call, 0), fresh(call)),
  structuredClone: doing(noteClone, fresh),
  "setTimeout setInterval setImmediate queueMicrotask": later,
};

const from: Handler = (call) => {
  const items = iterated(call, 0);
  const isMapped = call.args.listed.length > 1 && argument(call, 1).length > 0;
  return list(call, isMapped ? callBack(call, 1, () => [items], argument(call, 2)) : items);
};

export const arrayFunctions: Methods = {
  "from fromAsync": from,
  of: (call) => list(call, allArguments(call)),
  isArray: fresh,
};

export const mapFunctions: Methods = {
  groupBy: (call) => {
    const items = iterated(call, 0);
    return makeMap(
      call,
      callBack(call, 1, () => [items]),
      call.frame.makeList(call.site, items, "group"),
    );
  },
};

export const jsonFunctions: Methods = {
  parse: doing(
    (call) => callBack(call, 1, () => [NOTHING, fresh(call)]),
    (call) => {
      const parsed = fresh(call);
      call.frame.store(parsed, ANY, parsed);
      return parsed;
    },
  ),
  stringify: (call) => {
    const { frame, site } = call;
    const [value, type] = [argument(call, 0), typeOfArgument(call, 0)];
    if (type) toJson(frame, site, value, type);
    const isReplaced = argument(call, 1).some(({ thing }) => thing.kind !== "fresh");
    if (isReplaced)
      callBack(call, 1, () => [NOTHING, inDoubt(union(value, frame.read(value, ANY)))]);
    return NOTHING;
  },
};

/** The console changes none of the program's objects, but may print a view differently. */
export const consoleFunctions: Methods = {
  "*": (call) => {
    call.frame.needsReal(allArguments(call), call.site);
    return NOTHING;
  },
};

/** A promise stands for the value that it settles with. */
export const promiseMethods: Methods = {
  then: (call) => {
    call.frame.needsReal(call.receiver, call.site);
    const settled =
      argument(call, 0).length > 0 ? callBack(call, 0, () => [call.receiver]) : call.receiver;
    return union(
      settled,
      callBack(call, 1, () => [UNKNOWN]),
    );
  },
  "catch finally": (call) => {
    call.frame.needsReal(call.receiver, call.site);
    return union(
      call.receiver,
      callBack(call, 0, () => [UNKNOWN]),
    );
  },
};

export const promiseFunctions: Methods = {
  resolve: (call) => argument(call, 0),
  reject: doing((call) => call.frame.escape(argument(call, 0)), fresh),
  all: (call) => list(call, iterated(call, 0)),
  "race any": (call) => iterated(call, 0),
  allSettled: (call) =>
    list(call, call.frame.makeWith(call.site, { value: iterated(call, 0) }, "outcome")),
};

/** A typed array or a DataView over a buffer is a window on it. Over anything else it is a copy. */
export const bytes: Handler = (call) => {
  const type = typeOfArgument(call, 0);
  const isWindow = type && call.frame.project.types.isPlatformType(type, /ArrayBuffer$/);
  if (!isWindow) return doing((each) => iterated(each, 0), fresh)(call);
  call.frame.needsReal(argument(call, 0), call.site);
  return argument(call, 0);
};

export const constructors: Methods = {
  Array: (call) => list(call, allArguments(call)),
  "Set WeakSet": (call) => makeSet(call, iterated(call, 0)),
  "Map WeakMap": (call) => {
    const entries = iterated(call, 0);
    return makeMap(call, call.frame.read(entries, "0"), call.frame.read(entries, "1"));
  },
  WeakRef: (call) => makeSet(call, argument(call, 0)),
  "Date RegExp URL URLSearchParams Headers Intl Temporal String Number Boolean": converting,
  "Object ArrayBuffer SharedArrayBuffer TextEncoder TextDecoder AbortController": fresh,
  DataView: bytes,
  "Blob File": readingBytes,
  "Error TypeError RangeError SyntaxError ReferenceError EvalError URIError AggregateError": (
    call,
  ) => list(call, allArguments(call)),
  Promise: (call) => {
    // What the executor passes to `resolve` is not followed, and counts as reaching unknown code.
    callBack(call, 0, () => [valueOf(OUTSIDE), valueOf(OUTSIDE)]);
    return UNKNOWN;
  },
};
