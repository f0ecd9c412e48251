import type ts from "typescript";
import { DEEP } from "./keys.js";
import {
  EXEMPT,
  isCallable,
  isPathless,
  OUTSIDE,
  UNSET,
  type Guard,
  type Ref,
  type Thing,
  type Traits,
} from "./things.js";

/** In a larger value, each path is cut back to its first key. */
const MOST_LONG_PATHS = 24;
/** In a larger one still, each is cut back to its root. */
const MOST_PATHS = 64;

/** Up to this length, to search a list is quicker than to build a Set. */
const MOST_SEARCHED = 24;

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
  unionOf([...args.listed.slice(index), args.rest]);
export const mapArguments = (args: Arguments, change: (value: Value) => Value): Arguments => ({
  listed: args.listed.map((value) => change(value)),
  rest: change(args.rest),
});

/** A reference to `thing` with the given traits. */
export function refTo(thing: Thing, { isCertain, guard, copy, claim }: Traits): Ref {
  // These things outlive the program, and so may hold on to none of its nodes.
  if (isPathless(thing)) return thing.ref(isCertain, guard);
  const plain = thing.ref(isCertain, guard, copy);
  if (!claim) return plain;
  const claimed = claim.refs.get(plain) ?? { ...plain, claim };
  claim.refs.set(plain, claimed);
  return claimed;
}

export const withTraits = (ref: Ref, traits: Partial<Traits>): Ref =>
  refTo(ref.thing, { ...ref, ...traits });

export const valueOf = (thing: Thing): Value => [thing.ref(true)];

/** `value` with each reference changed, or `value` itself if none is. */
export function mapRefs(value: Value, change: (ref: Ref) => Ref): Value {
  if (value.length === 1) {
    const only = change(value[0]!);
    return only === value[0] ? value : [only];
  }
  let changed: Ref[] | undefined;
  for (let at = 0; at < value.length; at++) {
    const ref = change(value[at]!);
    if (ref !== value[at]) changed ??= value.slice(0, at);
    if (changed && (value.length > MOST_SEARCHED || !changed.includes(ref))) changed.push(ref);
  }
  return changed && value.length > MOST_SEARCHED ? [...new Set(changed)] : (changed ?? value);
}

export const inDoubt = (value: Value): Value =>
  mapRefs(value, (ref) => (ref.isCertain ? ref.thing.ref(false, ref.guard) : ref));

/** What unknown code hands over. It may or may not be a view. */
export const UNKNOWN: Value = inDoubt(valueOf(OUTSIDE));
export const NOT_STORED: Value = valueOf(UNSET);

/** `value`, with all the objects that are in doubt as one. No rule can tell them apart. */
export const withoutDoubts = (value: Value): Value =>
  mapRefs(value, (ref) =>
    ref.isCertain || ref.thing === UNSET || isCallable(ref.thing) ? ref : UNKNOWN[0]!,
  );

/** Whether the reference is a proxy at run time, and so not `===` to its source. */
export const isView = ({ guard }: Ref): boolean =>
  guard?.kind === "view" || guard?.kind === "shallow" || guard?.kind === "sealed";

export function guarded(value: Value, guard: Guard | undefined): Value {
  if (!guard) return value;
  return mapRefs(value, (ref) => {
    const isDeepView = isView(ref) && ref.guard?.kind !== "shallow";
    const isFree = ref.thing === EXEMPT || isCallable(ref.thing);
    return isDeepView || isFree ? ref : withTraits(ref, { guard });
  });
}

export const unguarded = (ref: Ref): Ref =>
  ref.guard ? withTraits(ref, { guard: undefined }) : ref;

export const exempt = (value: Value): Value =>
  mapRefs(value, (ref) => (isCallable(ref.thing) ? ref : EXEMPT.ref(true)));

/** `value`, as the contents of the shallow copy that is made at `copy`. */
export const copiedAt = (value: Value, copy: ts.Node): Value =>
  mapRefs(value, (ref) => (ref.isCertain && !ref.copy ? withTraits(ref, { copy }) : ref));

