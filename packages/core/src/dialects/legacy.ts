import { declaredPrototype } from "../decorated-classes.js";
import { classNameOf, isFunction, isObject, type Class, type Fn, type Key } from "../objects.js";
import { CLASS_RULE, ownRules } from "../rules.js";
import { isGeneratedAccessor } from "../source-text/generated-accessors.js";
import { innermost } from "../wrappers.js";
import type { Accessor, Dialect, MemberKind } from "./member.js";

/** A member has a key. A constructor's parameter has none, but it has a position. */
export function isLegacyMemberCall([target, key, position]: unknown[]): boolean {
  const hasKey = typeof key === "string" || typeof key === "symbol";
  return isObject(target) && (hasKey || typeof position === "number");
}

function kindOfMember(target: object, key: Key, descriptor: PropertyDescriptor = {}): MemberKind {
  // An earlier decorator may have made a field into an accessor.
  const stores = ownRules(target)?.get(key)?.stores;
  if (stores) return stores;
  const { get, set, value } = descriptor;
  if (get && set) {
    const isGenerated = isGeneratedAccessor(key, innermost(get), innermost(set as Fn));
    return isGenerated ? "accessor" : "getter";
  }
  if (get) return "getter";
  if (set) return "setter";
  return isFunction(value) ? "method" : "field";
}

function labelOf(kind: MemberKind, target: object, key: Key): string {
  if (kind === "class") return `the class ${classNameOf(target)}`;
  const place = `${classNameOf(target)}.${String(key)}`;
  return kind === "parameter" ? `a parameter of ${place}` : `the ${kind} ${place}`;
}

export const legacy: Dialect = (args, decorate) => {
  const [target, key = CLASS_RULE, third] = args as [Class, Key?, (PropertyDescriptor | number)?];
  const index = typeof third === "number" ? third : undefined;
  const descriptor = typeof third === "object" && third !== null ? third : undefined;
  const isOnClass = key === CLASS_RULE;
  let kind: MemberKind = "parameter";
  if (index === undefined) kind = isOnClass ? "class" : kindOfMember(target, key, descriptor);
  let result: unknown;
  decorate({
    kind,
    key,
    label: labelOf(kind, target, key),
    index,
    isStatic: !isOnClass && isFunction(target),
    isPrivate: false,
    holder: isOnClass ? declaredPrototype(target.prototype) : target,
    wrapFunction(wrap) {
      const slot = kind === "getter" ? "get" : "value";
      result = { ...descriptor, [slot]: wrap(descriptor![slot]) };
    },
    wrapAccessor(wrap) {
      result = { ...descriptor, ...wrap(descriptor as Accessor) };
    },
    answer(build) {
      result = build(args);
    },
  });
  return result;
};
