import { ReadonlyError } from "@constguard/readonly";
import { expect, test } from "vitest";
import { viewOf } from "./support.js";

// The table lists readers only, and refuses the rest. This is the other half: a method that is
// refused and is not named here is new in this runtime, and needs a decision.
const none = /^$/;
const pairWriters = /^(append|delete|set|sort)$/;
const byteWriters = /^(copyWithin|fill|reverse|sort|set|setFromBase64|setFromHex)$/;
const bodyReaders = /^(arrayBuffer|blob|bytes|formData|json|text|textStream)$/;
const advancing = /^(next|return|throw)$/;

const { Temporal, Float16Array } = globalThis as any;
const intl = Object.getOwnPropertyNames(Intl).filter((name) => /^[A-Z]/.test(name));
const typedArrays = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
  Float16Array,
];
const now = Temporal?.Now.zonedDateTimeISO();

const samples: [object, RegExp][] = [
  [[], /^(copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/],
  [new Map(), /^(clear|delete|set|getOrInsert|getOrInsertComputed)$/],
  [new Set(), /^(add|clear|delete)$/],
  [new WeakMap(), /^(delete|set|getOrInsert|getOrInsertComputed)$/],
  [new WeakSet(), /^(add|delete)$/],
  [new WeakRef({}), none],
  [
    new Date(),
    /^set(UTC)?(Date|FullYear|Hours|Milliseconds|Minutes|Month|Seconds)$|^set(Time|Year)$/,
  ],
  [/a/, /^compile$/],
  [new AggregateError([]), none],
  [Promise.resolve(), none],
  ...["", 0, true, 0n, Symbol()].map((it): [object, RegExp] => [Object(it), none]),
  ...typedArrays.filter(Boolean).map((type): [object, RegExp] => [new type(0), byteWriters]),
  [Buffer.alloc(0), RegExp(`${byteWriters.source}|^write|Write$|^swap(16|32|64)$`)],
  [new ArrayBuffer(0), /^(resize|transfer|transferToFixedLength)$/],
  [new SharedArrayBuffer(0), /^grow$/],
  [new DataView(new ArrayBuffer(0)), /^set(Big)?(Int|Uint|Float)\d+$/],
  [(function* () {})(), advancing],
  [new URL("https://example.com"), none],
  [new URLSearchParams(), pairWriters],
  [new Headers(), pairWriters],
  [new AbortController().signal, /^dispatchEvent$/],
  [new Event("a"), /^(initEvent|preventDefault|stopPropagation|stopImmediatePropagation)$/],
  [new Blob([]), none],
  [new FormData(), pairWriters],
  [new AbortController(), /^abort$/],
  [new Request("https://example.com"), bodyReaders],
  [new Response(), bodyReaders],
  [new TextDecoder(), none],
  [new TextEncoder(), none],
  [new Intl.Segmenter().segment(""), none],
  ...intl.map((name): [object, RegExp] => [
    new (Intl as any)[name]("en", name === "DisplayNames" ? { type: "region" } : {}),
    none,
  ]),
  ...(now
    ? [
        now,
        now.toInstant(),
        now.toPlainDate(),
        now.toPlainTime(),
        now.toPlainDateTime(),
        now.since(now),
        now.toPlainDate().toPlainMonthDay(),
        now.toPlainDate().toPlainYearMonth(),
      ]
    : []
  ).map((it): [object, RegExp] => [it, none]),
];

function methodsOf(sample: object) {
  const wellKnown = Object.getOwnPropertyNames(Symbol).map((name) => Reflect.get(Symbol, name));
  const keys = new Set<string | symbol>();
  for (
    let level = Object.getPrototypeOf(sample);
    level !== Object.prototype;
    level = Object.getPrototypeOf(level)
  ) {
    // Iterator helpers work on any object, by calling `next`.
    if (level === Object.getPrototypeOf(Object.getPrototypeOf([].values()))) continue;
    for (const key of Reflect.ownKeys(level)) {
      const isPublic = typeof key === "string" ? key !== "constructor" : wellKnown.includes(key);
      if (isPublic && typeof Object.getOwnPropertyDescriptor(level, key)!.value === "function")
        keys.add(key);
    }
  }
  return [...keys];
}

function isRefused(sample: object, key: string | symbol) {
  try {
    viewOf(sample)[key]();
    return false;
  } catch (error) {
    // A reader may well complain that it has no arguments.
    return error instanceof ReadonlyError;
  }
}

test.each(
  samples.map(
    ([sample, writers]) => [Object.prototype.toString.call(sample), sample, writers] as const,
  ),
)("every method of %s is classified", (_, sample, writers) => {
  const methods = methodsOf(sample);
  expect(methods).not.toEqual([]);
  expect(methods.filter((key) => isRefused(sample, key))).toEqual(
    methods.filter((key) => writers.test(String(key))),
  );
});
