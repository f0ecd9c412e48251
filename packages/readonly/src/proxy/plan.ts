import {
  CLASS_RULE,
  classNameOf,
  exemptions,
  ownRules,
  ruleBook,
  type Key,
} from "@constguard/core";
import { levelsFrom } from "../built-ins/levels.js";
import { liveKindOf } from "../built-ins/live.js";
import { builtIns } from "../built-ins/table.js";
import { guardGetter } from "../calls/getters.js";
import { autoAccessor } from "../calls/needs.js";
import type { Entry } from "../libraries/entry.js";
import { withLodashTrap } from "../libraries/lodash.js";
import { classEntryOf, functionEntryOf, plainEntryOf } from "../libraries/table.js";
import type { Getter, Level, Plan } from "../model/view.js";
import { addExemption, addMutableKey, yieldToUser } from "./exemptions.js";

const plans = new WeakMap<object, Plan>();
const NO_PROTOTYPE = {};

function addGetter(plan: Plan, key: Key, getter: Getter | undefined): void {
  if (!getter) return;
  plan.getters ??= new Map();
  plan.getters.set(key, getter);
}

/**
 * `seen` has the keys of the nearer levels, which hide those of this one from all but `super`.
 *
 * @mutates seen
 */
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
    } else if (isUndecorated && descriptor.get && !plan.library?.hasRealGetters) {
      addGetter(plan, key, guardGetter(plan, level, descriptor.get, key));
    }
  }
}

/** A getter gets the receiver of the read as `this`. */
const withRealReceiver: Plan["trap"] = (view, usual) => (standIn, key) =>
  usual.call(view, standIn, key, view.source);

function makePlan(start: object | null, entry: Entry | undefined): Plan {
  const levels = levelsFrom(start);
  const library = yieldToUser(entry, levels);
  const name = start ? classNameOf(start) : (entry?.name ?? "Object");
  const builtIn = levels.map(({ system }) => builtIns.get(system!)).find(Boolean);
  const plan: Plan = {
    edition: ruleBook.edition,
    name,
    levels,
    isClass: levels.some(({ object, system }) => !system && Object.hasOwn(object, "constructor")),
    builtIn,
    live: liveKindOf(levels),
    library,
    reached: builtIn?.reached,
    trap: library?.hasRealGetters
      ? withRealReceiver
      : (library?.trap ?? (builtIn && withLodashTrap(builtIn))),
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
    addExemption(plan, exemptions.get(level.object), seen);
    addMembers(plan, level, seen);
  }
  addExemption(plan, library?.mutable, seen);
  return plan;
}

function keptPlan(key: object): Plan | undefined {
  const known = plans.get(key);
  return known?.edition === ruleBook.edition ? known : undefined;
}

function keepPlan(key: object, plan: Plan): Plan {
  plans.set(key, plan);
  return plan;
}

/** The plan for objects whose members start at this prototype. An instance shows their library. */
export function planFrom(start: object | null, instance?: object): Plan {
  const key = start ?? NO_PROTOTYPE;
  return keptPlan(key) ?? keepPlan(key, makePlan(start, instance && classEntryOf(instance)));
}

// Most objects are plain, and a variable is quicker to read than a WeakMap.
let plainPlan: Plan | undefined;

function planOfClass(source: object): Plan {
  const prototype = Reflect.getPrototypeOf(source);
  if (prototype !== Object.prototype) return planFrom(prototype, source);
  if (plainPlan?.edition !== ruleBook.edition) plainPlan = planFrom(prototype, source);
  return plainPlan;
}

const planOfEntry = (entry: Entry): Plan =>
  keptPlan(entry) ?? keepPlan(entry, makePlan(null, entry));

/** A class holds its static members itself. */
function planOfFunction(source: object): Plan {
  const known = keptPlan(source);
  if (known) return known;
  const entry = functionEntryOf(source);
  return entry ? planOfEntry(entry) : planFrom(source);
}

export function planFor(source: object): Plan {
  if (typeof source === "function") return planOfFunction(source);
  const plan = planOfClass(source);
  const entry = plan.levels.length === 0 ? plainEntryOf(source) : undefined;
  return entry ? planOfEntry(entry) : plan;
}
