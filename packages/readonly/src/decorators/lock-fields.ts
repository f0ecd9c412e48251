import {
  chainOf,
  classNameOf,
  ownRules,
  settings,
  type Class,
  type Construction,
} from "@constguard/core";
import { describe, lockedFields, type Fields } from "./fields.js";

const fieldsByClass = new WeakMap<object, Fields>();

function readonlyFieldsOf(prototype: object): Fields {
  if (!fieldsByClass.has(prototype)) {
    const rules = chainOf(prototype)
      .reverse()
      .flatMap((level) => [...(ownRules(level) ?? [])]);
    const nearest = [...new Map(rules)];
    const fields = nearest.filter(([, rule]) => rule.stores && rule.constness === "readonly");
    fieldsByClass.set(prototype, new Map(fields));
  }
  return fieldsByClass.get(prototype)!;
}

/**
 * Ends the constructor's freedom, and takes over any field that the compiler defined itself.
 *
 * @mutates instance
 */
export function lockFields(
  { instance, decorated, unfinished }: Construction,
  isSealed = false,
): void {
  const fields = readonlyFieldsOf(decorated.prototype);
  if (!fields.size || lockedFields.has(instance)) return;
  lockedFields.set(instance, fields);
  for (const [key, rule] of fields) {
    const found = rule.stores === "field" && Reflect.getOwnPropertyDescriptor(instance, key);
    // A subclass that declares the field again has yet to define it.
    if (!found || unfinished.some((level) => ownRules(level)?.has(key))) continue;
    const isOurs = !("value" in found);
    const locked = isOurs
      ? { configurable: settings.mode !== "throw" && found.configurable }
      : { ...describe(instance, key, rule, found.value, true), enumerable: found.enumerable };
    if (!Reflect.defineProperty(instance, key, locked) && !isSealed && settings.mode !== "off") {
      const field = `${classNameOf(instance)}.${String(key)}`;
      throw new TypeError(`Cannot guard ${field}: the constructor froze it. Remove the freeze.`);
    }
  }
}

/**
 * Takes over the static fields that some compilers define past their decorators.
 *
 * @mutates decorated
 */
export function lockStatics(decorated: Class): void {
  const original = Reflect.getPrototypeOf(decorated)!;
  for (const [key, rule] of ownRules(original) ?? []) {
    const found = Reflect.getOwnPropertyDescriptor(decorated, key);
    if (rule.stores !== "field" || rule.constness !== "readonly" || !found?.writable) continue;
    const locked = describe(decorated, key, rule, found.value, found.value !== undefined);
    for (const type of [decorated, original]) Reflect.defineProperty(type, key, locked);
  }
}
