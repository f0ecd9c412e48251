import {
  deferredBuilders,
  innermost,
  isCacheSlot,
  isFunction,
  isOwnArrowOf,
  linkOf,
  lookUp,
  ownValue,
  sourceOf,
  type Fn,
  type Key,
} from "@constguard/core";
import { hidesState } from "../calls/needs.js";
import { shells, type CopyPart, type Shell } from "../built-ins/copy-shells.js";
import type { Entry } from "../libraries/entry.js";
import { isData, mayBeBound, plainFormOf } from "../libraries/holders.js";
import type { DeepReadonly, DeepWritable } from "../types/deep-readonly.js";
import { planFor } from "../proxy/plan.js";
import { errorAt } from "../model/readonly-error.js";
import { callStep, extendRoute, rootRoute, type Route } from "../model/route.js";
import { deepScope } from "../model/scope.js";
import type { Plan } from "../model/view.js";
import { viewIn } from "../proxy/handler.js";

/** An object whose copy exists, but has yet to get its contents. */
interface Job {
  readonly source: object;
  readonly target: object;
  readonly plan: Plan;
  readonly shell: Shell;
  readonly route: Route;
  /** Whether it was reached through a view. */
  readonly isGuarded: boolean;
}

const ordinary: Shell = { create: (source) => (Array.isArray(source) ? [] : {}) };
const shellsByPlan = new WeakMap<Plan, Shell>();

const NO_ENTRY = {};
const entryOf = ({ library }: Plan): Partial<Entry> => library ?? NO_ENTRY;

/** Whether a library keeps its own affairs in this field, which a copy must leave as they are. */
function isLibraryField(plan: Plan, key: Key): boolean {
  const { mutable } = entryOf(plan);
  return Array.isArray(mutable) && mutable.includes(key);
}

function shellFor(plan: Plan): Shell | undefined {
  const ofLibrary = entryOf(plan).shell;
  if (ofLibrary) return ofLibrary === "uncopyable" ? undefined : ofLibrary;
  const known = shellsByPlan.get(plan);
  if (known) return known;
  if (plan.readers !== undefined || hidesState(plan)) return undefined;
  const names = plan.levels.flatMap(({ system }) => system ?? []);
  const shell = names.length ? names.map((name) => shells[name]).find(Boolean) : ordinary;
  if (shell) shellsByPlan.set(plan, shell);
  return shell;
}

/**
 * Setting a prototype is slow even when it changes nothing, which is the usual case.
 *
 * @mutates target
 */
function matchPrototype(target: object, source: object): void {
  const prototype = Reflect.getPrototypeOf(source);
  if (Reflect.getPrototypeOf(target) !== prototype) Object.setPrototypeOf(target, prototype);
}

/** A function field of a class instance must not act on the original when called on the copy. */
function copyFunction({ target, plan, route }: Job, fn: Fn, key: Key): Fn {
  const method: unknown = lookUp(Reflect.getPrototypeOf(target), fn.name?.slice(6))?.value;
  if (fn.name?.startsWith("bound ") && isFunction(method)) return method.bind(target);
  const isOwnArrow = plan.levels.some(({ object }) => {
    const type = ownValue(object, "constructor");
    return isFunction(type) && isOwnArrowOf(type, innermost(fn));
  });
  if (!isOwnArrow && !mayBeBound(fn)) return fn;
  return function uncopied(): never {
    throw errorAt("uncopyable", `call ${callStep(key)}`, route, "an arrow function", uncopied);
  };
}

/** What was reached through a view is read through one, so that a getter cannot write. */
const readableFormOf = ({ source, isGuarded }: Job): object =>
  (isGuarded ? viewIn(deepScope, source)?.proxy : undefined) ?? source;

/** @mutates job */
function copyProperties(job: Job, copyPart: CopyPart): void {
  const { source, target, plan, shell } = job;
  for (const key of Reflect.ownKeys(source)) {
    if (shell.isInternal?.(key)) continue;
    const { value, get, enumerable } = Reflect.getOwnPropertyDescriptor(source, key)!;
    if (!enumerable && plan.isClass && isCacheSlot(source, key)) continue;
    // A getter becomes its value, since it may hold the original in a closure.
    const original: unknown = get ? Reflect.get(readableFormOf(job), key) : value;
    let part = plan.library && isLibraryField(plan, key) ? original : copyPart(original, key);
    if (plan.isClass && isFunction(part)) part = copyFunction(job, part, key);
    // Assignment is quicker, but would run an inherited setter such as `__proto__`.
    if (enumerable && !(key in target)) (target as Record<Key, unknown>)[key] = part;
    else {
      const isFixed = Reflect.getOwnPropertyDescriptor(target, key)?.configurable === false;
      const loose = { enumerable, writable: true, configurable: !isFixed };
      Object.defineProperty(target, key, { ...loose, value: part });
    }
  }
}

/**
 * A deep, writable copy with no view in it. It keeps cycles, shared references, prototypes and
 * built-in types. An object with `#private` state cannot be copied, and gets an error.
 *
 * @example
 * ```ts
 * const view = asReadonly({ items: ["tea"] });
 * const mine = copy(view);
 * mine.items.push("milk");
 * console.log(view.items.length); // 1
 * ```
 */
export function copy<T = never, V extends T | DeepReadonly<T> = T | DeepReadonly<T>>(value: V): T;
export function copy<V>(value: V): DeepWritable<V>;
export function copy(root: unknown): unknown {
  const copies = new Map<object, object>();
  // A list of jobs instead of recursion, so that depth is no limit.
  const jobs: Job[] = [];

  const start = (value: unknown, from: Route | undefined, isGuarded: boolean): unknown => {
    if (!isData(value)) return sourceOf(value);
    const built = deferredBuilders.get(value)?.() ?? value;
    const original = linkOf(built)?.source ?? built;
    const known = copies.get(original);
    if (known) return known;
    const originalPlan = planFor(original);
    // A logger or a connection is shared, as it is by views, and so is a library's constant value.
    const isShared = from !== undefined || entryOf(originalPlan).mutable === true;
    if (isShared && originalPlan.constness === "mutable") return original;
    const source = plainFormOf(original, entryOf(originalPlan));
    const plan = source === original ? originalPlan : planFor(source);
    const route = from ?? rootRoute(plan.name);
    const shell = shellFor(plan);
    if (!shell) throw errorAt("uncopyable", "copy", route, plan.name, copy);
    isGuarded ||= original !== built;
    const target = shell.create(source as never, partsOf(route, isGuarded), copy);
    copies.set(original, target);
    if (target !== source) {
      matchPrototype(target, source);
      jobs.push({ source, target, plan, shell, route, isGuarded });
    }
    return target;
  };
  const partsOf =
    (route: Route, isGuarded: boolean): CopyPart =>
    (part, step) =>
      Object(part) === part ? start(part, extendRoute(route, step), isGuarded) : part;

  const result = start(root, undefined, false);
  while (jobs.length > 0) {
    const job = jobs.pop()!;
    const copyPart = partsOf(job.route, job.isGuarded);
    job.shell.fill?.(job.target as never, job.source as never, copyPart);
    copyProperties(job, copyPart);
  }
  return result;
}
