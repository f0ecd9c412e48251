import { declaredPrototype } from "../decorated-classes.js";
import { classNameOf, isFunction, isObject, type Class, type Fn, type Key } from "../objects.js";
import { CLASS_RULE, ownRules } from "../rules.js";
import { textOf } from "../source-text/tokens.js";
import { innermost } from "../wrappers.js";
import type { Accessor, Dialect, MemberKind } from "./member.js";

export const isLegacyMemberCall = ([target, key, third]: unknown[]): boolean =>
  isObject(target) && (typeof key === "string" || typeof key === "symbol" || third === +third!);

// This dialect shows `accessor x` as a getter and a setter. A compiler's setter gives itself away
// by its storage name or parameter name, or, when minified, by one store made of short names.
const generatedSetter =
  /accessor_storage|^set[^(]*\((_\w*)\){(this\.#\S+=|_\w+\(this,\S+)\1\b|^set([^(]*)\(([\w$]{1,2})\){((this|[\w$]{1,3})\.(#(?!\3=)[\w$]{1,3}|_)=\4|[\w$]{1,3}\(((this|[\w$]{1,3}|"f"),?){3,5}\));?}$/;

function kindOf(descriptor: PropertyDescriptor | undefined): MemberKind {
  if (!descriptor?.get) {
    return descriptor?.set ? "setter" : isFunction(descriptor?.value) ? "method" : "field";
  }
  const setter = descriptor.set && textOf(innermost(descriptor.set as Fn)).replace(/\s/g, "");
  return setter && generatedSetter.test(setter) ? "accessor" : "getter";
}

export const legacy: Dialect = (args, decorate) => {
  const [target, key = CLASS_RULE, third] = args as [Class, Key?, (PropertyDescriptor | number)?];
  const index = typeof third === "number" ? third : undefined;
  const descriptor = typeof third === "object" ? third : undefined;
  const onClass = key === CLASS_RULE;
  // An earlier decorator may have made a field into an accessor.
  const stores = ownRules(target)?.get(key)?.stores;
  const kind =
    index !== undefined ? "parameter" : onClass ? "class" : (stores ?? kindOf(descriptor));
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
  });
  return result;
};
