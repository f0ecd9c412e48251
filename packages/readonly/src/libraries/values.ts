// Libraries of values, which need no more than `defineGuard` can say.
import { lookUp, ownValue, type Key } from "@constguard/core";
import { having, type Entry } from "./entry.js";
import { NO_STATE } from "./face.js";

export const moment: Entry[] = [
  { recognises: having("_isAMomentObject"), mutable: ["_isValid", "_pf", "_isDSTShifted"] },
  // A duration, which has no cache.
  { recognises: having("_bubble", "humanize"), mutable: [] },
  // A locale, which all moments share.
  { recognises: having("longDateFormat", "monthsParse", "relativeTime"), mutable: true },
];

export const luxon: Entry[] = [
  { recognises: having("isLuxonDateTime"), mutable: ["weekData", "localWeekData"] },
  // A locale and a zone.
  { recognises: having("listingMode", "dtFormatter", "numberFormatter"), mutable: true },
  { recognises: having("offsetName", "formatOffset", "isUniversal"), mutable: true },
];

/** An error of zod 4 makes these methods when they are first read. */
const LAZY_METHODS: readonly Key[] = ["format", "flatten", "toString"];

export const zod: Entry[] = [
  // A schema never changes: each method returns a new one.
  { recognises: having("_zod", "safeParse"), mutable: true },
  { recognises: having("_def", "_parse", "safeParse"), mutable: true },
  {
    recognises: having("_zod", "issues"),
    mutable: ["_zod", ...LAZY_METHODS],
    shell: { create: () => new Error(), isInternal: (key) => LAZY_METHODS.includes(key) },
  },
];

/** A failed `safeParse` gives a plain object, whose `error` getter stores what it makes. */
export const isParseErrorCache = (object: object, key: Key): boolean =>
  key === "_error" && ownValue(object, "success") === false && !!lookUp(object, "error")?.get;

const BSON_VALUES: readonly unknown[] = ["ObjectId", "ObjectID", "Decimal128", "Long", "Timestamp"];

function isBsonValue(object: object): boolean {
  const mark = lookUp(object, "_bsontype");
  if (!mark || ownValue(object, "_bsontype")) return false;
  const type: unknown = Reflect.get(object, "_bsontype");
  // A UUID is the one Binary that is not meant to be written to.
  return BSON_VALUES.includes(type) || (type === "Binary" && "toHexString" in object);
}

// Their bytes go to native code, which takes no view.
export const bson: Entry[] = [{ recognises: isBsonValue, mutable: true }];

// A key of `node:crypto` never changes, but fills caches when it is read.
export const nodeCrypto: Entry[] = [
  {
    recognises: (object) => lookUp(object, Symbol.toStringTag)?.value === "KeyObject",
    holder: () => NO_STATE,
  },
];
