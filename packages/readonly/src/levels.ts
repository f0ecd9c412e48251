import { chainOf, isFunction, isNative, ownValue, textOf } from "@constguard/core";
import { builtIns } from "./built-ins/table.js";

/** One prototype in an object's chain. */
export interface Level {
  readonly object: object;
  /** Its name, if the language or the platform made it. Such code checks for a real object. */
  readonly system: string | undefined;
}

// Recognised by name and not by identity, so that another realm's classes count too.
function systemName(prototype: object): string | undefined {
  const [type, tag, next] = ["constructor", Symbol.toStringTag, "next"].map((key) =>
    ownValue(prototype, key),
  );
  const tagText = typeof tag === "string" ? tag : "";
  if (isFunction(next) && (isNative(next) || /Iterator$/.test(tagText))) return "Iterator";
  if (!isFunction(type)) return;
  const family = /^(Intl|Temporal)(?=\.)/.exec(tagText)?.[0];
  const name = ownValue(type, "name");
  if (family || typeof name !== "string") return family;
  // Node writes its web classes in JavaScript. A nameless native is only a proxy of a class.
  const isPlatformClass =
    (isNative(type) && textOf(type).includes(name)) ||
    ((tag === name || builtIns.has(name)) && Reflect.get(globalThis, name) === type);
  return isPlatformClass ? name : undefined;
}

/** The levels from `start` up, but for the roots, whose methods work on any object. */
export const levelsFrom = (start: object | null): Level[] =>
  chainOf(start)
    .map((object) => ({ object, system: systemName(object) }))
    .filter(({ system }) => system !== "Object" && system !== "Function");
