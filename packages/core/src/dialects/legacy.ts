import { declaredPrototype } from "../decorated-classes.js";
import { classNameOf, isFunction, isObject, type Class, type Fn, type Key } from "../objects.js";
import { CLASS_RULE } from "../rules.js";
import { codeOf, textOf } from "../source-text.js";
import { innermost } from "../wrappers.js";
import { wrapFromParameter } from "./legacy-parameter.js";
import type { Accessor, Dialect, FieldInterceptor, MemberKind } from "./member.js";

/** Babel passes a field's initialiser in its descriptor. */
type Descriptor = PropertyDescriptor & { initializer?: unknown };

export const isLegacyMemberCall = ([target, key, third]: unknown[]): boolean =>
  isObject(target) && (typeof key === "string" || typeof key === "symbol" || third === +third!);

// This dialect shows `accessor x` as a getter and a setter. A compiler's setter gives itself away
// by its storage name or parameter name, or, when minified, by doing nothing but store.
const generatedSetter =
  /accessor_storage|^set[^(]*\((_\w*)\)\s*{\s*(this\.#\S+ = |_\w+\(this, \S+ )\1\b|^set[^(]*\(([\w$]+)\){(this\.#[\w$]+=\3|[\w$]+\(this,[\w$]+,\3(,"f")?\))}$/;

function kindOf(descriptor: Descriptor | undefined): MemberKind {
  if (descriptor?.get) {
    const { set } = descriptor;
    return set && generatedSetter.test(textOf(innermost(set as Fn))) ? "accessor" : "getter";
  }
  return descriptor?.set ? "setter" : isFunction(descriptor?.value) ? "method" : "field";
}

/** Whether the compiler defines this field on each instance, rather than assigning to it. */
function definesField(type: object, key: Key): boolean {
  const name = String(key).replace(/[^\w]/g, "\\$&");
  let members = codeOf(type).replace(/^[^{]*{/, "");
  for (let outer; outer !== members;) members = (outer = members).replace(/{[^{}]*}/g, ";");
  // A symbol has no name in the text, so any computed field may be the one.
  const declared = typeof key === "string" ? name : "\\[[^\\]]+]";
  return (
    RegExp(`(^|;)\\s*${declared}\\s*(=|[;}])`).test(members) ||
    RegExp(`\\(this,\\s*["']${name}["']|(^|[;{}])\\s*["']${name}["']\\s*[=;]`).test(textOf(type))
  );
}

function interceptField(
  target: object,
  key: Key,
  descriptor: Descriptor | undefined,
  field: FieldInterceptor,
): Descriptor | undefined {
  if (isFunction(target)) {
    const value: unknown = Reflect.get(target, key);
    return field.describe(target, value, value !== undefined);
  }
  const isBabel = descriptor && "initializer" in descriptor;
  if (isBabel || definesField(target.constructor, key)) {
    // A class decorator may yet take over, and those run last.
    void Promise.resolve().then(() => field.onHidden(target));
  }
  if (isBabel) return descriptor;
  Object.defineProperty(target, key, {
    configurable: true,
    get: () => undefined,
    set: function set(this: object, value: unknown): void {
      Object.defineProperty(this, key, field.describe(this, value, true, set));
    },
  });
}

export const legacy: Dialect = (args, decorate) => {
  const [target, key = CLASS_RULE, third] = args as [Class, Key?, (Descriptor | number)?];
  const index = typeof third === "number" ? third : undefined;
  const descriptor = typeof third === "object" ? third : undefined;
  const onClass = key === CLASS_RULE;
  const kind = index !== undefined ? "parameter" : onClass ? "class" : kindOf(descriptor);
  const place = classNameOf(target) + (kind === "class" ? "" : `.${String(key)}`);
  const label = `${kind === "parameter" ? "a parameter of" : `the ${kind}`} ${place}`;
  let result: unknown;
  decorate({
    kind,
    key,
    label,
    index,
    isStatic: !onClass && isFunction(target),
    isPrivate: false,
    holder: onClass ? declaredPrototype(target.prototype) : target,
    wrapFunction(wrap) {
      const slot = kind === "getter" ? "get" : "value";
      result = descriptor
        ? { ...descriptor, [slot]: wrap(descriptor[slot]) }
        : wrapFromParameter(target, key, label, wrap);
    },
    wrapAccessor: (wrap) => void (result = { ...descriptor, ...wrap(descriptor as Accessor) }),
    interceptField: (field) => void (result = interceptField(target, key, descriptor, field)),
    replaceClass: (replace) => (result = replace(target)),
  });
  return result;
};
