// An object's state in a form that is easy to work with. Only objects that have changed need it.
import type { Key } from "@constguard/core";
import { isSameContents, keptContentsOf, type Contents } from "./contents.js";
import type { Layout } from "./layout.js";
import { storedValue } from "./stored-fields.js";

export interface State {
  readonly prototype: object | null;
  readonly isExtensible: boolean;
  /** In the order of the keys. Of a `@mutable` field only the place is kept. */
  readonly properties: ReadonlyMap<Key, PropertyDescriptor | undefined>;
  /** In the order of the layout's fields. */
  readonly stored: readonly unknown[];
  readonly contents: Contents;
}

export const propertyOf = (
  object: object,
  key: Key | number,
  { mutableKeys }: Layout,
): PropertyDescriptor | undefined =>
  mutableKeys?.has(key as Key) ? undefined : Reflect.getOwnPropertyDescriptor(object, key);

export function stateOf(object: object, layout: Layout): State {
  return {
    contents: keptContentsOf(object, layout.builtIn),
    prototype: Reflect.getPrototypeOf(object),
    isExtensible: Object.isExtensible(object),
    properties: new Map(layout.keysOf(object).map((key) => [key, propertyOf(object, key, layout)])),
    stored: layout.fields.map((field) => storedValue(field, object)),
  };
}

export const isSameValue = (one?: PropertyDescriptor, other?: PropertyDescriptor): boolean =>
  Object.is(one?.value, other?.value) && one?.get === other?.get && one?.set === other?.set;

export const isSameProperty = (one?: PropertyDescriptor, other?: PropertyDescriptor): boolean =>
  isSameValue(one, other) &&
  one?.writable === other?.writable &&
  one?.enumerable === other?.enumerable &&
  one?.configurable === other?.configurable;

/**
 * `original`, with what happened between `before` and `after`. A place that already differed
 * `before` keeps its original value, so that the earlier write is still found.
 */
export function rebase(original: State, before: State, after: State): State {
  const pick = <T>(of: (state: State) => T, isSame: (one: T, other: T) => boolean = Object.is): T =>
    of(isSame(of(original), of(before)) ? after : original);
  const properties = new Map(original.properties);
  for (const key of new Set([...before.properties.keys(), ...after.properties.keys()])) {
    const property = pick((state) => state.properties.get(key), isSameProperty);
    if (property) properties.set(key, property);
    else if (properties.get(key)) properties.delete(key);
  }
  return {
    prototype: pick((state) => state.prototype),
    isExtensible: pick((state) => state.isExtensible),
    properties,
    stored: original.stored.map((_, at) => pick((state) => state.stored[at])),
    contents: pick((state) => state.contents, isSameContents),
  };
}
