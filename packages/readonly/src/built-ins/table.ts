import { isFunction, isObject, lookUp, type Fn, type Key } from "@constguard/core";
import { INSPECT } from "../model/inspect.js";
import { nameOf } from "../model/route.js";
import { viewBehind } from "../model/scope.js";
import type { BuiltIn, Getter, Reader } from "../model/view.js";
import { arrayReaders, callbackReaders } from "./array.js";
import { lookUpReaders, map, set } from "./collections.js";
import { Cursor } from "./cursor.js";
import { fresh, generic, onSource, part, reader, visiting } from "./reader.js";
import { regExp } from "./regexp.js";
import { arrayBuffer, date } from "./twins.js";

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

// Even a shallow view must guard another window on its own elements.
const sameBytes = reader((view, method, args) => {
  const window = onSource(view, method, args) as object;
  return view.guard(view.viewOf(window)!.proxy, `${method.name}()`);
});

const typedArrayReaders: BuiltIn["readers"] = {
  ...callbackReaders,
  "filter|find(Last)?": visiting,
  subarray: sameBytes,
  "values|Symbol.iterator": arrayReaders["values|Symbol.iterator"]!,
  "at|entries|includes|indexOf|join|keys|lastIndexOf|slice|with|to(LocaleString|String|Reversed|Sorted)":
    fresh,
};

const buffer: BuiltIn = {
  readers: {
    // Unlike other typed arrays, a Buffer shares its memory with its slices.
    slice: sameBytes,
    copy: reader((view, method, [target, ...rest], entry) => {
      const written = viewBehind(target);
      written?.refuse("readonly", "copy into", entry);
      return onSource(view, method, [written?.source ?? target, ...rest]);
    }),
    "read(Big)?(U?[Ii]nt(8|16|32|64)?|Float|Double)([BL]E)?|(ascii|base64(url)?|hex|latin1|ucs2|utf8)Slice|compare|equals|inspect|toJSON":
      fresh,
    ...typedArrayReaders,
  },
};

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

const pairList: BuiltIn = {
  readers: {
    forEach: visiting,
    "get|getAll|getSetCookie|has|keys|values|entries|toString|Symbol.iterator": fresh,
  },
  contents: {
    read: (source) => [...(source as Headers)].flat(),
    write(source, contents) {
      const list = source as Headers;
      for (const name of [...list.keys()]) list.delete(name);
      for (let at = 0; at < contents.length; at += 2) {
        list.append(contents[at] as string, contents[at + 1] as string);
      }
    },
  },
};

// An event leads back to its target. A listener keeps one wrapper, so that it can be removed.
const listeners = new WeakMap<object, Fn>();

const abortSignal: BuiltIn = {
  readers: {
    throwIfAborted: reader((view) => {
      const signal = view.proxy as AbortSignal;
      if (signal.aborted) throw signal.reason;
    }),
    "(add|remove)EventListener": reader((view, method, [type, listener, ...rest]) => {
      if (isObject(listener) && !listeners.has(listener)) {
        listeners.set(listener, (event) => {
          const guarded = view.guard(event, "addEventListener()") as Event;
          if (isFunction(listener)) listener.call(view.proxy, guarded);
          else (listener as EventListenerObject).handleEvent(guarded);
        });
      }
      return method.call(view.source, type, listeners.get(listener as object) ?? listener, ...rest);
    }),
  },
};

const only = (names: string, how: Reader = fresh): BuiltIn => ({ readers: { [names]: how } });

/** By the name of the class. Each family of `Intl`, `Temporal` and iterators has one entry. */
export const builtIns: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ["Array", { readers: arrayReaders, isGeneric: true }],
  ["Map", map],
  ["Set", set],
  ["WeakMap", { readers: lookUpReaders }],
  ["WeakSet", { readers: lookUpReaders }],
  ["WeakRef", only("deref", part)],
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
  ["TypedArray", { readers: { ...typedArrayReaders, "to(Base64|Hex)": fresh } }],
  ["Buffer", buffer],
  ["ArrayBuffer", arrayBuffer(() => ArrayBuffer)],
  ["SharedArrayBuffer", arrayBuffer(() => SharedArrayBuffer)],
  ["DataView", only("get(Big)?(Int|Uint|Float)(8|16|32|64)")],
  ["Iterator", iterator],
  [
    "URL",
    {
      ...only("toString|toJSON"),
      contents: {
        read: (source) => [(source as URL).href],
        write: (source, [href]) => Reflect.set(source, "href", href),
      },
    },
  ],
  ["URLSearchParams", pairList],
  ["Headers", pairList],
  ["AbortSignal", abortSignal],
  ["Event", only("composedPath", part)],
  ["Blob", only("arrayBuffer|bytes|slice|stream|text(Stream)?")],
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