/** `value` as it looks when it is reached by way of something with these traits. */
export function seenWith(value: Value, { isCertain, guard, copy, claim }: Traits): Value {
  if (!isCertain) return guarded(inDoubt(value), guard);
  if (!copy && !claim) return guarded(value, guard);
  const inherit = (ref: Ref): Ref =>
    ref.isCertain ? withTraits(ref, { copy: ref.copy ?? copy, claim: ref.claim ?? claim }) : ref;
  return guarded(mapRefs(value, inherit), guard);
}

/** `value`, which `ref` holds under `key`, as it looks when it is read through `ref`. */
export function seenBelow(ref: Ref, key: string, value: Value): Value {
  if (!ref.guard && !ref.claim) return seenWith(value, ref);
  const { isCertain, copy } = ref;
  const [guard, claim] = [guardBelow(ref.guard, key), ref.claim?.below(key)];
  return seenWith(value, { isCertain, copy, guard, claim });
}

function guardBelow(guard: Guard | undefined, key: string): Guard | undefined {
  if (!guard || guard.kind === "shallow") return undefined;
  if (guard.kind !== "sealed" && guard.kind !== "watched") return guard;
  const isReal = guard.kind === "watched" && key.startsWith("#");
  return { kind: isReal ? "compared" : "view", mark: guard.mark };
}

export const isOwn = ({ thing, guard }: Ref): boolean => thing.kind === "fresh" && !guard;

/** `value`, with all but the function's own objects in doubt. */
export const onlyOwn = (value: Value): Value =>
  mapRefs(value, (ref) => (isOwn(ref) ? ref : ref.thing.ref(false, ref.guard)));

/** One element of a list. If the list mixes fresh objects with others, it may be of either kind. */
export function pick(elements: Value): Value {
  const count = elements.filter((ref) => isOwn(ref) && ref.isCertain).length;
  // Of several fresh objects, one may hold const parts and another none.
  return count === 0 ? elements : count === 1 ? onlyOwn(elements) : inDoubt(elements);
}

/** A reference that says only what the first `length` keys of the object's path are. */
export function widened(ref: Ref, length: number): Ref {
  if (ref.thing.kind !== "given" || ref.thing.keys.length <= length) return ref;
  let above = ref.thing;
  while (above.parent && above.keys.length > length) above = above.parent;
  return refTo(above.child(DEEP), ref);
}

function withFewerPaths(value: Value): Value {
  if (value.length <= MOST_LONG_PATHS) return value;
  const shorter = mapRefs(value, (ref) => widened(ref, 1));
  return shorter.length <= MOST_PATHS ? shorter : mapRefs(shorter, (ref) => widened(ref, 0));
}

export function union(one: Value, other: Value): Value {
  if (one.length === 0) return other;
  if (one === other || other.length === 0) return one;
  if (other.length > MOST_SEARCHED) return unionBySet([one, other]);
  const added = other.filter((ref) => !one.includes(ref));
  return added.length === 0 ? one : withFewerPaths(one.concat(added));
}

export function unionOf(values: readonly Value[]): Value {
  return values.length > MOST_SEARCHED ? unionBySet(values) : values.reduce(union, NOTHING);
}

function unionBySet(values: readonly Value[]): Value {
  const all = new Set<Ref>();
  for (const value of values) for (const ref of value) all.add(ref);
  return all.size === values[0]!.length ? values[0]! : withFewerPaths([...all]);
}

export const unionOver = <T>(items: readonly T[], each: (item: T) => Value): Value =>
  items.length === 1 ? each(items[0]!) : unionOf(items.map((item) => each(item)));

/** Whether `value` holds all of `other`, if only in widened or merged form. */
export function covers(value: Value, other: Value): boolean {
  const all = value.length > MOST_SEARCHED ? new Set(value) : undefined;
  const has = (ref: Ref): boolean => all?.has(ref) ?? value.includes(ref);
  return other.every((ref) => {
    if (has(ref)) return true;
    const { thing } = ref;
    if (thing.kind === "fresh") return !!thing.mergedInto && has(refTo(thing.mergedInto, ref));
    return has(widened(ref, 1)) || has(widened(ref, 0));
  });
}
