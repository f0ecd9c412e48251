// A stray is an instance of a class as it was written, which its class decorators never saw.
// Legacy decorators run after `static ZERO = new Money(0)`. And esbuild, Bun, Deno and Babel's
// legacy mode bind a class's name, inside its own body, to the undecorated class.
import { replaceDeep } from "./containers.js";
import { hooksFor, type ConstructionHook } from "./decorated-classes.js";
import { isFunction, isPromise, type Class, type Fn, type Key } from "./objects.js";
import { CLASS_RULE, ownRules } from "./rules.js";
import { configure } from "./settings.js";
import { codeOf } from "./source-text/code-of.js";
import { linkOf, sourceOf } from "./view-registry.js";
import { innermost, wrapping } from "./wrappers.js";

const adopted = new WeakSet<object>();

/** `value`, with each stray in it made an instance of `decorated` and passed to the hooks. */
function adopt(
  value: unknown,
  decorated: Class,
  hooks: ConstructionHook[],
  again?: boolean,
): unknown {
  const declared = Reflect.getPrototypeOf(decorated.prototype);
  const replace = (object: object): object => {
    const instance = sourceOf(object);
    const isStray = Reflect.getPrototypeOf(instance) === declared;
    if (!isStray && !(again && adopted.has(instance) && instance instanceof decorated))
      return object;
    adopted.add(instance);
    Reflect.setPrototypeOf(instance, decorated.prototype);
    let result = instance;
    for (const hook of hooks) result = hook({ instance, decorated, unfinished: [] }) ?? result;
    return instance === object ? result : object;
  };
  const result = replaceDeep(sourceOf(value), replace);
  return linkOf(value) ? value : result;
}

function unguardedValue(type: Class, key: Key): unknown {
  const previous = configure({ mode: "off" });
  try {
    return Reflect.get(type, key);
  } finally {
    configure(previous);
  }
}

/** Runs one class decorator's hook on the strays that static fields hold. */
export function adoptStatics(decorated: Class, hook: ConstructionHook): void {
  const rules = ownRules(Reflect.getPrototypeOf(decorated)!);
  for (const key of new Set([...Object.keys(decorated), ...(rules?.keys() ?? [])])) {
    const found = Reflect.getOwnPropertyDescriptor(decorated, key);
    // A decorated field is an accessor, but any other getter is the user's code.
    const held = rules?.get(key)?.stores ? unguardedValue(decorated, key) : found?.value;
    const value = adopt(held, decorated, [hook], true);
    if (found?.value && value !== held) Reflect.defineProperty(decorated, key, { value });
  }
}

/** A pattern for the name by which a class's body reaches that very class. It may have none. */
const innerNameOf = (code: string): string =>
  /^class\s+(?!extends\b)([\w$]+)/.exec(code)?.[1]?.replaceAll("$", "\\$&") ?? "(?!)";

/** Makes `Money.count` in the class's body mean what it does outside. */
export function shareStatics(original: Class, decorated: Class): void {
  const code = codeOf(original);
  if (!RegExp(`[^\\w$.]${innerNameOf(code)}\\.`).test(code)) return;
  for (const key of Object.keys(decorated)) {
    Reflect.defineProperty(original, key, {
      enumerable: true,
      get: () => Reflect.get(decorated, key),
      set: (value) => void Reflect.set(decorated, key, value),
    });
  }
}

/** Adopts the strays that members return, and warns if one may escape in another way. */
export function adoptResults(original: Class, decorated: Class): void {
  const code = codeOf(original);
  const creation = RegExp(`\\bnew\\s+${innerNameOf(code)}(?![\\w$.])`, "g");
  const countIn = (text: string): number => text.match(creation)?.length ?? 0;
  // `adoptStatics` sees to a static field, which a compiler may have moved into a static block.
  const staticField = /\bstatic(\s+[\w$]+\s*=[^;]*|\s*{\s*this\.[\w$]+\s*=[^;}]*)/g;
  let escaping = countIn(code.replace(staticField, ""));
  if (!escaping) return;
  const take = (result: unknown): unknown =>
    isPromise(result) ? result.then(take) : adopt(result, decorated, hooksFor(decorated.prototype));
  for (const holder of [original, original.prototype as object]) {
    for (const key of Reflect.ownKeys(holder)) {
      const found = Reflect.getOwnPropertyDescriptor(holder, key)!;
      const slot = found.get ? "get" : "value";
      const member: unknown = found[slot];
      const body = isFunction(member) && key !== CLASS_RULE ? codeOf(innermost(member)) : "";
      if (!countIn(body)) continue;
      escaping -= countIn(body.match(/\breturn\b[^;]*/g)?.join(";") ?? "");
      const adopting = wrapping(member as Fn, function (...args) {
        return take((member as Fn).apply(this, args));
      });
      Reflect.defineProperty(holder, key, { [slot]: adopting });
    }
  }
  if (escaping > 0) {
    const { name } = original;
    console.warn(
      `constguard: with this compiler, "new ${name}" inside ${name} skips its class decorators ` +
        "unless it is in a method's return statement. Move it there, or to a function outside the class.",
    );
  }
}
