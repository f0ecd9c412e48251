const typedArrays =
  "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64"
    .split(" ")
    .map((element) => `${element}Array`);

/** For each family in the table, the interfaces under which TypeScript and Node declare it. */
const interfaces: Record<string, readonly string[]> = {
  Array: ["Array", "ReadonlyArray", "ConcatArray", "RelativeIndexable", "IArguments"],
  TypedArray: typedArrays,
  Buffer: ["Buffer"],
  ArrayBuffer: ["ArrayBuffer", "SharedArrayBuffer"],
  DataView: ["DataView"],
  Map: ["Map", "ReadonlyMap", "WeakMap"],
  Set: ["Set", "ReadonlySet", "WeakSet"],
  WeakRef: ["WeakRef"],
  Iterator: [
    "Iterator",
    "IteratorObject",
    "IterableIterator",
    "Generator",
    "ArrayIterator",
    "MapIterator",
    "SetIterator",
    "StringIterator",
    "RegExpStringIterator",
    "AsyncIterator",
    "AsyncIteratorObject",
    "AsyncIterableIterator",
    "AsyncGenerator",
    "URLSearchParamsIterator",
    "HeadersIterator",
    "FormDataIterator",
  ],
  Promise: ["Promise", "PromiseLike"],
  Date: ["Date"],
  RegExp: ["RegExp"],
  String: ["String"],
  Value: ["Number", "Boolean", "BigInt", "Symbol", "Intl", "Temporal", "URL", "Blob"],
  PairList: ["URLSearchParams", "Headers", "FormData"],
  Abort: ["AbortController", "AbortSignal"],
  Object: ["Object"],
};

const families = new Map(
  Object.entries(interfaces).flatMap(([family, names]) =>
    names.map((name) => [name, family] as const),
  ),
);

export const familyOf = (owner: string): string | undefined => families.get(owner);

export const isTypedArray = (name: string): boolean => typedArrays.includes(name);

/** Whether a view can read the properties of this type, and reading them changes nothing. */
export const hasReadableProperties = (owner: string): boolean => families.has(owner);

const pureGlobals = new Set([
  "Boolean",
  "Number",
  "String",
  "BigInt",
  "NaN",
  "Infinity",
  "parseInt",
  "parseFloat",
  "isNaN",
  "isFinite",
  "encodeURI",
  "encodeURIComponent",
  "decodeURI",
  "decodeURIComponent",
  "btoa",
  "atob",
]);

/** Whether a global is a constant, or a function from primitives to primitives. */
export const isPureGlobal = (name: string): boolean => pureGlobals.has(name);

/** Whether a global holds only such constants and functions. */
export const isPureNamespace = (name: string): boolean => name === "Math" || name === "Number";
