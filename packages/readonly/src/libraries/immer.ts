import { faceOf, NO_STATE } from "./face.js";

const DRAFT = Symbol.for("immer-state");

function isDraft(object: { [DRAFT]?: unknown }): boolean {
  try {
    return typeof object[DRAFT] === "object";
  } catch {
    // Another library's proxy may reject keys that it does not know.
    return false;
  }
}

/** A draft swaps each child for a draft at its first read, so a record must read them too. */
export function draftHolder(object: object): object | undefined {
  if (!isDraft(object)) return undefined;
  // The draft of a Map or a Set is no proxy, and has only Immer's bookkeeping in its properties.
  if (object instanceof Map || object instanceof Set) return NO_STATE;
  return faceOf(
    object,
    {
      keys: () => Reflect.ownKeys(object),
      read: (key) => Reflect.get(object, key),
      // constguard-ignore no-argument-write -- only putting a change back runs this
      write: (key, value) => Reflect.set(object, key, value),
      remove: (key) => Reflect.deleteProperty(object, key),
    },
    (key) => Object.hasOwn(object, key),
  );
}
