import { isFunction, ownValue, type Fn } from "../objects.js";
import { CLASS_RULE } from "../rules.js";
import type { Accessor, Dialect } from "./member.js";

// Compilers give decorators no `context.metadata` unless this exists when the class is defined.
if (!Symbol.metadata) Reflect.set(Symbol, "metadata", Symbol.for("Symbol.metadata"));

export const metadataOf = (type: object): unknown => ownValue(type, Symbol.metadata);

/** The objects that can be the `holder` of a member of this prototype, or of this class's statics. */
export function holdersOf(level: object): unknown[] {
  const type = isFunction(level) ? level : ownValue(level, "constructor");
  return isFunction(type) ? [level, metadataOf(type)] : [level];
}

export const isStandardCall = (args: unknown[]): boolean =>
  isFunction((args[1] as Partial<DecoratorContext> | undefined)?.addInitializer);

export const standard: Dialect = (args, decorate) => {
  let [result] = args;
  const context = args[1] as DecoratorContext;
  const { kind, name = "(anonymous)", metadata } = context;
  const label = `the ${kind} ${String(name)}`;
  if (!metadata) {
    throw new TypeError(`Cannot decorate ${label}: use TypeScript 5.2+, or Babel's "2023-11".`);
  }
  decorate({
    kind,
    label,
    key: kind === "class" ? CLASS_RULE : name,
    isStatic: kind !== "class" && context.static,
    isPrivate: kind !== "class" && context.private,
    holder: metadata,
    wrapFunction(wrap) {
      result = wrap(result as Fn);
    },
    wrapAccessor(wrap) {
      result = wrap(result as Accessor);
    },
    answer(build) {
      result = build(args);
    },
  });
  return result;
};
