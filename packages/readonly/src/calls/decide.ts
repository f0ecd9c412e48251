// How a member runs for a view is decided here, before any of it runs. Nothing is tried twice.
import {
  innermost,
  isFunction,
  isViewAware,
  ownRules,
  ownValue,
  ruleBook,
  type Fn,
  type Key,
} from "@constguard/core";
import { platformKeyOf } from "../built-ins/levels.js";
import { readerOf } from "../built-ins/table.js";
import type { ReadonlyErrorCode } from "../model/error-codes.js";
import { INSPECT } from "../model/inspect.js";
import type { Level, Plan, Reader } from "../model/view.js";
import { checksReceiver, mayHaveFriends, mayHideState, stateUseIn } from "./needs.js";

export type Way =
  /** With the view as `this`, whose traps refuse each write. */
  | { readonly how: "on the view" }
  /** The same in throw mode, where a failure is explained. In warn mode it is watched. */
  | { readonly how: "doubtful" }
  /** On the real object, which must be left as it was. */
  | { readonly how: "watched" }
  /** On the real object, because the user has vouched for it. */
  | { readonly how: "trusted" }
  | { readonly how: "built-in reader"; readonly reader: Reader }
  | { readonly how: "built-in writer"; readonly code: ReadonlyErrorCode }
  | { readonly how: "refused"; readonly code: ReadonlyErrorCode };

/** A method or a getter of the objects that have this plan. */
export interface Callee {
  readonly plan: Plan;
  readonly fn: Fn;
  readonly key: Key;
  readonly kind: "method" | "getter";
  /** Whether it is `@readonly`, or by convention changes nothing. */
  readonly isReader: boolean;
}

const ON_THE_VIEW: Way = { how: "on the view" };
const DOUBTFUL: Way = { how: "doubtful" };
const WATCHED: Way = { how: "watched" };
export const TRUSTED: Way = { how: "trusted" };

export const refused = (code: ReadonlyErrorCode): Way => ({ how: "refused", code });

const conventionalReaders: readonly Key[] = [
  "toString",
  "toJSON",
  "valueOf",
  Symbol.iterator,
  Symbol.asyncIterator,
  Symbol.toPrimitive,
  INSPECT,
];

export function methodIn(plan: Plan, fn: Fn, key: Key): Callee {
  const isReader = plan.constness === "readonly" || conventionalReaders.includes(key);
  return { plan, fn, key, kind: "method", isReader };
}

export function getterIn(plan: Plan, fn: Fn, key: Key): Callee {
  return { plan, fn, key, kind: "getter", isReader: true };
}

/** The way of a method that the table of libraries lists. */
export function wayByLibrary({ library, levels }: Plan, key: Key): Way | undefined {
  const use = library?.method?.(key, levels);
  if (use === "writer") return { how: "built-in writer", code: "readonly" };
  return use && { how: "built-in reader", reader: use };
}

/** The way of a member of `level` that its rule, `defineGuard` or the table settles, if any does. */
function wayByRules({ plan, fn, key }: Callee, level: Level): Way | undefined {
  const { levels, builtIn, readers } = plan;
  if (ownRules(level.object)?.get(key)?.constness) return ON_THE_VIEW;
  if (readers?.includes(key)) return TRUSTED;
  const ofLibrary = wayByLibrary(plan, key);
  if (ofLibrary) return ofLibrary;
  // One of our own wrappers may stand in front of a built-in, and a subclass may rename one.
  const platformKey = platformKeyOf(levels, innermost(fn), key);
  const { system } = levels.find(({ object }) => ownValue(object, key) === innermost(fn)) ?? level;
  if (builtIn && (system || platformKey !== undefined)) {
    const reader = readerOf(builtIn, platformKey ?? key);
    if (reader) return { how: "built-in reader", reader };
    if (system && ruleBook.readers.has(level.object)) return refused("unlisted-method");
    return { how: "built-in writer", code: builtIn.refusal ?? "readonly" };
  }
  const guardAt = levels.findIndex(({ object }) => ruleBook.readers.has(object));
  if (readers && (system || levels.indexOf(level) >= guardAt)) return refused("unlisted-method");
  return system ? refused("hidden-state") : undefined;
}

