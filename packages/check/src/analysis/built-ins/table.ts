import type ts from "typescript";
import { trailAt } from "../model/summary.js";
import { NOTHING } from "../model/values.js";
import type { Project } from "../project/project.js";
import { mapMethods, pairListMethods, setMethods } from "./collections.js";
import {
  arrayFunctions,
  bytes,
  consoleFunctions,
  constructors,
  globalFunctions,
  jsonFunctions,
  mapFunctions,
  promiseFunctions,
  promiseMethods,
  readingBytes,
  sendingClone,
} from "./globals.js";
import {
  argument,
  contents,
  converting,
  fresh,
  itself,
  doing,
  writing,
  type Handler,
  type Methods,
} from "./handler.js";
import { arrayMethods, bufferMethods, iteratorMethods, typedArrayMethods } from "./lists.js";
import { familyOf, isTypedArray } from "./names.js";
import { objectFunctions, reflectFunctions } from "./objects.js";
import { ourFunctions } from "./ours.js";
import { regExpMethods, stringMethods } from "./text.js";

const fillingFirst: Handler = (call) => {
  call.frame.log.write(argument(call, 0), trailAt(call.site));
  return argument(call, 0);
};

/** By a family of `names.ts`, or else by the interface. A name that ends in `*` is a prefix. */
const table: Readonly<Record<string, Methods>> = {
  Array: arrayMethods,
  TypedArray: typedArrayMethods,
  Buffer: bufferMethods,
  ArrayBuffer: { slice: fresh, "resize grow transfer*": writing(fresh) },
  DataView: { "get*": fresh, "set*": writing(fresh) },
  Map: mapMethods,
  Set: setMethods,
  WeakRef: { deref: (call) => contents(call) },
  Iterator: iteratorMethods,
  Promise: promiseMethods,
  Date: { "set*": writing(fresh), "*": fresh },
  RegExp: regExpMethods,
  String: stringMethods,
  Value: { "*": converting },
  PairList: pairListMethods,
  Abort: { abort: writing(fresh), throwIfAborted: fresh },
  Object: {
    valueOf: itself,
    "*": doing((call) => call.frame.needsReal(call.receiver, call.site), fresh),
    "hasOwnProperty propertyIsEnumerable": fresh,
  },

  global: globalFunctions,
  ObjectConstructor: objectFunctions,
  Reflect: reflectFunctions,
  ArrayConstructor: arrayFunctions,
  MapConstructor: mapFunctions,
  PromiseConstructor: promiseFunctions,
  JSON: jsonFunctions,
  Console: consoleFunctions,
  Math: { "*": converting },
  NumberConstructor: { "*": fresh },
  StringConstructor: { "*": converting },
  DateConstructor: { "*": converting },
  SymbolConstructor: { "*": fresh },
  BigIntConstructor: { "*": fresh },
  Performance: { now: () => NOTHING },
  Atomics: { "add and compareExchange exchange or store sub xor": fillingFirst, load: fresh },
  Crypto: { getRandomValues: fillingFirst, randomUUID: fresh },
  History: { "pushState replaceState": sendingClone },
  ArrayBufferConstructor: { isView: readingBytes },
  BufferConstructor: {
    from: bytes,
    "alloc* isBuffer": fresh,
    "concat compare byteLength": readingBytes,
  },
  TextDecoder: { decode: readingBytes },
  TextEncoder: { encode: fresh },
};

const indexes = new Map<Methods, Map<string, Handler>>();

function find(methods: Methods | undefined, name: string): Handler | undefined {
  if (!methods) return undefined;
  const index =
    indexes.get(methods) ??
    new Map(
      Object.entries(methods).flatMap(([names, handler]) =>
        names.split(" ").map((each) => [each, handler] as const),
      ),
    );
  indexes.set(methods, index);
  const hasPrefix = ([each]: [string, Handler]): boolean =>
    each.endsWith("*") && name.startsWith(each.slice(0, -1));
  return index.get(name) ?? [...index].find(hasPrefix)?.[1];
}

/** What the method `name` of one of the platform's interfaces does, if the table says. */
export function builtInMethod(owner: string, name: string): Handler | undefined {
  if (name === "postMessage") return sendingClone;
  if (name === "structuredClone") return find(globalFunctions, name);
  const isTypedArrayClass = isTypedArray(owner.replace(/Constructor$/, "")) && !familyOf(owner);
  return find(isTypedArrayClass ? arrayFunctions : table[familyOf(owner) ?? owner], name);
}

/** The built-in that a type is a read-only form of, for a method that the form leaves out. */
export function ownersByShape({ types }: Project, type: ts.Type, name: string): string[] {
  const declarations = types
    .partsOf(type)
    .flatMap((part) => part.getProperties())
    .flatMap((property) => property.declarations ?? []);
  const owners = declarations.map((declaration) => types.platformOwner(declaration) ?? "");
  return owners.filter((owner) => familyOf(owner) && builtInMethod(owner, name)).slice(0, 1);
}

export function builtInConstructor(
  { ts, types }: Project,
  callee: ts.Expression,
): Handler | undefined {
  const name = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  if (!ts.isIdentifier(name) || !types.declarationsOf(name).some((each) => types.isPlatform(each)))
    return undefined;
  if (name !== callee && name.text !== "Intl" && name.text !== "Temporal") return undefined;
  return isTypedArray(name.text) ? bytes : find(constructors, name.text);
}

export function ourFunction(
  { ts, ours, types }: Project,
  callee: ts.Expression,
): Handler | undefined {
  // To resolve every method's name would check its object a second time.
  const mayBeModule = (owner: ts.Expression): boolean => {
    const type = types.of(owner);
    return types.isAny(type) || ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule) !== 0;
  };
  const owner = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
  const isNamed = owner ? ts.isIdentifier(owner) && mayBeModule(owner) : ts.isIdentifier(callee);
  const name = isNamed ? ours.nameOf(callee) : undefined;
  return name === undefined ? undefined : find(ourFunctions, name);
}
