import { isFunction, ownValue, type Class, type Fn, type Key } from "../objects.js";
import { CLASS_RULE } from "../rules.js";
import type { Accessor, Dialect, FieldInterceptor } from "./member.js";

// Compilers give decorators no `context.metadata` unless this exists when the class is defined.
if (!Symbol.metadata) Reflect.set(Symbol, "metadata", Symbol.for("Symbol.metadata"));

export const metadataOf = (type: object): unknown => ownValue(type, Symbol.metadata);

export const isStandardCall = (args: unknown[]): boolean =>
  isFunction((args[1] as Partial<DecoratorContext> | undefined)?.addInitializer);

function interceptField(context: ClassFieldDecoratorContext, field: FieldInterceptor): Fn {
  const key: Key = context.name;
  let hookRunsEarly: boolean | undefined;
  const install = (owner: object, value: unknown): void => {
    Object.defineProperty(owner, key, field.describe(owner, value, value !== undefined));
  };
  context.addInitializer(function () {
    const owner = this as Record<Key, unknown>;
    // TypeScript 5.2 and 5.3 run this hook before the field exists. An assignment can still be
    // caught, but a definition replaces the setter.
    if (hookRunsEarly === undefined) {
      void Promise.resolve().then(() => {
        if (!Reflect.getOwnPropertyDescriptor(owner, key)?.get) field.onHidden(owner);
      });
    }
    hookRunsEarly ??= true;
    if (!hookRunsEarly) return install(owner, owner[key]);
    Object.defineProperty(owner, key, {
      enumerable: true,
      configurable: true,
      set: (value) => install(owner, value),
    });
  });
  return (value) => {
    hookRunsEarly ??= false;
    return value;
  };
}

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
    wrapFunction: (wrap) => void (result = wrap(result as Fn)),
    wrapAccessor: (wrap) => void (result = wrap(result as Accessor)),
    interceptField(field) {
      result = interceptField(context as ClassFieldDecoratorContext, field);
    },
    replaceClass(replace) {
      // The compiler gives the metadata to the last class only. Rules belong with their members.
      Object.defineProperty(result, Symbol.metadata, { value: metadata, configurable: true });
      return (result = replace(result as Class));
    },
  });
  return result;
};
