// Angular's compiler turns `@Injectable()` and `@Component()` into static members of the class as
// it was written, whose factory says `new` of that very class. They must mean the decorated one.
import { classNameOf, isFunction, isObject, ownValue, type Class, type Fn } from "../objects.js";
import { innerNameOf } from "../source-text/creations.js";
import { countUsesOf, quote } from "../source-text/functions.js";

type EditProviders = (providers: unknown[]) => unknown[];

interface Definition {
  token?: unknown;
  type?: unknown;
  factory?: unknown;
  providersResolver?: ((definition: Definition, edit?: EditProviders) => void) | null;
  viewQuery?: unknown;
  contentQueries?: unknown;
}

/**
 * The just-in-time compiler defines a getter, which must not run until Angular asks.
 *
 * @mutates holders
 */
function adapt(holders: Class[], key: string, change: (value: unknown) => unknown): void {
  for (const holder of holders) {
    const found = Reflect.getOwnPropertyDescriptor(holder, key);
    if (!found) continue;
    const { get, value } = found;
    const changed = get ? { get: () => change(get.call(holder)) } : { value: change(value) };
    Reflect.defineProperty(holder, key, changed);
  }
}

/**
 * In a component's own `providers`, `forwardRef(() => Name)` gives the class as it was written.
 *
 * @mutates definition
 */
function provideAlias(definition: Definition, original: Class, decorated: Class): void {
  const resolve = definition.providersResolver;
  if (!resolve) return;
  const alias = { provide: original, useExisting: decorated };
  definition.providersResolver = (self, edit = (providers) => providers) =>
    resolve(self, (providers) => [...edit(providers), alias]);
}

const SEEKS = /ɵɵ(viewQuery|contentQuery|inject|directiveInject)\(/;

/** A query for the class's own kind, or a parameter of that kind, would find nothing in silence. */
function warnIfItSeeksItself(original: Class): void {
  const name = innerNameOf(original);
  const definitions = ["ɵcmp", "ɵdir", "ɵprov"].map((key) => ownValue(original, key));
  const definition: Definition = definitions.find(isObject) ?? {};
  // With standard decorators, the compiled members name the decorated class from the start.
  const namesOriginal = (definition.type ?? definition.token) === original;
  if (!name || !namesOriginal || definition.providersResolver) return;
  // A minified function no longer names Angular's, and may use the class's short name for its own ends.
  const usesIn = (fn: unknown): number =>
    isFunction(fn) && SEEKS.test(quote(fn)) ? countUsesOf(fn, name) : 0;
  const isQueried = usesIn(definition.viewQuery) + usesIn(definition.contentQueries) > 0;
  // A factory has the name once for its `new`.
  if (!isQueried && usesIn(ownValue(original, "ɵfac")) < 2) return;
  console.warn(
    `constguard: ${classNameOf(original)} asks Angular for its own class, and will find none, ` +
      "as its class decorator replaces that class. Use inject(), viewChildren() or " +
      "contentChildren() in place of the constructor's parameter or the query's decorator.",
  );
}

/**
 * @mutates decorated, original
 */
export function redirectAngularDefinitions(original: Class, decorated: Class): void {
  const holders = [original, decorated];
  if (!holders.some((holder) => Object.hasOwn(holder, "ɵfac"))) return;
  warnIfItSeeksItself(original);

  // Both classes get one function: Angular finds a parent's factory by its being a different one.
  const factories = new Map<unknown, Fn>();
  adapt(holders, "ɵfac", (factory) => {
    if (!isFunction(factory)) return factory;
    if (!factories.has(factory)) factories.set(factory, (type) => factory(type ?? decorated));
    return factories.get(factory);
  });

  /** @mutates value */
  const redirect = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const definition: Definition = value;
    if (definition.token === original) definition.token = decorated;
    if (definition.type === original) {
      definition.type = decorated;
      provideAlias(definition, original, decorated);
    }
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
