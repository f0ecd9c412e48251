// Angular's compiler turns `@Injectable()` and `@Component()` into static members of the class as
// it was written, whose factory says `new` of that very class. They must mean the decorated one.
import { isFunction, isObject, type Class, type Fn } from "../objects.js";

interface Definition {
  token?: unknown;
  type?: unknown;
  factory?: unknown;
}

/** The just-in-time compiler defines a getter, which must not run until Angular asks. */
function adapt(holders: Class[], key: string, change: (value: unknown) => unknown): void {
  for (const holder of holders) {
    const found = Reflect.getOwnPropertyDescriptor(holder, key);
    if (!found) continue;
    const { get, value } = found;
    const changed = get ? { get: () => change(get.call(holder)) } : { value: change(value) };
    Reflect.defineProperty(holder, key, changed);
  }
}

export function redirectAngularDefinitions(original: Class, decorated: Class): void {
  const holders = [original, decorated];
  // Both classes get one function: Angular finds a parent's factory by its being a different one.
  const factories = new Map<unknown, Fn>();
  adapt(holders, "ɵfac", (factory) => {
    if (!isFunction(factory)) return factory;
    if (!factories.has(factory)) factories.set(factory, (type) => factory(type ?? decorated));
    return factories.get(factory);
  });

  const redirect = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const definition: Definition = value;
    if (definition.token === original) definition.token = decorated;
    if (definition.type === original) definition.type = decorated;
    if (factories.has(definition.factory)) definition.factory = factories.get(definition.factory);
    return definition;
  };
  adapt(holders, "ɵprov", redirect);
  for (const key of ["ɵcmp", "ɵdir", "ɵpipe"]) {
    // A subclass would take over the host listeners of each class that has this as its own.
    if (Object.hasOwn(original, key)) Reflect.deleteProperty(decorated, key);
    adapt(holders, key, redirect);
  }
}
