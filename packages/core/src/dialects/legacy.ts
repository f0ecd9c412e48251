import { declaredPrototype } from "../decorated-classes.js";
import { classNameOf, isFunction, isObject, type Class, type Fn, type Key } from "../objects.js";
import { CLASS_RULE } from "../rules.js";
import { textOf } from "../source-text.js";
import { innermost } from "../wrappers.js";
import type { Accessor, Dialect, MemberKind } from "./member.js";

export const isLegacyMemberCall = ([target, key, third]: unknown[]): boolean =>
  isObject(target) && (typeof key === "string" || typeof key === "symbol" || third === +third!);

// This dialect shows `accessor x` as a getter and a setter. A compiler's setter gives itself away
// by its storage name or parameter name, or, when minified, by doing nothing but store.
const generatedSetter =
  /accessor_storage|^set[^(]*\((_\w*)\)\s*{\s*(this\.#\S+ = |_\w+\(this, \S+ )\1\b|^set[^(]*\(([\w$]+)\){(this\.#[\w$]+=\3|[\w$]+\(this,[\w$]+,\3(,"f")?\))}$/;

function kindOf(descriptor: PropertyDescriptor | undefined): MemberKind {
  if (descriptor?.get) {
    const { set } = descriptor;
    return set && generatedSetter.test(textOf(innermost(set as Fn))) ? "accessor" : "getter";
  }
  return descriptor?.set ? "setter" : isFunction(descriptor?.value) ? "method" : "field";
}

export const legacy: Dialect = (args, decorate) => {
  const [target, key = CLASS_RULE, third] = args as [Class, Key?, (PropertyDescriptor | number)?];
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
      result = { ...descriptor, [slot]: wrap(descriptor![slot]) };
    },
    wrapAccessor: (wrap) => void (result = { ...descriptor, ...wrap(descriptor as Accessor) }),
    answer: (build) => void (result = build(args)),
    replaceClass: (replace) => (result = replace(target)),
    afterStatics: (action) => action(),
  });
  return result;
};
