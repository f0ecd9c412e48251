export type Key = string | symbol;
export type Fn = (this: unknown, ...args: unknown[]) => unknown;
export type Class = new (...args: unknown[]) => object;

export const isFunction = (value: unknown): value is Fn => typeof value === "function";

export const isObject = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

/** An own data property. Never runs a getter. */
export const ownValue = (object: object, key: Key): unknown =>
  Reflect.getOwnPropertyDescriptor(object, key)?.value;

/** The object and its prototypes, nearest first. */
export function chainOf(start: object | null): object[] {
  const chain: object[] = [];
  for (let level = start; level; level = Reflect.getPrototypeOf(level)) chain.push(level);
  return chain;
}

/** The own or inherited property that a read of `key` finds. */
export function lookUp(start: object | null, key: Key): PropertyDescriptor | undefined {
  return start
    ? (Reflect.getOwnPropertyDescriptor(start, key) ?? lookUp(Reflect.getPrototypeOf(start), key))
    : undefined;
}

/** Whether this is a hidden own value that stands in front of the getter which computed it. */
export function isCacheSlot(object: object, key: Key): boolean {
  const inherited = lookUp(Reflect.getPrototypeOf(object), key);
  if (!inherited?.get || inherited.set) return false;
  return !Object.prototype.propertyIsEnumerable.call(object, key);
}

/** The name of a class, or of an object's class, without running a getter. */
export function classNameOf(object: object): string {
  const type: unknown = isFunction(object) ? object : lookUp(object, "constructor")?.value;
  const name = isFunction(type) ? ownValue(type, "name") : undefined;
  return typeof name === "string" && name !== "" ? name : "Object";
}

/** Recognises promises from any realm, and their views. Other thenables may act on `then`. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) &&
  // The global class may be a replacement, as under zone.js.
  (lookUp(value, Symbol.toStringTag)?.value === "Promise" || value instanceof Promise);