export function decideMethod(callee: Callee, level: Level): Way {
  const { plan, fn, key } = callee;
  if (key === "constructor" || (isViewAware(fn) && !plan.strict)) return ON_THE_VIEW;
  return wayByRules(callee, level) ?? (plan.strict ? refused("strict-method") : decideBody(callee));
}

export function decideGetter(callee: Callee, level: Level): Way {
  const { plan, fn } = callee;
  if (isViewAware(fn)) return ON_THE_VIEW;
  if (plan.readers) return TRUSTED;
  if (!level.system) return decideBody(callee);
  // `defineGuard` on an ancestor covers the platform's classes below it.
  const isCovered = plan.levels.some(({ object }) => ruleBook.readers.has(object));
  return plan.builtIn || isCovered ? TRUSTED : refused("hidden-state");
}

/** The way of user code, from what its text says that it needs. */
export function decideBody(callee: Callee): Way {
  const { plan, fn, key, isReader } = callee;
  const { isHidden, passesThis, superKeys } = stateUseIn(plan, fn, key);
  if (isHidden === "yes") return isReader ? WATCHED : refused("private-method");

  const ways = superKeys.map((superKey) => wayForSuper(callee, superKey));
  const strictest =
    ways.find(({ how }) => how === "refused") ?? ways.find(({ how }) => how === "watched");
  if (strictest) return strictest;

  const isDoubtful =
    isHidden === "maybe" ||
    ways.includes(DOUBTFUL) ||
    (passesThis === "as a receiver" && mayHideState(plan)) ||
    (passesThis === "as an argument" && mayHaveFriends(plan));
  if (!isDoubtful) return ON_THE_VIEW;
  // A twin is a real object, so a native method would write to it in silence.
  return isReader || plan.builtIn?.twin ? WATCHED : DOUBTFUL;
}

/** The levels in which `super` looks for the members that this one calls. */
function levelsAbove({ plan, fn, key }: Callee): readonly Level[] {
  const home = plan.levels.findLastIndex(({ object }) => {
    const { value, get = value } = Reflect.getOwnPropertyDescriptor(object, key) ?? {};
    return isFunction(get) && innermost(get) === innermost(fn);
  });
  return home < 0 ? [] : plan.levels.slice(home + 1);
}

/** `super.get(key)` goes past the proxy, so the caller must run as the parent's member needs. */
function wayForSuper(caller: Callee, superKey: Key | undefined): Way {
  const { plan, isReader } = caller;
  const above = levelsAbove(caller);
  if (superKey === undefined || above.length === 0) {
    return mayHideState(plan) ? DOUBTFUL : ON_THE_VIEW;
  }
  const level = above.find(({ object }) => Object.hasOwn(object, superKey));
  if (!level || (level.system && !checksReceiver(level, plan))) return ON_THE_VIEW;

  const way = wayOfInherited(plan, level, superKey);
  if (way.how === "trusted" || way.how === "built-in reader") return WATCHED;
  if (way.how === "built-in writer") {
    // A watch would find the write and undo it, but it ends at the first `await`.
    const isAsync = String(Reflect.get(innermost(caller.fn), Symbol.toStringTag)).includes("Async");
    return plan.builtIn?.contents && !isAsync ? WATCHED : refused(way.code);
  }
  const isVouchedFor = isReader && way.how === "refused" && way.code === "private-method";
  return isVouchedFor ? WATCHED : way;
}

function wayOfInherited(plan: Plan, level: Level, key: Key): Way {
  const { value, get } = Reflect.getOwnPropertyDescriptor(level.object, key)!;
  if (get) return decideGetter(getterIn(plan, get, key), level);
  if (!isFunction(value) || isViewAware(value)) return ON_THE_VIEW;
  const method = methodIn(plan, value, key);
  return wayByRules(method, level) ?? decideBody(method);
}
