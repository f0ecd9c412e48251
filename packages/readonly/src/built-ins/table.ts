import { isFunction, lookUp, type Key } from "@constguard/core";
import { INSPECT } from "../model/inspect.js";
import { nameOf } from "../model/route.js";
import type { BuiltIn, Getter, Reader } from "../model/view.js";
import { arrayBuffer } from "./array-buffer.js";
import { arrayReaders } from "./array.js";
import { buffer, dataView, typedArray } from "./bytes.js";
import { lookUpReaders, map, set } from "./collections.js";
import { Cursor } from "./cursor.js";
import { date } from "./date.js";
import { fresh, generic, onSource, part, reader } from "./reader.js";
import { regExp } from "./regexp.js";
import {
  abortController,
  abortSignal,
  blob,
  event,
  message,
  pairList,
  textDecoder,
  url,
} from "./web.js";

export function readerOf({ readers }: BuiltIn, key: Key): Reader | undefined {
  // Past the depth that is to be printed, the hook of a URL returns the URL itself.
  if (key === INSPECT) return part;
  return Object.entries(readers).find(([names]) => RegExp(`^(${names})$`).test(nameOf(key)))?.[1];
}

// `Object.prototype.toString` finds these names in a slot that a proxy lacks.
const tagged = (tag: string): readonly [Key, Getter] => [
  Symbol.toStringTag,
  (view) => Reflect.get(view.source, Symbol.toStringTag) ?? tag,
];

const boxed = (tag: string): [string, BuiltIn] => [
  tag,
  {
    readers: {
      "valueOf|to(Locale)?String|to(Fixed|Precision|Exponential)|Symbol.toPrimitive": fresh,
      // A String's other methods work on anything that has a `toString`.
      ...(tag === "String" && { ".*": generic }),
    },
    // `JSON.stringify` looks for the slot too, but asks `toJSON` first.
    getters: [tagged(tag), ["toJSON", (view) => () => view.source.valueOf()]],
  },
];

const promise: BuiltIn = {
  readers: {
    "catch|finally": generic,
    then: reader((view, method, [onValue, onError]) =>
      method.call(
        view.source,
        (value: unknown) => {
          const guarded = view.guard(value, "then()");
          return isFunction(onValue) ? onValue(guarded) : guarded;
        },
        (error: unknown) => {
          const guarded = view.guard(error, "catch()");
          if (isFunction(onError)) return onError(guarded);
          throw guarded;
        },
      ),
    ),
  },
};

const iterator: BuiltIn = {
  readers: { "Symbol.iterator|Symbol.asyncIterator": generic },
  refusal: "stored-iterator",
  // What a getter returns is taken to be new, and so is the caller's to use up.
  reached: (view, parent, step) =>
    parent && lookUp(parent.source, step as Key)?.get
      ? new Cursor(view.source as Iterator<unknown>, (value) => view.guard(value, "next()"))
      : view.proxy,
};

const only = (names: string, how: Reader = fresh): BuiltIn => ({ readers: { [names]: how } });

const weakRef: BuiltIn = {
  readers: { deref: part },
  contents: { read: (source) => [WeakRef.prototype.deref.call(source)] },
};

/** By the name of the class. Each family of `Intl`, `Temporal` and iterators has one entry. */
export const builtIns: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ["Array", { readers: arrayReaders, isGeneric: true }],
  ["Map", map],
  ["Set", set],
  ["WeakMap", { readers: lookUpReaders }],
  ["WeakSet", { readers: lookUpReaders }],
  ["WeakRef", weakRef],
  ["Date", date],
  ["RegExp", regExp],
  [
    "Error",
    {
      ...only("toString", generic),
      isGeneric: true,
      // V8 finds the stack only on the real object.
      getters: [tagged("Error"), ["stack", (view) => view.guard((view.source as Error).stack)]],
    },
  ],
  ["Promise", promise],
  ...["String", "Number", "Boolean", "BigInt", "Symbol"].map(boxed),
  ["TypedArray", typedArray],
  ["Buffer", buffer],
  ["ArrayBuffer", arrayBuffer(() => ArrayBuffer)],
  ["SharedArrayBuffer", arrayBuffer(() => SharedArrayBuffer)],
  ["DataView", dataView],
  ["Iterator", iterator],
  ["URL", url],
  ["URLSearchParams", pairList],
  ["Headers", pairList],
  ["FormData", pairList],
  ["AbortController", abortController],
  ["AbortSignal", abortSignal],
  ["Event", event],
  ["Blob", blob],
  ["Request", message],
  ["Response", message],
  ["TextDecoder", textDecoder],
  // `encodeInto` writes to its argument, so a view there must not be unwrapped.
  ["TextEncoder", only("encode|encodeInto", reader(onSource))],
  ["Segments", only("containing|Symbol.iterator")],
  [
    "Intl",
    only(
      "format(Range)?(ToParts)?|select(Range)?|of|segment|resolvedOptions|m(ax|in)imize|toString|get(Calendars|Collations|HourCycles|NumberingSystems|TextInfo|TimeZones|WeekInfo)",
    ),
  ],
  [
    "Temporal",
    only(
      "abs|add|equals|negated|round|since|startOfDay|subtract|total|until|valueOf|getTimeZoneTransition|with(Calendar|PlainTime|TimeZone)?|to(JSON|(Locale)?String|Instant|Plain(Date|Time|DateTime|MonthDay|YearMonth)|ZonedDateTime(ISO)?)",
    ),
  ],
]);
