import { ownValue } from "./objects.js";
import { deferredBuilders, linkOf } from "./view-registry.js";

type Replace = (part: unknown) => unknown;

/** Whether this is an array, a plain object, a Map or a Set. */
export function isContainer(object: object): boolean {
  if (Array.isArray(object) || object instanceof Map || object instanceof Set) return true;
  const prototype = Reflect.getPrototypeOf(object);
  return !prototype || !Reflect.getPrototypeOf(prototype);
}

/**
 * The entries keep their order, so if one key changes they are all put in afresh.
 *
 * @mutates collection
 */
function replaceEntries(collection: Map<unknown, unknown> | Set<unknown>, replace: Replace): void {
  const before = [...collection.entries()].flat();
  const after = before.map(replace);
  if (after.every((part, at) => Object.is(part, before[at]))) return;
  collection.clear();
  for (let at = 0; at < after.length; at += 2) {
    if (collection instanceof Map) collection.set(after[at], after[at + 1]);
    else collection.add(after[at]);
  }
}

/**
 * Replaces an object's entries or own values in place. Returns false if one of them is frozen.
 *
 * @mutates object
 */
export function replaceParts(object: object, replace: Replace): boolean {
  if (object instanceof Map || object instanceof Set) {
    replaceEntries(object, replace);
    return true;
  }
  let isComplete = true;
  for (const key of Object.keys(object)) {
    const part = ownValue(object, key);
    const value = replace(part);
    if (Object.is(value, part)) continue;
    const wasReplaced = Reflect.defineProperty(object, key, { value });
    isComplete &&= wasReplaced;
  }
  return isComplete;
}

/** Whether this is an object that can be looked at. To look at a `deferred()` stand-in builds it. */
export const isBuiltObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !deferredBuilders.has(value);

/**
 * Gives what `replace` makes of an object. Where that is the object itself, and it is an array, a
 * plain object, a Map or a Set, its parts are replaced in the same way, in place.
 * @mutates root
 */
export function replaceDeep(root: unknown, replace: (value: object) => unknown): unknown {
  const kept = new Set<object>();
  const visit = (value: unknown): unknown => {
    if (!isBuiltObject(value)) return value;
    const result = replace(value);
    if (result === value && !linkOf(value)) kept.add(value);
    return result;
  };
  const result = visit(root);
  for (const object of kept) {
    if (isContainer(object)) replaceParts(object, visit);
  }
  return result;
}
