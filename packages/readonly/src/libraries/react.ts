// React's objects are plain ones, marked by a symbol under `$$typeof`.
import { ownValue } from "@constguard/core";
import type { Entry } from "./entry.js";

function markedAs(...kinds: string[]): Entry["recognises"] {
  const marks: unknown[] = kinds.map((kind) => Symbol.for(`react.${kind}`));
  return (object) => marks.includes(ownValue(object, "$$typeof"));
}

/** Asked of each plain object at its first view. A read is quicker than `in`. */
export function mayBeOfReact(object: { readonly $$typeof?: unknown }): boolean {
  try {
    return object.$$typeof !== undefined;
  } catch {
    // Another library's proxy may reject keys that it does not know.
    return false;
  }
}

export const react: Entry[] = [
  {
    recognises: markedAs("element", "transitional.element"),
    // The development build notes here where an element was made, and that it has been checked.
    mutable: ["_store", "_owner", "_debugInfo", "_debugStack", "_debugTask"],
  },
  {
    // React tells components apart by identity, and keeps a context's current value in the context.
    recognises: markedAs("context", "provider", "consumer", "memo", "forward_ref", "lazy"),
    mutable: true,
  },
];
