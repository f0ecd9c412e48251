import { ownValue } from "./objects.js";
import { deferredBuilders, linkOf } from "./view-registry.js";

function replaceParts(container: object, replace: (part: unknown) => unknown): void {
  const prototype = Reflect.getPrototypeOf(container);
  if (container instanceof Map || container instanceof Set) {
    const before = [...container.entries()].flat();
    const after = before.map(replace);
    if (after.every((part, at) => Object.is(part, before[at]))) return;
    container.clear();
    for (let at = 0; at < after.length; at += 2) {
      if (container instanceof Map) container.set(after[at], after[at + 1]);
      else container.add(after[at]);
    }
  } else if (Array.isArray(container) || !prototype || !Reflect.getPrototypeOf(prototype)) {
    for (const key of Object.keys(container)) {
      const part = ownValue(container, key);
      const value = replace(part);
      if (!Object.is(value, part)) Reflect.defineProperty(container, key, { value });
    }
  }
}

/**
 * Gives what `replace` makes of an object. Where that is the object itself, and it is an array, a
 * plain object, a Map or a Set, its parts are replaced in the same way, in place.
 */
export function replaceDeep(root: unknown, replace: (value: object) => unknown): unknown {
  const kept = new Set<object>();
  const visit = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null || deferredBuilders.has(value)) return value;
    const result = replace(value);
    if (result === value && !linkOf(value)) kept.add(value);
    return result;
  };
  const result = visit(root);
  for (const container of kept) replaceParts(container, visit);
  return result;
}
