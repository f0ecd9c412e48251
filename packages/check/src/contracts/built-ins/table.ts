import { byName } from "../by-name.js";
import type { Contract, Contracts } from "../contract.js";
import { mapMethods, pairListMethods, setMethods } from "./collections.js";
import { domQueries } from "./dom.js";
import {
  arrayFunctions,
  bytes,
  constructors,
  converting,
  fresh,
  globalFunctions,
  localising,
  mapFunctions,
  promiseFunctions,
  promiseMethods,
  readingBytes,
  regExpMethods,
  sendingClone,
  stringMethods,
  valueMethods,
} from "./globals.js";
import { arrayMethods, bufferMethods, iteratorMethods, typedArrayMethods } from "./lists.js";
import { jsonFunctions, objectFunctions, objectMethods, reflectFunctions } from "./objects.js";

const typedArrays =
  "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64"
    .split(" ")
    .map((element) => `${element}Array`);

/** By the interfaces under which TypeScript and Node declare it, each kind that a view can read. */
const families: Readonly<Record<string, string>> = {
  "Array ReadonlyArray ConcatArray RelativeIndexable IArguments": "Array",
  [typedArrays.join(" ")]: "TypedArray",
  Buffer: "Buffer",
  "ArrayBuffer SharedArrayBuffer": "ArrayBuffer",
  DataView: "DataView",
  "Map ReadonlyMap WeakMap": "Map",
  "Set ReadonlySet WeakSet": "Set",
  WeakRef: "WeakRef",
  "Iterator IteratorObject IterableIterator Generator": "Iterator",
  "ArrayIterator MapIterator SetIterator StringIterator RegExpStringIterator": "Iterator",
  "AsyncIterator AsyncIteratorObject AsyncIterableIterator AsyncGenerator": "Iterator",
  "URLSearchParamsIterator HeadersIterator FormDataIterator": "Iterator",
  "Promise PromiseLike": "Promise",
  Date: "Date",
  RegExp: "RegExp",
  String: "String",
  "Number Boolean BigInt Symbol Intl Intl.* Temporal Temporal.* URL Blob": "Value",
  "URLSearchParams Headers FormData": "PairList",
  "AbortController AbortSignal": "Abort",
  Object: "Object",
};

export const familyOf = (owner: string): string | undefined => byName(families, owner);

const writing: Contract = { writes: "this", result: "new" };

/** By a family, or else by the interface. */
export const builtIns: Readonly<Record<string, Contracts>> = {
  Array: arrayMethods,
  TypedArray: typedArrayMethods,
  Buffer: bufferMethods,
  ArrayBuffer: { slice: fresh, "resize grow transfer*": writing },
  DataView: { "get*": {}, "set*": writing },
  Map: mapMethods,
  Set: setMethods,
  WeakRef: { deref: { result: "this.*" } },
  Iterator: iteratorMethods,
  Promise: promiseMethods,
  Date: { "set*": writing, "toLocale*": localising, "*": fresh },
  RegExp: regExpMethods,
  String: stringMethods,
  Value: valueMethods,
  PairList: pairListMethods,
  Abort: { abort: writing, throwIfAborted: {} },
  Object: objectMethods,

  global: globalFunctions,
  ObjectConstructor: objectFunctions,
  Reflect: reflectFunctions,
  ArrayConstructor: arrayFunctions,
  [typedArrays.map((name) => `${name}Constructor`).join(" ")]: arrayFunctions,
  MapConstructor: mapFunctions,
  PromiseConstructor: promiseFunctions,
  JSON: jsonFunctions,
  // The console changes none of the program's objects, but may print a view differently.
  Console: { "*": { needsAllReal: "0+" } },
  "Math StringConstructor DateConstructor": { "*": converting },
  "NumberConstructor SymbolConstructor BigIntConstructor": { "*": fresh },
  Performance: { now: {} },
  Atomics: {
    "add and compareExchange exchange or store sub xor": { writes: "0" },
    load: readingBytes,
  },
  Crypto: { getRandomValues: { writes: "0", result: "0" }, randomUUID: {} },
  History: { "pushState replaceState": sendingClone },
  ArrayBufferConstructor: { isView: readingBytes },
  BufferConstructor: {
    from: bytes,
    "allocUnsafe* isBuffer": fresh,
    "alloc concat compare byteLength": readingBytes,
  },
  TextDecoder: { decode: { special: "decode" } },
  TextEncoder: { encode: fresh, encodeInto: { writes: "1", result: "new" } },
};

/** What these do is the same on any of the platform's objects. */
const anywhere: Contracts = {
  postMessage: sendingClone,
  structuredClone: globalFunctions.structuredClone!,
};

/** What the method `name` of one of the platform's interfaces does, if the table says. */
export const builtInMethod = (owner: string, name: string): Contract | undefined =>
  byName(anywhere, name) ??
  byName(byName(builtIns, familyOf(owner) ?? owner), name) ??
  byName(byName(domQueries, owner), name);

export const builtInConstructor = (name: string): Contract | undefined =>
  typedArrays.includes(name) ? bytes : byName(constructors, name);
