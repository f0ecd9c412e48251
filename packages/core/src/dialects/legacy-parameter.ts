import { isFunction, ownValue, type Fn, type Key } from "../objects.js";
import { CLASS_RULE } from "../rules.js";
import type { Member } from "./member.js";

/**
 * Wraps a method from a decorator on one of its parameters.
 *
 * tsc and SWC discard such a decorator's result, and then put the method's old descriptor back
 * with `Object.defineProperty`. Intercepting that one call is the only way to have the wrapper in
 * place before the class can be used. esbuild and Babel use the result, which ends the
 * interception as well.
 */
function wrapMethod(
  target: object,
  key: Key,
  label: string,
  wrap: (fn: Fn) => Fn,
): PropertyDescriptor {
  const method = Reflect.getOwnPropertyDescriptor(target, key);
  const define = Object.defineProperty;
  const intercept: typeof define = (object, name, descriptor) => {
    if (object !== target || name !== key) return define(object, name, descriptor);
    restore();
    return define(object, name, { ...descriptor, value: wrap(descriptor.value) });
  };
  const restore = (): void => {
    if (Object.defineProperty === intercept) Object.defineProperty = define;
  };
  const canWrap = key !== CLASS_RULE && isFunction(method?.value);
  if (!canWrap || !Reflect.set(Object, "defineProperty", intercept)) {
    throw new TypeError(`Cannot guard ${label}. Call asReadonly() on it in the body.`);
  }
  void Promise.resolve().then(restore);
  return new Proxy(method!, {
    get(descriptor, name): unknown {
      if (name === "value" && Object.defineProperty === intercept) {
        restore();
        // `define` is the interception of any other parameter, which adds its own wrapper.
        define(target, key, { value: wrap(descriptor.value) });
        descriptor.value = ownValue(target, key);
      }
      return Reflect.get(descriptor, name);
    },
  });
}

export function wrapFromParameter(member: Member, wrap: (fn: Fn) => Fn): void {
  member.answer(([target]) => wrapMethod(target as object, member.key, member.label, wrap));
}
