import { isCacheSlot, type Key } from "@constguard/core";
import type { Step } from "../model/route.js";
import type { Plan } from "../model/view.js";

/** One object as it was. What the record leaves out is `undefined`. */
export interface Recorded {
  readonly object: object;
  readonly plan: Plan;
  /** The record through which it was first reached. */
  readonly parent: Recorded | undefined;
  readonly prototype: object | null;
  readonly isExtensible: boolean;
  readonly keys: readonly Key[] | undefined;
  /** In the order of the keys. */
  readonly properties: readonly PropertyDescriptor[];
  /** The values of its `accessor` fields, in the order of the plan. */
  readonly stored: readonly unknown[];
  readonly contents: unknown[] | undefined;
}

/** How much of an object to record. */
export type Extent = "everything" | "accessor fields";

const NOTHING: readonly never[] = [];

/** The own keys that are the program's. */
export function guardedKeysOf(object: object, plan: Plan): Key[] {
  // Node keeps the caches of its own classes under symbols.
  const isPlatform = plan.levels[0]?.system !== undefined && !plan.builtIn?.isGeneric;
  return isPlatform ? Object.getOwnPropertyNames(object) : Reflect.ownKeys(object);
}

/** Whether `@lazy` may have added this property since the record was made. */
export const isFilledCache = ({ object, plan }: Recorded, key: Key): boolean =>
  plan.levels.length > 0 && isCacheSlot(object, key);

export const storedValuesOf = (object: object, { accessors }: Plan): readonly unknown[] =>
  accessors.size > 0 ? [...accessors.values()].map(({ get }) => get.call(object)) : NOTHING;

export function record(object: object, plan: Plan, extent: Extent, parent?: Recorded): Recorded {
  const isWhole = extent === "everything";
  const keys = isWhole ? guardedKeysOf(object, plan) : undefined;
  // Of a `@mutable` field only the place among the keys is kept.
  const describe = (key: Key): PropertyDescriptor =>
    plan.mutableKeys.has(key) ? {} : Reflect.getOwnPropertyDescriptor(object, key)!;
  return {
    object,
    plan,
    parent,
    prototype: Reflect.getPrototypeOf(object),
    isExtensible: Object.isExtensible(object),
    keys,
    properties: keys?.map(describe) ?? NOTHING,
    stored: storedValuesOf(object, plan),
    contents: isWhole ? plan.builtIn?.contents?.read(object) : undefined,
  };
}

/** The step from a recorded object to one of its parts. */
export function stepTo(part: object, { plan, keys, properties, stored }: Recorded): Step {
  const key = keys?.[properties.findIndex(({ value }) => value === part)];
  return key ?? [...plan.accessors.keys()][stored.indexOf(part)] ?? "values()";
}
