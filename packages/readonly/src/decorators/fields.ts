import {
  chainOf,
  CLASS_RULE,
  classNameOf,
  interceptField,
  isClassUnderConstruction,
  isFunction,
  markViewAware,
  ownRules,
  settings,
  shared,
  sourceOf,
  watcherOf,
  wrapping,
  type Construction,
  type Key,
  type Member,
  type Rule,
} from "@constguard/core";
import { violate } from "../readonly-error.js";
import { extendRoute, rootRoute, type Route } from "../route.js";
import { deepScope } from "../scope.js";
import { viewIn } from "../view.js";
import { showFieldsOf } from "./show-fields.js";

type Fields = ReadonlyMap<Key, Rule>;

/** The fields that were locked when each instance's constructor ended. */
const lockedFields = shared("lockedFields", new WeakMap<object, Fields>());

const locksFields = (level: object): boolean => !!ownRules(level)?.get(CLASS_RULE)?.locks;

/** Whether the constructor of a class that locks its fields is still at work on `owner`. */
const isFree = (owner: object): boolean =>
  isClassUnderConstruction(owner) && !lockedFields.has(owner) && chainOf(owner).some(locksFields);

const routeTo = (owner: object, key: Key): Route => extendRoute(rootRoute(classNameOf(owner)), key);

function read(owner: object, key: Key, rule: Rule, value: unknown): unknown {
  if (typeof value !== "object" || value === null || settings.mode === "off") return value;
  if (!rule.deep || isFree(owner)) return watcherOf(owner)?.guard(value, key) ?? value;
  const view = viewIn(deepScope, value);
  if (!view) return value;
  if (view.route.step !== key) view.moveTo(rootRoute(classNameOf(owner)), key);
  return view.reach();
}

function checkWrite(owner: object, key: Key, rule: Rule, isSet: boolean, entry: object): void {
  const isFinal = !rule.reassign && (isSet || lockedFields.get(owner)?.has(key)) && !isFree(owner);
  const code = watcherOf(owner) ? "readonly" : isFinal && "readonly-field";
  if (code) violate(code, "set", routeTo(owner, key), classNameOf(owner), entry);
}

// An accessor, because a non-writable property fails in silence in sloppy mode. It cannot be
// deleted or redefined, except where the mode would let that through.
function describe(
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
    get: () => read(owner, key, rule, value),
    set: function set(next: unknown): void {
      checkWrite(owner, key, rule, isSet, set);
      value = next;
      isSet = true;
    },
  };
}

export function guardField(member: Member, rule: Rule): void {
  const { key } = member;
  interceptField(member, {
    describe(owner, value, isSet, entry) {
      // A field that the constructor never set gets its first assignment here.
      if (entry) checkWrite(owner, key, rule, false, entry);
      return describe(owner, key, rule, value, isSet);
    },
    onHidden(owner) {
      if (settings.mode === "off") return;
      const home = chainOf(owner).find((level) => ownRules(level)?.has(key)) ?? owner;
      if (locksFields(home) || (home !== owner && lockedFields.has(owner))) return;
      const name = classNameOf(home);
      const fix = isFunction(owner) ? "Declare it" : `Put @guarded on ${name}, or declare it`;
      console.warn(
        `constguard: @readonly does not guard ${name}.${String(key)}, because the compiler's ` +
          `own field definition hides it. ${fix} with the accessor keyword.`,
      );
    },
  });
}

export function guardAccessor(member: Member, rule: Rule): void {
  const { key } = member;
  const assigned = new WeakSet<object>();
  member.wrapAccessor(({ get, set }) => ({
    get: markViewAware(
      wrapping(get, function () {
        const owner = sourceOf(this as object);
        return read(owner, key, rule, get.call(owner));
      }),
    ),
    set: wrapping(set, function entry(value) {
      const owner = this as object;
      // An initialiser fills the storage without coming through here.
      checkWrite(owner, key, rule, assigned.has(owner) || get.call(owner) !== undefined, entry);
      set.call(owner, value);
      if (!rule.reassign) assigned.add(owner);
    }),
  }));
}

const fieldsByClass = new WeakMap<object, Fields>();

function readonlyFieldsOf(prototype: object): Fields {
  if (!fieldsByClass.has(prototype)) {
    const rules = chainOf(prototype)
      .reverse()
      .flatMap((level) => [...(ownRules(level) ?? [])]);
    const nearest = [...new Map(rules)];
    const fields = nearest.filter(([, rule]) => rule.stores && rule.constness === "readonly");
    fieldsByClass.set(prototype, new Map(fields));
  }
  return fieldsByClass.get(prototype)!;
}

/** Ends the constructor's freedom, and takes over any field that the compiler defined itself. */
export function lockFields({ instance, decorated }: Construction, isSealed = false): void {
  const fields = readonlyFieldsOf(decorated.prototype);
  if (!fields.size || lockedFields.has(instance)) return;
  lockedFields.set(instance, fields);
  for (const [key, rule] of fields) {
    const found = rule.stores === "field" && Reflect.getOwnPropertyDescriptor(instance, key);
    if (!found) continue;
    const isOurs = !("value" in found);
    const locked = isOurs
      ? { configurable: settings.mode !== "throw" && found.configurable }
      : { ...describe(instance, key, rule, found.value, true), enumerable: found.enumerable };
    if (!Reflect.defineProperty(instance, key, locked) && !isSealed && settings.mode !== "off") {
      const field = `${classNameOf(instance)}.${String(key)}`;
      throw new TypeError(`Cannot guard ${field}: the constructor froze it. Remove the freeze.`);
    }
  }
}
