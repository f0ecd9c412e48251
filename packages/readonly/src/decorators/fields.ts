import {
  chainOf,
  CLASS_RULE,
  classNameOf,
  declaredPrototype,
  interceptField,
  isClassUnderConstruction,
  isFunction,
  markViewAware,
  ownRules,
  report,
  settings,
  shared,
  sourceOf,
  UNGUARDED,
  watcherOf,
  wrapping,
  type Key,
  type Member,
  type Rule,
} from "@constguard/core";
import { isData } from "../libraries/holders.js";
import { planFor } from "../proxy/plan.js";
import { advisedError, violate } from "../model/readonly-error.js";
import { extendRoute, nameOf, rootRoute } from "../model/route.js";
import { deepScope } from "../model/scope.js";
import type { View } from "../model/view.js";
import { viewIn } from "../proxy/handler.js";
import { declarePrivateAccessor } from "../snapshot/stored-fields.js";
import { showFieldsOf } from "./show-fields.js";

export type Fields = ReadonlyMap<Key, Rule>;

/** The fields that were locked when each instance's constructor ended. */
export const lockedFields = shared("lockedFields", new WeakMap<object, Fields>());

const locksFields = (level: object): boolean => !!ownRules(level)?.get(CLASS_RULE)?.locks;

/** Whether the constructor of a class that locks its fields is still at work on `owner`. */
const isFree = (owner: object): boolean =>
  isClassUnderConstruction(owner) && !lockedFields.has(owner) && chainOf(owner).some(locksFields);

function read(owner: object, key: Key, rule: Rule, value: unknown): unknown {
  if (!isData(value) || settings.mode === "off") return value;
  if (!rule.deep || isFree(owner)) return watcherOf(owner)?.guard(value, key) ?? value;
  const view = viewIn(deepScope, value);
  if (!view) return value;
  const { from, step } = view.route;
  const name = isFunction(owner) ? classNameOf(owner) : planFor(owner).name;
  if (step !== key || from?.step !== name || from.origin?.field !== key) {
    const origin = { guard: `@readonly on ${name}.${nameOf(key)}`, field: key };
    view.moveTo(rootRoute(name, origin), key);
  }
  return view.reach();
}

/** A "repeat" gives a field the value that it has, as an ORM does when it merges a row. */
type Write = "first" | "repeat" | "change";

function kindOfWrite(isSet: boolean, current: unknown, next: unknown): Write {
  if (!isSet) return "first";
  return Object.is(current, next) ? "repeat" : "change";
}

const AFTER_CONSTRUCTION =
  "the field is @readonly. It was locked when the constructor ended, so set it there. If code " +
  "such as an ORM assigns it after new, take @guarded off the class, or use " +
  "@readonly({ reassign: true })";

const REPEATED =
  "the field is @readonly, and already has this value. If code such as an ORM assigns it again, " +
  "use @readonly({ reassign: true }), or take @readonly off the field";

function checkWrite(owner: object, key: Key, rule: Rule, write: Write, entry: object): void {
  const watcher = watcherOf(owner) as View | undefined;
  if (watcher) return watcher.refuse("readonly", "set", entry, key);
  const isLocked = lockedFields.get(owner)?.has(key);
  const isFinal = !rule.reassign && (write !== "first" || isLocked) && !isFree(owner);
  if (!isFinal || settings.mode === "off") return;
  const name = classNameOf(owner);
  const route = extendRoute(rootRoute(name), key);
  if (!isLocked && write === "change") return violate("readonly-field", "set", route, name, entry);
  const advice = isLocked ? AFTER_CONSTRUCTION : REPEATED;
  report(advisedError("readonly-field", "set", route, advice, entry));
}

// @guarded locks a field before an ORM assigns it, and the accessor keyword takes a field out of
// JSON.stringify and out of the ORM's sight. So an entity needs the setting.
const fixForHiddenField = (className: string): string =>
  `If only the constructor sets it, put @guarded on ${className}. If code such as an ORM or a ` +
  'validator assigns it after new, set "useDefineForClassFields": false in tsconfig.json.';

// An accessor, because a non-writable property fails in silence in sloppy mode. It cannot be
// deleted or redefined, except where the mode would let that through.
export function describe(
  owner: object,
  key: Key,
  rule: Rule,
  value: unknown,
  isSet: boolean,
): PropertyDescriptor {
  showFieldsOf(owner);
  return {
    enumerable: true,
    configurable: settings.mode !== "throw" || isFree(owner),
    get: (access?: unknown) => (access === UNGUARDED ? value : read(owner, key, rule, value)),
    set: function set(next: unknown, access?: unknown): void {
      if (access !== UNGUARDED) checkWrite(owner, key, rule, kindOfWrite(isSet, value, next), set);
      value = next;
      isSet = true;
    },
  };
}

export function guardField(member: Member, rule: Rule): void {
  const { key } = member;
  const redeclarations = new WeakMap<object, Rule | undefined>();
  /** The rule that wins, if a class and its subclass both declare the field. */
  const redeclaration = (prototype: object): Rule | undefined => {
    if (!redeclarations.has(prototype)) {
      const levels = new Set(chainOf(prototype).map(declaredPrototype));
      const rules = [...levels].flatMap((level) => ownRules(level)?.get(key) ?? []);
      redeclarations.set(prototype, rules[1] && rules[0]);
    }
    return redeclarations.get(prototype);
  };
  interceptField(member, {
    describe(owner, value, isSet, entry) {
      const again = isFunction(owner) ? undefined : redeclaration(Object.getPrototypeOf(owner));
      const loose = { enumerable: true, configurable: true };
      if (again?.constness === "mutable") return { ...loose, writable: true, value };
      // A field that the constructor never set gets its first assignment here.
      if (entry) checkWrite(owner, key, rule, "first", entry);
      const descriptor = describe(owner, key, rule, value, isSet);
      return again ? { ...descriptor, ...loose } : descriptor;
    },
    onHidden(owner) {
      if (settings.mode === "off") return;
      const home = chainOf(owner).find((level) => ownRules(level)?.has(key)) ?? owner;
      if (locksFields(home) || (home !== owner && lockedFields.has(owner))) return;
      const name = classNameOf(home);
      const fix = isFunction(owner)
        ? "Declare it with the accessor keyword."
        : fixForHiddenField(name);
      console.warn(
        `constguard: @readonly does not guard ${name}.${String(key)}, because the compiler's ` +
          `own field definition hides it. ${fix}`,
      );
    },
  });
}

export function guardAccessor(member: Member, rule: Rule): void {
  const { key } = member;
  const assigned = new WeakSet<object>();
  if (member.isPrivate) member.wrapAccessor((pair) => declarePrivateAccessor(member, pair));
  member.wrapAccessor(({ get, set }) => ({
    get: markViewAware(
      wrapping(get, function (access) {
        const owner = sourceOf(this as object);
        const value = get.call(owner);
        return access === UNGUARDED ? value : read(owner, key, rule, value);
      }),
    ),
    set: wrapping(set, function entry(value) {
      const owner = this as object;
      // An initialiser fills the storage without coming through here.
      const current: unknown = get.call(owner);
      const isSet = assigned.has(owner) || current !== undefined;
      checkWrite(owner, key, rule, kindOfWrite(isSet, current, value), entry);
      set.call(owner, value);
      if (!rule.reassign) assigned.add(owner);
    }),
  }));
}
