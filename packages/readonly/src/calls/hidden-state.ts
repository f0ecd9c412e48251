import { codeOf, innermost, isNative, textOf, type Accessor, type Fn } from "@constguard/core";
import type { Level } from "../levels.js";

/** What a function's source text says about whether it can run with a view as `this`. */
export interface Needs {
  /** It uses a private name, or a WeakMap keyed by `this`. Neither knows a proxy. */
  real: boolean;
  /** It does so on another object too, as `equals(other)` does. */
  realPeers: boolean;
  /** That object is no parameter, so it is found in a field or a list. */
  readonly farPeers: boolean;
  /** It passes `this` to code that may need the real object. A minifier's helpers look like this. */
  readonly passesThis: boolean;
  readonly usesSuper: boolean;
}

// Each match ends with the object whose private name is used: natively, in a brand check, and
// through the helpers of tsc, esbuild, SWC and Babel.
const privateUse =
  /[\w$.]*\??\.#|#[\w$]+\s+in\b\s*[\w$]*|(?<!this\.)\b_(_?class_?private|_private(get|set|method|in|wrapper)(?![a-z])|assert_?class_?brand)[\w$]*\)?\([^()]*/gi;
// A static private name belongs to the class, and works whatever `this` is.
const staticUse = /^_?[A-Z][\w$]*\.#|\(([\w$]+), \1,/;
const weakMapUse = /(?<![\w$.#])([\w$]+)\.(?:get|set|has)\(\s*([\w$]+)\s*[,)]/g;

const known = new WeakMap<Fn, Needs>();

/** The variables that a piece of code mentions. */
export const namesIn = (code: string): string[] => code.match(/(?<![\w$.#])[\w$]+/g) ?? [];

export const parametersOf = (code: string): string[] =>
  namesIn(/^[^]*?(\)|=>)/.exec(code)?.[0] ?? "");

function study(fn: Fn): Needs {
  const code = codeOf(fn);
  const uses = (code.match(privateUse) ?? []).filter((use) => !staticUse.test(use));
  const lookUps = [...code.matchAll(weakMapUse)];
  for (const [use, map] of lookUps) {
    // A parameter or a local, such as a set of visited nodes, also appears with no dot after it.
    const isOuter = !code.match(/(?<![\w$.])[\w$]+(?![\w$.])/g)?.includes(map!);
    if (isOuter && lookUps.some((other) => other[1] === map && other[2] === "this")) uses.push(use);
  }
  const onPeers = uses.filter((use) => !/\bthis\b(?!\??\.[\w$])/.test(use));
  const parameters = parametersOf(code);
  return {
    real: uses.length > 0,
    realPeers: onPeers.length > 0,
    farPeers: onPeers.some((use) => !namesIn(use).some((name) => parameters.includes(name))),
    passesThis: /[(,]\s*this\s*[,)]/.test(code) || isNative(fn),
    usesSuper: /\bsuper\s*[.[]/.test(code),
  };
}

export function needsOf(wrapped: Fn): Needs {
  const fn = innermost(wrapped);
  if (!known.has(fn)) known.set(fn, study(fn));
  return known.get(fn)!;
}

/** Whether any method, getter or setter of this level needs the real object. */
export const hidesState = ({ object, system }: Level): boolean =>
  !!system ||
  Reflect.ownKeys(object).some(
    (key) =>
      key !== "constructor" &&
      Object.values(Reflect.getOwnPropertyDescriptor(object, key)!).some(
        (part) => typeof part === "function" && needsOf(part).real,
      ),
  );

/** The bare getter and setter, if the setter only stores its argument in a private field. */
export function autoAccessor({ get, set }: PropertyDescriptor): Accessor | undefined {
  if (!get || !set) return;
  const bare = { get: innermost(get), set: innermost(set as Fn) };
  const stores = /^[^(]*\(([\w$]+)\)\s*{\s*(this\.#[\w$]+\s*=\s*\1|_\w+\([^()]*\));?\s*}$/;
  const reads = /^[^(]*\(\)\s*{\s*return\s+(this\.#[\w$]+|_\w+\([^()]*\));?\s*}$/;
  const isBare = stores.test(textOf(bare.set)) && reads.test(textOf(bare.get));
  return isBare && needsOf(bare.set).real ? bare : undefined;
}

// What engines, and compilers' helpers, say when a brand check meets a proxy.
export const privateFailure =
  /private (member|field|method|element|accessor)|'#[\w$]+'|receiver must be/i;
export const brandFailure =
  /incompatible (receiver|Proxy)|illegal invocation|"this" must|this is not a/i;

export const isFailure = (error: unknown, kind: RegExp): boolean =>
  error instanceof TypeError && !("path" in error) && kind.test(error.message);
