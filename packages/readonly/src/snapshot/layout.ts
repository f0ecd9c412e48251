import { isFunction, isNative, ownValue, type Key } from "@constguard/core";
import { ownFieldTest } from "../built-ins/live.js";
import type { BuiltIn, Level, Plan } from "../model/view.js";
import { accessorFieldsOf, otherFieldsOf, type StoredField } from "./stored-fields.js";

/** How much of an object to record. */
export type Extent =
  | "accessor fields"
  /** For a watched call, during which views and `@readonly` fields guard themselves. */
  | "up to views"
  | "everything";

/** All of an object's record but its values. */
export interface Shape {
  readonly prototype: object | null;
  readonly isExtensible: boolean;
  /** How many of its first keys are the indices from 0, which are left out of `keys`. */
  readonly elements: number;
  readonly keys: readonly Key[];
  /** The attributes of each property, elements included. */
  readonly flags: readonly number[];
}

/** Where the objects of one plan keep their state, worked out once. */
export interface Layout {
  readonly plan: Plan;
  readonly extent: Extent;
  readonly keysOf: (object: object) => readonly Key[];
  /** Left out where there are none, which spares a look-up for each key. */
  readonly mutableKeys: ReadonlySet<Key> | undefined;
  readonly fields: readonly StoredField[];
  /** Left out unless they have contents or bytes to record. */
  readonly builtIn: BuiltIn | undefined;
  /** Whether their prototype is itself a part to record. */
  readonly inheritsData: boolean;
  readonly isArray: boolean;
  /** The next object is likely to have it too. */
  lastShape: Shape | undefined;
}

const NO_KEYS: readonly Key[] = [];

/** With no elements and no private fields, this takes half the time of `Reflect.ownKeys`. */
function allKeys(object: object): readonly Key[] {
  const names: Key[] = Object.getOwnPropertyNames(object);
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length === 0 ? names : names.concat(symbols);
}

// The language can list the names of a typed array only after all its indices.
const LONGEST_LISTED = 1024;

/** Its elements are in its contents. */
function typedArrayKeys(object: object): readonly Key[] {
  if (Object.hasOwn(object, LONGEST_LISTED)) return Object.getOwnPropertySymbols(object);
  return allKeys(object).filter((key) => typeof key === "symbol" || !/^\d+$/.test(key));
}

/** These describe a class or a call in progress, and are no static state. */
const FUNCTION_KEYS: readonly Key[] = ["prototype", "arguments", "caller", "name", "length"];

const staticKeys = (type: object): readonly Key[] =>
  allKeys(type).filter((key) => !FUNCTION_KEYS.includes(key) && key !== Symbol.metadata);

/** Node tracks promises, and keeps the caches of the classes that it writes itself, under symbols. */
function hasPlatformSymbols({ levels: [level], builtIn }: Plan): boolean {
  if (!level?.system) return false;
  const type = ownValue(level.object, "constructor");
  return level.system === "Promise" || !builtIn || !isFunction(type) || !isNative(type);
}

const isBuiltIn = ({ levels }: Plan, name: string): boolean =>
  levels.some(({ system }) => system === name);

function keysFor(plan: Plan, extent: Extent): Layout["keysOf"] {
  if (isFunction(plan.levels[0]?.object)) return staticKeys;
  // A watched call lends the internals too, and so refuses a write before it reaches the platform.
  if (plan.live && extent === "everything") {
    const isOwnField = ownFieldTest(plan.live, plan.levels);
    return (object) => Object.getOwnPropertyNames(object).filter(isOwnField);
  }
  if (isBuiltIn(plan, "TypedArray")) return typedArrayKeys;
  if (hasPlatformSymbols(plan)) return Object.getOwnPropertyNames;
  // The object of a watched call has private fields.
  return plan.builtIn || extent === "up to views" ? Reflect.ownKeys : allKeys;
}

/** To record the methods of an ordinary class at each call would cost more than most objects do. */
function holdsData({ object, system }: Level): boolean {
  if (system) return false;
  const values = Object.getOwnPropertyNames(object).map((key) => ownValue(object, key));
  return !values.some(isFunction) || values.some((it) => typeof it === "object" && it !== null);
}

function inheritsData({ levels }: Plan): boolean {
  if (!isFunction(levels[0]?.object)) return levels.some(holdsData);
  // A class inherits the static fields of its parent.
  const parent = levels[1]?.object;
  return isFunction(parent) && !isNative(parent);
}

function makeLayout(plan: Plan, extent: Extent): Layout {
  const { mutableKeys, builtIn } = plan;
  const hasProperties = extent !== "accessor fields";
  const others = extent === "everything" ? otherFieldsOf(plan) : [];
  return {
    plan,
    extent,
    keysOf: hasProperties ? keysFor(plan, extent) : () => NO_KEYS,
    mutableKeys: mutableKeys.size > 0 ? mutableKeys : undefined,
    fields: [...accessorFieldsOf(plan), ...others].filter(({ key }) => !mutableKeys.has(key)),
    builtIn: hasProperties && (builtIn?.contents || builtIn?.bytes) ? builtIn : undefined,
    inheritsData: extent === "everything" && !plan.live && inheritsData(plan),
    isArray: isBuiltIn(plan, "Array"),
    lastShape: undefined,
  };
}

const layouts: Record<Extent, WeakMap<Plan, Layout>> = {
  "accessor fields": new WeakMap(),
  "up to views": new WeakMap(),
  everything: new WeakMap(),
};

export function layoutOf(plan: Plan, extent: Extent): Layout {
  let layout = layouts[extent].get(plan);
  if (!layout) {
    layout = makeLayout(plan, extent);
    layouts[extent].set(plan, layout);
  }
  return layout;
}
