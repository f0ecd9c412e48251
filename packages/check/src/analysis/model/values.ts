import type ts from "typescript";

/** The key of any element or property, where the code does not name one. */
export const ANY = "*";
/** The key of everything below an object. It ends a path that has grown too long. */
export const DEEP = "**";
export const MAP_KEY = "<key>";
export const MAP_VALUE = "<value>";
/** The cell of a shallow copy that holds the objects it was copied from. */
export const COPIED = "<copied>";

const LONGEST_PATH = 4;
const LARGEST_VALUE = 24;

/** What makes a reference const. */
export interface Guard {
  /**
   * `view` is a deep view, and `shallow` one whose parts are free. `sealed` is an instance of a
   * `@readonly` class, whose source nobody holds. `compared` is the real object under a comparison.
   * `watched` is the real object in a watched call, whose public fields are views.
   */
  readonly kind: "view" | "shallow" | "sealed" | "compared" | "watched";
  /** A clause for messages, such as "Cart.lines is @readonly". */
  readonly reason: string;
}

/** One property of one thing. */
export interface Cell {
  readonly owner: Thing;
  readonly key: string;
}

interface Named {
  /** Unique within a function, and the same each time that function is walked. */
  readonly name: string;
  readonly refs: Map<string, Ref>;
  readonly cells: Map<string, Cell>;
  /** It stands for several objects, so a store may not replace what one of them holds. */
  isMany: boolean;
}

export type Root =
  | { readonly kind: "this" | "outside" | "exempt" | "unset" }
  | { readonly kind: "parameter" | "rest"; readonly index: number }
  | { readonly kind: "result"; readonly callee: Given };

/** An object that existed before the function ran, known by the path that leads to it. */
export interface Given extends Named {
  readonly kind: "given";
  readonly root: Root;
  readonly keys: readonly string[];
  readonly parent: Given | undefined;
  readonly children: Map<string, Given>;
}

/** What made a fresh object. */
export interface Origin {
  readonly name: string;
  readonly class?: ts.ClassLikeDeclaration;
  /** An array, a collection or a built-in iterator: iterating it runs none of the user's code. */
  readonly isList?: boolean;
}

/** An object that the function made, or had made for it. */
export interface Fresh extends Named {
  readonly kind: "fresh";
  readonly origin: Origin;
}

export type FunctionNode = ts.FunctionLikeDeclaration;

/** A function whose source is known. */
export interface Callable extends Named {
  readonly kind: "function";
  readonly node: FunctionNode;
  /** It was made by the function being walked, and shares its variables. */
  readonly isClosure: boolean;
}

export type Thing = Given | Fresh | Callable;

export interface Ref<T extends Thing = Thing> {
  readonly name: string;
  readonly thing: T;
  readonly guard: Guard | undefined;
  /** Only what is certain is reported. What is in doubt still keeps `infer` from marking. */
  readonly isCertain: boolean;
}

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

export const named = (name: string): Named => ({
  name,
  refs: new Map(),
  cells: new Map(),
  isMany: false,
});

export function rootOf(name: string, root: Root): Given {
  return { ...named(name), kind: "given", root, keys: [], parent: undefined, children: new Map() };
}

/** Module variables, globals and whatever unknown code returns. */
export const OUTSIDE = rootOf("outside", { kind: "outside" });
/** Whatever `@mutable` or `defineGuard` has freed from the guards. */
export const EXEMPT = rootOf("exempt", { kind: "exempt" });
/** In a cell, it stands for what the property held before the function stored anything there. */
export const UNSET = rootOf("unset", { kind: "unset" });

/** Whether each caller supplies its own object for this thing. */
export const isFromCaller = (thing: Thing): thing is Given =>
  thing.kind === "given" && thing !== OUTSIDE && thing !== EXEMPT && thing !== UNSET;

export function childOf(parent: Given, wanted: string): Given {
  if (!isFromCaller(parent) || parent.keys.at(-1) === DEEP) return parent;
  const isRecursive = wanted !== ANY && parent.keys.includes(wanted);
  const key = isRecursive || parent.keys.length >= LONGEST_PATH ? DEEP : wanted;
  let child = parent.children.get(key);
  if (!child) {
    const keys = [...parent.keys, key];
    child = { ...rootOf(`${parent.name}.${key}`, parent.root), parent, keys };
    child.isMany = parent.isMany || isElementKey(key);
    parent.children.set(key, child);
  }
  return child;
}

export const isElementKey = (key: string): boolean =>
  key === ANY || key === DEEP || key === MAP_KEY || key === MAP_VALUE;

export function cellOf(owner: Thing, key: string): Cell {
  const cell = owner.cells.get(key) ?? { owner, key };
  owner.cells.set(key, cell);
  return cell;
}

/** The one reference with these traits, so that references can be compared by identity. */
export function refTo(thing: Thing, traits: Partial<Pick<Ref, "guard" | "isCertain">> = {}): Ref {
  const { guard, isCertain = true } = traits;
  const suffix = `${isCertain ? "" : "?"}${guard ? ` ${guard.kind} ${guard.reason}` : ""}`;
  let ref = thing.refs.get(suffix);
  if (!ref) {
    ref = { name: thing.name + suffix, thing, guard, isCertain };
    thing.refs.set(suffix, ref);
  }
  return ref;
}

export const valueOf = (thing: Thing): Value => [refTo(thing)];

export const inDoubt = (value: Value): Value =>
  union(value.map((ref) => refTo(ref.thing, { guard: ref.guard, isCertain: false })));

/** What unknown code hands over. It may or may not be a view. */
export const UNKNOWN: Value = [refTo(OUTSIDE, { isCertain: false })];

/** Whether the reference is a proxy at run time, and so not `===` to its source. */
export const isView = ({ guard }: Ref): boolean =>
  guard !== undefined && guard.kind !== "compared" && guard.kind !== "watched";

export function guarded(value: Value, guard: Guard | undefined): Value {
  if (!guard) return value;
  return union(
    value.map((ref) => {
      const isDeepView = isView(ref) && ref.guard?.kind !== "shallow";
      const isFree = ref.thing === EXEMPT || ref.thing.kind === "function";
      return isDeepView || isFree ? ref : refTo(ref.thing, { guard, isCertain: ref.isCertain });
    }),
  );
}

export const unguarded = (ref: Ref): Ref => refTo(ref.thing, { isCertain: ref.isCertain });

/** `value` as it looks when it is reached through `ref`. */
export function seenThrough(ref: Ref, value: Value, guard = ref.guard): Value {
  return guarded(ref.isCertain ? value : inDoubt(value), guard);
}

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
  return refTo(childOf(top, DEEP), ref);
}

export function union(...values: Value[]): Value {
  const filled = values.filter((value) => value.length > 0);
  if (filled.length === 0) return NOTHING;
  if (filled.length === 1 && filled[0]!.length === 1) return filled[0]!;
  const refs = [...new Set(filled.flat())];
  return refs.length > LARGEST_VALUE ? [...new Set(refs.map(widened))] : refs;
}

export const unionOver = <T>(items: readonly T[], each: (item: T) => Value): Value =>
  union(items.flatMap(each));

/** Whether `value` holds all of `other`, if only in widened form. */
export const covers = (value: Value, other: Value): boolean =>
  other.every((ref) => value.includes(ref) || value.includes(widened(ref)));
