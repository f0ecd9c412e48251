import { DEEP, EXEMPT, isCallable, OUTSIDE, type Guard, type Ref, type Thing } from "./things.js";

/** In a larger value, each path is cut back to its root. */
const LARGEST_VALUE = 12;

/** All that an expression may refer to. A primitive refers to nothing. */
export type Value = readonly Ref[];

export interface Arguments {
  readonly listed: readonly Value[];
  /** Any argument after those, from a spread. */
  readonly rest: Value;
}

export const NOTHING: Value = [];

export const argumentsOf = (...listed: Value[]): Arguments => ({ listed, rest: NOTHING });
export const argumentAt = (args: Arguments, index: number): Value =>
  args.listed[index] ?? args.rest;
export const argumentsFrom = (args: Arguments, index: number): Value =>
  union(...args.listed.slice(index), args.rest);

export const refTo = (thing: Thing, traits?: Partial<Pick<Ref, "guard" | "isCertain">>): Ref =>
  thing.ref(traits?.guard, traits?.isCertain ?? true);

export const valueOf = (thing: Thing): Value => [refTo(thing)];

/** `value` with each reference changed, or `value` itself if none is. */
export function mapRefs(value: Value, change: (ref: Ref) => Ref): Value {
  const changed = value.map(change);
  if (changed.every((ref, index) => ref === value[index])) return value;
  return changed.length === 1 ? changed : [...new Set(changed)];
}

export const inDoubt = (value: Value): Value =>
  mapRefs(value, (ref) => (ref.isCertain ? ref.thing.ref(ref.guard, false) : ref));

/** What unknown code hands over. It may or may not be a view. */
export const UNKNOWN: Value = inDoubt(valueOf(OUTSIDE));

/** Whether the reference is a proxy at run time, and so not `===` to its source. */
export const isView = ({ guard }: Ref): boolean =>
  guard !== undefined && guard.kind !== "compared" && guard.kind !== "watched";

export function guarded(value: Value, guard: Guard | undefined): Value {
  if (!guard) return value;
  return mapRefs(value, (ref) => {
    const isDeepView = isView(ref) && ref.guard?.kind !== "shallow";
    const isFree = ref.thing === EXEMPT || isCallable(ref.thing);
    return isDeepView || isFree ? ref : ref.thing.ref(guard, ref.isCertain);
  });
}

export const unguarded = (ref: Ref): Ref => refTo(ref.thing, { isCertain: ref.isCertain });

/** `value` as it looks when it is reached through `ref`, and so under `guard`. */
export const seenThrough = (ref: Ref, value: Value, guard: Guard | undefined): Value =>
  guarded(ref.isCertain ? value : inDoubt(value), guard);

/** The guard on the property `key` of an object that has `guard`. */
export function guardBelow(guard: Guard | undefined, key: string): Guard | undefined {
  if (!guard || guard.kind === "shallow") return undefined;
  if (guard.kind === "view" || guard.kind === "compared") return guard;
  const isReal = guard.kind === "watched" && key.startsWith("#");
  return { kind: isReal ? "compared" : "view", reason: guard.reason };
}

/** A reference that says only which root the object lies below. */
export function widened(ref: Ref): Ref {
  if (ref.thing.kind !== "given" || !ref.thing.parent) return ref;
  let top = ref.thing;
  while (top.parent) top = top.parent;
  return refTo(top.child(DEEP), ref);
}

function both(one: Value, other: Value): Value {
  if (one.length === 0) return other;
  if (one === other || other.length === 0) return one;
  const added = other.filter((ref) => !one.includes(ref));
  if (added.length === 0) return one;
  const all = one.concat(added);
  return all.length > LARGEST_VALUE ? mapRefs(all, widened) : all;
}

export const union = (...values: Value[]): Value => values.reduce(both, NOTHING);

export function unionOver<T>(items: Iterable<T>, each: (item: T) => Value): Value {
  let all = NOTHING;
  for (const item of items) all = both(all, each(item));
  return all;
}

/** Whether `value` holds all of `other`, if only in widened form. */
export const covers = (value: Value, other: Value): boolean =>
  other.every((ref) => value.includes(ref) || value.includes(widened(ref)));
