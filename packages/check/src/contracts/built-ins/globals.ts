import type { Contract, Contracts } from "../contract.js";

/** The result has nothing of the receiver's or of the arguments' in it. */
export const fresh: Contract = { result: "new" };
/** The arguments become strings or numbers, and the result is new. */
export const converting: Contract = { converts: "0+", result: "new" };
/** The same, where the first argument is a locale. */
export const localising: Contract = { ...converting, readsLocale: "0" };
/** It only reads bytes, but cannot read those of a view. */
export const readingBytes: Contract = { readsBytes: "0+", result: "new" };
/** It sends a structured clone of its first argument elsewhere. */
export const sendingClone: Contract = { clones: "0", handsOver: "this 0+", result: "other" };
/** A typed array or a DataView over a buffer is a window on it. Over anything else it is a copy. */
export const bytes: Contract = { special: "window" };

const listOfArguments: Contract = { result: { list: "0+" } };

const asObject: Contract = { result: ["0", { object: {} }] };

const scheduling = (rest: string): Contract => ({
  calls: [{ fn: "0", rest, isLater: true }],
  handsOver: "other",
  result: "other",
});

export const globalFunctions: Contracts = {
  "Boolean Symbol": fresh,
  "Number String BigInt Date parseInt parseFloat isNaN isFinite btoa atob": converting,
  "encodeURI encodeURIComponent decodeURI decodeURIComponent": converting,
  "Error TypeError RangeError": converting,
  Array: listOfArguments,
  Object: asObject,
  // Without `new` and without flags, it gives back the pattern that it was given.
  RegExp: { ...converting, result: ["new", { perhaps: "0" }] },
  structuredClone: { clones: "0", enumerates: "0", result: "new" },
  "setTimeout setInterval": scheduling("2+"),
  "setImmediate queueMicrotask": scheduling("1+"),
};

export const arrayFunctions: Contracts = {
  "from fromAsync": {
    calls: [{ fn: "1", args: ["0.<each>"], receiver: "2" }],
    result: { ifGiven: 1, then: { list: "called" }, otherwise: { copiedList: "0.<each>" } },
  },
  of: listOfArguments,
  isArray: {},
};

export const mapFunctions: Contracts = {
  groupBy: {
    calls: [{ fn: "1", args: ["0.<each>"] }],
    needsReal: "called",
    result: { object: { "<key>": "called", "<value>": { list: "0.<each>" } } },
  },
};

/** A promise stands for the value that it settles with. */
export const promiseMethods: Contracts = {
  then: {
    needsAllReal: "this",
    calls: [
      { fn: "0", args: ["this"], isLater: true },
      { fn: "1", args: ["other"], isLater: true },
    ],
    result: { ifGiven: 0, then: "called", otherwise: "this called" },
  },
  catch: {
    needsAllReal: "this",
    calls: [{ fn: "0", args: ["other"], isLater: true }],
    result: "this called",
  },
  finally: { needsAllReal: "this", calls: [{ fn: "0", isLater: true }], result: "this" },
};

export const promiseFunctions: Contracts = {
  resolve: { result: "0" },
  reject: { escapes: "0", result: "new" },
  all: { special: "settleAll" },
  allSettled: { special: "settleEach" },
  "race any": { result: "0.<each>?" },
};

export const constructors: Contracts = {
  Array: listOfArguments,
  "Set WeakSet": { needsReal: "0.<each>", result: { copiedList: "0.<each>" } },
  "Map WeakMap": {
    needsReal: "0.<each>.0",
    result: { copiedObject: { "<key>": "0.<each>.0", "<value>": "0.<each>.1" } },
  },
  WeakRef: { needsReal: "0", result: { list: "0" } },
  "Date RegExp URL URLSearchParams Headers Intl.Locale Temporal.* String Number Boolean":
    converting,
  "Intl.*": localising,
  Object: asObject,
  "ArrayBuffer SharedArrayBuffer TextEncoder TextDecoder AbortController": fresh,
  DataView: bytes,
  "Blob File": readingBytes,
  "Error TypeError RangeError SyntaxError ReferenceError EvalError URIError": {
    result: { list: { perhaps: "0+" } },
  },
  AggregateError: { result: { list: { perhaps: "0.<each> 1+" } } },
  Promise: { special: "promise" },
};

export const regExpMethods: Contracts = {
  "exec test [Symbol.match] [Symbol.matchAll] [Symbol.replace] [Symbol.search] [Symbol.split]": {
    special: "match",
    result: "new",
  },
  toString: {},
  compile: { writes: "this", result: "this" },
};

export const stringMethods: Contracts = {
  "replace replaceAll": { special: "match", calls: [{ fn: "1" }] },
  "match matchAll search split": { special: "match", result: "new" },
  localeCompare: { ...converting, readsLocale: "1" },
  "toLocale*": localising,
  "*": converting,
};

/** The methods of numbers, URLs and other values that never change, and the functions of `Intl`. */
export const valueMethods: Contracts = {
  "toLocale* supportedLocalesOf getCanonicalLocales": localising,
  "Collator DateTimeFormat NumberFormat": localising,
  "*": converting,
};
