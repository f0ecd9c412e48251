// tsc and SWC discard the result of a parameter's decorator, and then put the method's old
// descriptor back with `Object.defineProperty`. Intercepting that one call is the only way to have
// a wrapper in place before the class can be used. esbuild and Babel use the result, which ends
// the interception as well.
import { isFunction, isObject, type Fn, type Key } from "../objects.js";
import { CLASS_RULE } from "../rules.js";
import type { Member } from "./member.js";

type Wrap = (fn: Fn) => Fn;

/** A method whose decorators are still running. All its parameters share one interception. */
interface Interception {
  readonly target: object;
  readonly key: Key;
  readonly wraps: Wrap[];
  /** Puts `Object.defineProperty` back, and gives the descriptor with the wrappers in it. */
  end(descriptor: PropertyDescriptor): PropertyDescriptor;
}

let current: Interception | undefined;

const cannotGuard = (label: string): TypeError =>
  new TypeError(`Cannot guard ${label}. Call asReadonly() on it in the body.`);

/** Gives a function that puts the wrappers in a method's descriptor, whatever has become of it. */
function descriptorWrapper(key: Key, label: string, wraps: Wrap[]): Interception["end"] {
  const wrappers = new WeakMap<Fn, Fn>();

  function wrapValue(value: unknown): unknown {
    if (!isFunction(value)) return value;
    if (!wrappers.has(value)) {
      const wrapper = wraps.reduce((inner, wrap) => wrap(inner), value);
      wrappers.set(value, wrapper).set(wrapper, wrapper);
    }
    return wrappers.get(value);
  }

  /**
   * A getter that binds the method keeps the result on the instance, where later reads find it.
   *
   * @mutates instance
   */
  function wrapOwnCopy(instance: object): void {
    const copy = Reflect.getOwnPropertyDescriptor(instance, key);
    if (!copy) return;
    const isWrapped = Reflect.defineProperty(instance, key, wrapDescriptor(copy));
    if (!isWrapped) throw cannotGuard(label);
  }

  function wrapDescriptor(descriptor: PropertyDescriptor): PropertyDescriptor {
    const { get } = descriptor;
    if (!get) return { ...descriptor, value: wrapValue(descriptor.value) };
    return {
      ...descriptor,
      get(this: unknown): unknown {
        const isInherited = isObject(this) && !Object.hasOwn(this, key);
        const method: unknown = get.call(this);
        if (isInherited) wrapOwnCopy(this);
        return wrapValue(method);
      },
    };
  }

  return wrapDescriptor;
}

/**
 * Ends an interception that nothing else did, as when another decorator has thrown.
 *
 * @mutates interception
 */
function abandon(interception: Interception): void {
  if (current !== interception) return;
  const { target, key } = interception;
  const found = Reflect.getOwnPropertyDescriptor(target, key);
  const wrapped = interception.end(found ?? {});
  if (found) Reflect.defineProperty(target, key, wrapped);
}

/** @mutates target */
function intercept(target: object, key: Key, label: string): Interception {
  const wraps: Wrap[] = [];
  const wrapDescriptor = descriptorWrapper(key, label, wraps);
  const define = Object.defineProperty;
  const interceptor: typeof define = (object, name, descriptor) => {
    const isAwaited = current === interception && object === target && name === key;
    return define(object, name, isAwaited ? interception.end(descriptor) : descriptor);
  };
  const interception: Interception = {
    target,
    key,
    wraps,
    end(descriptor) {
      current = undefined;
      if (Object.defineProperty === interceptor) Object.defineProperty = define;
      return wrapDescriptor(descriptor);
    },
  };
  const isInstalled = Reflect.set(Object, "defineProperty", interceptor);
  if (!isInstalled) throw cannotGuard(label);
  void Promise.resolve().then(() => abandon(interception));
  return interception;
}

/** @mutates target */
function wrapMethod(target: object, { key, label }: Member, wrap: Wrap): PropertyDescriptor {
  const method = Reflect.getOwnPropertyDescriptor(target, key);
  if (key === CLASS_RULE || !method || !isFunction(method.value)) throw cannotGuard(label);
  if (current && (current.target !== target || current.key !== key)) abandon(current);
  current ??= intercept(target, key, label);
  const interception = current;
  interception.wraps.push(wrap);
  // A read of `value` shows that this compiler uses the result.
  return new Proxy(method, {
    get(_method, name): unknown {
      if (name === "value" && current === interception) {
        method.value = interception.end(method).value;
        Reflect.defineProperty(target, key, method);
      }
      return Reflect.get(method, name);
    },
  });
}

/** Wraps a method from a decorator on one of its parameters. */
export function wrapFromParameter(member: Member, wrap: Wrap): void {
  member.answer(([target]) => wrapMethod(target as object, member, wrap));
}
