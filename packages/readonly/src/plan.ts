import {
  CLASS_RULE,
  classNameOf,
  ownRules,
  ruleBook,
  type Accessor,
  type Fn,
  type Key,
  type Rule,
} from "@constguard/core";
import { builtIns, type BuiltIn } from "./built-ins/table.js";
import { autoAccessor } from "./calls/hidden-state.js";
import { guardGetter } from "./calls/getters.js";
import { levelsFrom, type Level } from "./levels.js";
import type { View } from "./view.js";

export type Getter = (view: View) => unknown;

interface Method {
  readonly key: Key;
  readonly real: Fn;
  readonly guarded: Fn;
}

/** What views need to know about a class, worked out once. */
export interface Plan {
  /** The plan is out of date once the rule book has a later edition. */
  readonly edition: number;
  readonly name: string;
  readonly levels: readonly Level[];
  /** Whether user code declared a class, as opposed to plain data or a bare built-in. */
  readonly isClass: boolean;
  readonly builtIn: BuiltIn | undefined;
  readonly reached: BuiltIn["reached"];
  constness: Rule["constness"];
  strict: boolean | undefined;
  /** From `defineGuard`. */
  readers: Key[] | undefined;
  /** Keys that cannot be read in the ordinary way. Most classes have none. */
  getters: Map<Key, Getter> | undefined;
  readonly mutableKeys: Set<Key>;
  /** Undecorated `accessor` fields: public state that is stored privately. */
  readonly accessors: Map<Key, Accessor>;
  /** Filled as methods are met. */
  readonly methods: Map<Key, Method>;
  /** A loop calls one method again and again, and this is quicker than the Map. */
  lastMethod: Method | undefined;
}

const plans = new WeakMap<object, Plan>();

function addMembers(plan: Plan, level: Level, seen: Set<Key>): void {
  const rules = ownRules(level.object);
  for (const key of new Set([...(rules?.keys() ?? []), ...Reflect.ownKeys(level.object)])) {
    const rule = rules?.get(key);
    if (key === CLASS_RULE) {
      plan.constness ??= rule?.constness;
      plan.strict ??= rule?.strict;
    }
    if (seen.has(key)) continue;
    seen.add(key);
    const descriptor = Reflect.getOwnPropertyDescriptor(level.object, key);
    let getter: Getter | undefined;
    if (rule?.stores && rule.constness === "mutable") {
      plan.mutableKeys.add(key);
      getter = (view) => Reflect.get(view.source, key);
    } else if (descriptor?.get && !rule?.constness) {
      const accessor = autoAccessor(descriptor);
      if (accessor) plan.accessors.set(key, accessor);
      getter = guardGetter(plan, level, descriptor.get, key);
    }
    if (getter) (plan.getters ??= new Map()).set(key, getter);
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
    constness: undefined,
    strict: undefined,
    readers: undefined,
    getters: builtIn?.getters && new Map(builtIn.getters),
    mutableKeys: new Set(),
    accessors: new Map(),
    methods: new Map(),
    lastMethod: undefined,
  };
  const seen = new Set<Key>();
  for (const level of levels) {
    const readers = ruleBook.readers.get(level.object);
    if (readers) plan.readers = [...readers, ...(plan.readers ?? [])];
    addMembers(plan, level, seen);
  }
  return plan;
}

/** The plan for objects whose members start at this prototype. */
export function planFrom(start: object | null): Plan {
  let plan = plans.get(start ?? plans);
  if (plan?.edition !== ruleBook.edition) plans.set(start ?? plans, (plan = makePlan(start)));
  return plan;
}

/** A class holds its static members itself. */
export const planFor = (source: object): Plan =>
  planFrom(typeof source === "function" ? source : Reflect.getPrototypeOf(source));
