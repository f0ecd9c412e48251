import type { Key } from "./objects.js";

// A proxy may report a property as fixed, or itself as closed to new properties, only if its
// target says the same. These keep a stand-in target that far in step with the real object.

/**
 * Call before a trap reports `descriptor` for `key`.
 *
 * @mutates standIn
 */
export function mirrorProperty(
  standIn: object,
  key: Key,
  descriptor: PropertyDescriptor | undefined,
): PropertyDescriptor | undefined {
  if (!descriptor) Reflect.deleteProperty(standIn, key);
  else if (!descriptor.configurable && !Reflect.defineProperty(standIn, key, descriptor)) {
    // Fixed already, with accessor functions that the report must now repeat.
    return Reflect.getOwnPropertyDescriptor(standIn, key);
  }
  return descriptor;
}

/**
 * Call before a trap reports the real object's keys.
 *
 * @mutates standIn
 */
export function mirrorKeys(standIn: object, real: object): Key[] {
  if (!Object.isExtensible(standIn)) {
    for (const key of Reflect.ownKeys(standIn)) {
      if (!Object.hasOwn(real, key)) Reflect.deleteProperty(standIn, key);
    }
  }
  return Reflect.ownKeys(real);
}

/**
 * Call before a trap reports whether the real object is extensible.
 *
 * @mutates standIn
 */
export function mirrorExtensible(standIn: object, real: object, proxy: object): boolean {
  if (Object.isExtensible(real)) return true;
  if (Object.isExtensible(standIn)) {
    Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(proxy));
    Object.preventExtensions(Object.setPrototypeOf(standIn, Reflect.getPrototypeOf(real)));
    mirrorKeys(standIn, real);
  }
  return false;
}
