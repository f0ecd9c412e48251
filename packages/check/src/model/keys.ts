// The keys under which a thing holds others, apart from the names of its properties.

/** Every element or property. */
export const ANY = "*";
/** Where an assignment with a computed key stores. Unlike `push`, it may replace what was there. */
export const COMPUTED = "[]";
/** Everything below an object. It ends a path that has grown too long. */
export const DEEP = "**";
export const MAP_KEY = "<key>";
export const MAP_VALUE = "<value>";
/** The older objects that a shallow copy was made from. */
export const COPIED = "<copied>";
/** Set once a loop has put new objects in the places of a collection's elements. */
export const REPLACED = "<replaced>";
/** The same for one property of the many objects that a thing stands for. */
export const replacedKey = (key: string): string => REPLACED + key;
/** What a generator returns, which is not among its elements. */
export const RETURNED = "<returned>";

/** The key of just one of the things under `key`, as `list[i]` and `map.get(k)` read. */
export const oneOf = (key: string): string => `${key}?`;
export const ONE = oneOf(ANY);
export const ONE_VALUE = oneOf(MAP_VALUE);

/** The reverse of `oneOf`. */
export const allOf = (key: string): string =>
  key === ONE ? ANY : key === ONE_VALUE ? MAP_VALUE : key;

const ELEMENT_KEYS = new Set([ANY, ONE, COMPUTED, DEEP, MAP_KEY, MAP_VALUE, ONE_VALUE]);

export const isElementKey = (key: string): boolean => ELEMENT_KEYS.has(key);

export const isPosition = (key: string): boolean => /^\d+$/.test(key);

/** Whether the cell holds the object's contents, and not a note about it. */
export const isContentKey = (key: string): boolean =>
  key !== COPIED && key !== RETURNED && !key.startsWith(REPLACED);
