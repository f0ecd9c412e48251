import {
  chainOf,
  isFunction,
  isNative,
  nativeNameOf,
  ownValue,
  type Fn,
  type Key,
} from "@constguard/core";
import type { Level } from "../model/view.js";
import { builtIns } from "../built-ins/table.js";

// Recognised by name and not by identity, so that another realm's classes count too.
function systemName(prototype: object): string | undefined {
  const [type, tag, next] = ["constructor", Symbol.toStringTag, "next"].map((key) =>
    ownValue(prototype, key),
  );
  const tagText = typeof tag === "string" ? tag : "";
  if (isFunction(next) && (isNative(next) || /Iterator$/.test(tagText))) return "Iterator";
  // What `Intl.Segmenter` returns has no class and no tag.
  const containing = ownValue(prototype, "containing");
  if (isFunction(containing) && nativeNameOf(containing) === "containing") return "Segments";
  if (!isFunction(type)) return;
  // It may be a replacement with another name, as under zone.js.
  if ((type as object) === Promise) return "Promise";
  const family = /^(Intl|Temporal)(?=\.)/.exec(tagText)?.[0];
  const name = ownValue(type, "name");
  if (family || typeof name !== "string") return family;
  // Node writes its web classes in JavaScript. A nameless native is only a proxy of a class.
  const isPlatformClass =
    nativeNameOf(type) === name ||
    ((tag === name || builtIns.has(name)) && Reflect.get(globalThis, name) === type);
  return isPlatformClass ? name : undefined;
}

/** The levels from `start` up, but for the roots, whose methods work on any object. */
export const levelsFrom = (start: object | null): Level[] =>
  chainOf(start)
    .map((object) => ({ object, system: systemName(object) }))
    .filter(({ system }) => system !== "Object" && system !== "Function");

/** The key under which the platform has this very function. A subclass may have it under another. */
export function platformKeyOf(levels: readonly Level[], fn: Fn, foundAs: Key): Key | undefined {
  const platform = levels.filter(({ system }) => system);
  const keys = [foundAs, ...platform.flatMap(({ object }) => Reflect.ownKeys(object))];
  return keys.find((key) => platform.some(({ object }) => ownValue(object, key) === fn));
}
