import {
  checkOptions,
  classNameOf,
  declareReaders,
  isFunction,
  isObject,
  mentionsName,
  type Key,
} from "@constguard/core";

export interface GuardOptions<T> {
  /** The methods that change nothing. */
  readers: readonly (keyof T & (string | symbol))[];
}

const isKeyList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((key) => ["string", "symbol"].includes(typeof key));

/**
 * Teaches views a class that hides its state and that you cannot decorate. The listed methods and
 * its getters run on the real object, and their results are guarded. Other methods are refused.
 *
 * @example
 * ```ts
 * defineGuard(TextDecoder, { readers: ["decode"] });
 * console.log(asReadonly(new TextDecoder()).encoding); // utf-8
 * ```
 */
export function defineGuard<T extends object>(
  type: { prototype: T } & NewableFunction,
  options: GuardOptions<T>,
): void {
  if (!isFunction(type) || !isObject(type.prototype) || !Object.getPrototypeOf(type.prototype)) {
    throw new TypeError("defineGuard() needs a class.");
  }
  const user = `defineGuard(${classNameOf(type)})`;
  const { readers } = checkOptions<{ readers: Key[] }>(
    user,
    { readers: ["a list of method names", isKeyList] },
    options,
  );
  if (!readers) throw new TypeError(`${user} needs { readers }, which may be empty.`);
  // A method that is an own field has no trace on the prototype, only in the class's text.
  const isInText = (key: Key): boolean => typeof key === "string" && mentionsName(type, key);
  const isMember = (key: Key): boolean => key in type.prototype || isInText(key);
  const unknown = readers.find((key) => !isMember(key));
  if (unknown !== undefined) throw new TypeError(`${user}: it has no method ${String(unknown)}.`);
  declareReaders(type.prototype, [...readers]);
}
