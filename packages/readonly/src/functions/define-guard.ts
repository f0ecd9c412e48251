import {
  checkOptions,
  classNameOf,
  declareMutable,
  declareReaders,
  isFunction,
  isObject,
  mentionsName,
  type Exemption,
  type Fn,
  type Key,
} from "@constguard/core";

export interface GuardOptions<T> {
  /** The methods that change nothing. They run on the real object, and the others are refused. */
  readers: readonly (keyof T & (string | symbol))[];
  /** The fields to treat as `@mutable`, private ones included, or `true` for the whole class. */
  mutable?: readonly (string | symbol)[] | true;
}

const isKeyList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((key) => ["string", "symbol"].includes(typeof key));

const isExemption = (value: unknown): boolean => value === true || isKeyList(value);

function checkReaders(user: string, type: Fn, readers: readonly Key[]): void {
  // A method that is an own field has no trace on the prototype, only in the class's text.
  const isInText = (key: Key): boolean => typeof key === "string" && mentionsName(type, key);
  const isMember = (key: Key): boolean => key in type.prototype || isInText(key);
  const unknown = readers.find((key) => !isMember(key));
  if (unknown !== undefined) throw new TypeError(`${user}: it has no method ${String(unknown)}.`);
}

/**
 * Teaches the guards a class that you cannot decorate, and its subclasses. `mutable` exempts the
 * fields in which it keeps caches, or the whole class. `readers` is for a class that hides its
 * state: those methods and its getters run on the real object, and other methods are refused.
 *
 * @example
 * ```ts
 * class Version {
 *   private text?: string;
 *   toString(): string {
 *     return (this.text ??= "1.0");
 *   }
 * }
 * defineGuard(Version, { mutable: ["text"] });
 * console.log(asReadonly(new Version()).toString()); // 1.0
 * ```
 */
export function defineGuard<T extends object>(
  type: { prototype: T } & NewableFunction,
  options:
    GuardOptions<T> | (Partial<GuardOptions<T>> & { mutable: readonly (string | symbol)[] | true }),
): void {
  if (!isFunction(type) || !isObject(type.prototype) || !Object.getPrototypeOf(type.prototype)) {
    throw new TypeError("defineGuard() needs a class.");
  }
  const user = `defineGuard(${classNameOf(type)})`;
  const { readers, mutable } = checkOptions<{ readers: Key[]; mutable: Exemption }>(
    user,
    {
      readers: ["a list of method names", isKeyList],
      mutable: ["true, or a list of field names", isExemption],
    },
    options,
  );
  if (!readers && !mutable) {
    throw new TypeError(`${user} needs { readers }, which may be empty, or { mutable }.`);
  }
  if (readers) {
    checkReaders(user, type, readers);
    declareReaders(type.prototype, [...readers]);
  }
  if (mutable) declareMutable(type.prototype, mutable === true || [...mutable]);
}
