import {
  CLASS_RULE,
  classNameOf,
  exemptions,
  ownRules,
  ruleBook,
  type Key,
} from "@constguard/core";
import { levelsFrom } from "../built-ins/levels.js";
import { builtIns } from "../built-ins/table.js";
import { guardGetter } from "../calls/getters.js";
import { autoAccessor } from "../calls/needs.js";
import { withLodashTrap } from "../libraries/lodash.js";
import type { Getter, Level, Plan } from "../model/view.js";

const plans = new WeakMap<object, Plan>();
const NO_PROTOTYPE = {};

function addGetter(plan: Plan, key: Key, getter: Getter | undefined): void {
  if (!getter) return;
  plan.getters ??= new Map();
  plan.getters.set(key, getter);
}

function addMutableKey(plan: Plan, key: Key): void {
  plan.mutableKeys.add(key);
  addGetter(plan, key, (view) => Reflect.get(view.source, key));
}

/** What `defineGuard` says of a level counts as its decorators would, so a subclass's win. */
function addExemption(plan: Plan, level: Level, seen: Set<Key>): void {
  const exemption = exemptions.get(level.object) ?? [];
  if (exemption === true) {
    plan.constness ??= "mutable";
    return;
  }
  const isDecorated = (key: Key): boolean =>
    plan.levels.some(({ object }) => ownRules(object)?.get(key)?.constness === "readonly");
  for (const key of exemption) {
    if (seen.has(key) && isDecorated(key)) continue;
    seen.add(key);
    plan.accessors.delete(key);
    addMutableKey(plan, key);
  }
}

/** `seen` has the keys of the nearer levels, which hide those of this one from all but `super`. */
function addMembers(plan: Plan, level: Level, seen: Set<Key>): void {
  const rules = ownRules(level.object);
  for (const key of new Set([...(rules?.keys() ?? []), ...Reflect.ownKeys(level.object)])) {
    const rule = rules?.get(key);
    if (key === CLASS_RULE) {
      plan.constness ??= rule?.constness;
      plan.strict ??= rule?.strict;
    }
    const isVisible = !seen.has(key);
    seen.add(key);
    const descriptor = Reflect.getOwnPropertyDescriptor(level.object, key) ?? {};
    const isUndecorated = isVisible && !rule?.constness;
    const accessor = isUndecorated && !level.system && autoAccessor(plan, key, descriptor);
    if (accessor) plan.accessors.set(key, accessor);
    else if (descriptor.set && !level.system && !rule?.stores && !plan.mutableKeys.has(key)) {
      plan.setters.push({ holder: level.object, key });
    }

    if (isVisible && rule?.stores && rule.constness === "mutable") {
      addMutableKey(plan, key);
    } else if (isUndecorated && descriptor.get) {
      addGetter(plan, key, guardGetter(plan, level, descriptor.get, key));
    }
  }
}

function makePlan(start: object | null): Plan {
  const levels = levelsFrom(start);
  const name = start ? classNameOf(start) : "Object";
  const builtIn = levels.map(({ system }) => builtIns.get(system!)).find(Boolean);
  const plan: Plan = {
    edition: ruleBook.edition,
    name,
    levels,
    isClass: levels.some(({ object, system }) => !system && Object.hasOwn(object, "constructor")),
    builtIn,
    reached: builtIn?.reached,
    trap: builtIn && withLodashTrap(builtIn),
    constness: undefined,
    strict: undefined,
    readers: undefined,
    getters: builtIn?.getters && new Map(builtIn.getters),
    mutableKeys: new Set(),
    accessors: new Map(),
    setters: [],
    methods: new Map(),
    lastMethod: undefined,
  };
  const seen = new Set<Key>();
  for (const level of levels) {
    const readers = ruleBook.readers.get(level.object);
    if (readers) plan.readers = [...readers, ...(plan.readers ?? [])];
    addExemption(plan, level, seen);
    addMembers(plan, level, seen);
  }
  return plan;
}

/** The plan for objects whose members start at this prototype. */
export function planFrom(start: object | null): Plan {
  const key = start ?? NO_PROTOTYPE;
  const known = plans.get(key);
  if (known?.edition === ruleBook.edition) return known;
  const plan = makePlan(start);
  plans.set(key, plan);
  return plan;
}

/** A class holds its static members itself. */
export const planFor = (source: object): Plan =>
  planFrom(typeof source === "function" ? source : Reflect.getPrototypeOf(source));
