import type { Key } from "@constguard/core";

/** React's development build marks each element that it has checked, under these keys. */
export const isReactBookkeeping = (source: object, key: Key): boolean =>
  typeof key === "string" &&
  key.startsWith("_") &&
  "$$typeof" in source &&
  ["_store", "_owner", "_debug"].some((start) => key.startsWith(start));
