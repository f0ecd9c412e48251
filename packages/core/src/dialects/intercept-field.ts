import { isFunction, type Fn, type Key } from "../objects.js";
import { definesField } from "../source-text/class-fields.js";
import type { Member } from "./member.js";
import { isStandardCall } from "./standard.js";

/** Takes over a plain field of each object that gets one. */
export interface FieldInterceptor {
  /**
   * The property to define instead. `isSet` is false for a field that is only declared. `entry`
   * is the setter, when an assignment and not a declaration creates the field.
   */
  describe(owner: object, value: unknown, isSet: boolean, entry?: object): PropertyDescriptor;
  /** Called, once the class is complete, if the compiler's own definition hides that property. */
  onHidden(owner: object): void;
}

/** Babel passes a field's initialiser in its descriptor. */
type Descriptor = PropertyDescriptor & { initializer?: unknown };

function standardField(context: ClassFieldDecoratorContext, field: FieldInterceptor): Fn {
  const key: Key = context.name;
  let hookRunsEarly: boolean | undefined;
  let isChecked = false;
  /** @mutates owner */
  const install = (owner: object, value: unknown): void => {
    const isSet = value !== undefined;
    Object.defineProperty(owner, key, field.describe(owner, value, isSet));
  };
  // Compilers differ in when they run the hook below, and Deno never does.
  const checkLater = (owner: object): void => {
    if (isChecked) return;
    isChecked = true;
    void Promise.resolve().then(() => {
      if (!Reflect.getOwnPropertyDescriptor(owner, key)?.get) field.onHidden(owner);
    });
  };
  context.addInitializer(function () {
    const owner = this as Record<Key, unknown>;
    checkLater(owner);
    hookRunsEarly ??= true;
    const exists = context.static ? key in owner : Object.hasOwn(owner, key);
    if (!hookRunsEarly && exists) return install(owner, owner[key]);
    // TypeScript 5.2 and 5.3, and SWC for a static, come here before the field exists. An
    // assignment can still be caught, but a definition replaces the setter.
    Reflect.defineProperty(owner, key, {
      enumerable: true,
      configurable: true,
      set: (value) => install(owner, value),
    });
  });
  return function (value) {
    checkLater(this as object);
    hookRunsEarly ??= false;
    return value;
  };
}

/** @mutates target */
function legacyField(
  target: object,
  key: Key,
  descriptor: Descriptor | undefined,
  field: FieldInterceptor,
): Descriptor | undefined {
  if (isFunction(target)) {
    const value: unknown = Reflect.get(target, key);
    const isSet = value !== undefined;
    return field.describe(target, value, isSet);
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
      const isSet = true;
      Object.defineProperty(this, key, field.describe(this, value, isSet, set));
    },
  });
}

export function interceptField(member: Member, field: FieldInterceptor): void {
  member.answer((args) =>
    isStandardCall(args)
      ? standardField(args[1] as ClassFieldDecoratorContext, field)
      : legacyField(args[0] as object, member.key, args[2] as Descriptor | undefined, field),
  );
}
