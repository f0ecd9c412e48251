import type ts from "typescript";
import type { Finding, Trail } from "./finding.js";
import type { Given, Ref, Thing } from "./things.js";
import type { Arguments, Value } from "./values.js";

/** Why it is not known what becomes of an object. */
export type Doubt =
  /** It goes to code whose source is not in the program. */
  | "unknown-code"
  /** A property of it is read, and only a `.d.ts` declares that property. */
  | "unknown-getter"
  /** A member of it is used that a subclass or an assignment elsewhere may replace. */
  | "replaceable"
  /** A member of it is used that has another library's decorator. */
  | "decorated"
  /** It is iterated, and may be an iterator that this uses up. */
  | "iterated"
  /** A part of it is free by a `@mutable` tag, of which the run-time guards know nothing. */
  | "mutable-tag"
  /** It goes to unknown code, but a `@const` tag vouches for it, or it is the caller's callback. */
  | "vouched"
  /** The walk met one of its limits. */
  | "limit";

/** The bound at which the walk of a function gave up. */
export type Limit = "steps" | "loop" | "recursion" | "nesting" | "size" | "depth";

/** Something that a function does to an object of its caller's. */
export interface Effect {
  /**
   * - `write`: it changes the target.
   * - `freeze`: a write that a view refuses in its own way.
   * - `unknown`: it is not known what becomes of the target.
   * - `native`: the target reaches code that cannot take a view.
   * - `hidden-state`: a method of the target is called that a view refuses to run.
   * - `needs-real`: a view in the target's place might change what the program does.
   * - `compare`: the target and `other` are compared by identity.
   * - `look-up`: `other` is sought in the target, among what it holds under `key`.
   */
  readonly kind:
    | "write"
    | "freeze"
    | "unknown"
    | "native"
    | "hidden-state"
    | "needs-real"
    | "compare"
    | "look-up";
  readonly target: Ref;
  readonly trail: Trail;
  readonly other?: Ref;
  /** For a write, the property that it sets, or `ANY`. A write such as `push` has none. */
  readonly key?: string;
  readonly doubt?: Doubt;
  /** It is the work of a closure that the function makes and does not call. */
  readonly isDeferred?: boolean;
  /** It stands for several writes, whose paths were too many to keep. */
  readonly isMerged?: boolean;
  /** For a write, what it came to in the function itself. */
  readonly finding?: Finding;
}

/** The calls of one function that the caller supplies. */
export interface Invocation {
  readonly callee: Given;
  readonly receiver: Value;
  readonly args: Arguments;
  /** The first of the calls. */
  readonly site: ts.Node;
  /** Each of them is in a closure that the function makes and does not call. */
  readonly isDeferred: boolean;
}

export interface Store {
  readonly owner: Thing;
  readonly key: string;
  readonly value: Value;
}

/** All that a caller needs to know of a function, in terms of its `this` and its parameters. */
export interface Summary {
  readonly effects: readonly Effect[];
  readonly invocations: readonly Invocation[];
  /** What it leaves in the caller's objects, and in the fresh ones that the caller can reach. */
  readonly stores: readonly Store[];
  /** The variables of enclosing functions that the rest of it speaks of. */
  readonly captured: readonly ts.Node[];
  /** What it leaves in those that it assigns. */
  readonly assignments: ReadonlyMap<ts.Node, Value>;
  readonly result: Value;
  /** Set if the walk gave up, and so may have missed something. */
  readonly limit?: Limit;
}

export const EMPTY_SUMMARY: Summary = {
  effects: [],
  invocations: [],
  stores: [],
  captured: [],
  assignments: new Map(),
  result: [],
};

/** Whether only `infer` has a use for the effect. */
export const isDoubt = ({ kind }: Effect): boolean => kind === "unknown" || kind === "needs-real";

export function nameOfEffect(effect: Effect): string {
  const { kind, target, other, key = "", doubt = "", isDeferred, finding } = effect;
  const traits = `${isDeferred ? "later" : ""}${finding?.isGuess ? "guess" : ""}`;
  return `${kind} ${target.name} ${other?.name ?? ""} ${key} ${doubt} ${traits}`;
}

/** The facts of a summary, as texts that two summaries share if they say the same. */
export function factsOf(summary: Summary, { withStores }: { withStores: boolean }): string[] {
  // Which call has made a new object is no news to a caller.
  const nameOf = (thing: Thing): string => {
    if (thing.kind !== "fresh") return thing.name;
    return thing.origin.closure ? thing.origin.name : "new";
  };
  const each = (place: string, value: Value): string[] =>
    value.map((ref) => `${place} ${ref.thing.kind === "fresh" ? nameOf(ref.thing) : ref.name}`);
  const stores = withStores ? summary.stores : [];
  return [
    ...summary.effects.map(nameOfEffect),
    ...summary.invocations.flatMap(({ callee, receiver, args, isDeferred }) => [
      `${callee.name} ${isDeferred ? "later" : "now"}`,
      ...[receiver, args.rest, ...args.listed].flatMap((it, at) => each(callee.name + at, it)),
    ]),
    ...stores.flatMap(({ owner, key, value }) => each(`${nameOf(owner)} ${key}`, value)),
    ...[...summary.assignments].flatMap(([node, value]) => each(`variable ${node.pos}`, value)),
    ...each("result", summary.result),
  ];
}

/** The variables of enclosing functions that a summary speaks of. */
export function capturedIn(summary: Omit<Summary, "captured">): ts.Node[] {
  const found = new Set(summary.assignments.keys());
  const note = (thing: Thing | undefined): void => {
    if (thing?.kind === "given" && thing.root.kind === "captured") found.add(thing.root.node);
  };
  const noteAll = (value: Value): void => value.forEach(({ thing }) => note(thing));
  for (const { target, other } of summary.effects) [target.thing, other?.thing].forEach(note);
  for (const { callee, receiver, args } of summary.invocations) {
    note(callee);
    [receiver, args.rest, ...args.listed].forEach(noteAll);
  }
  for (const { owner, value } of summary.stores) {
    note(owner);
    noteAll(value);
  }
  [summary.result, ...summary.assignments.values()].forEach(noteAll);
  return [...found];
}

/** Whether a view in the place of `this` might change what the function does. */
export function needsRealThis({ effects, stores, result, assignments }: Summary): boolean {
  const isOwn = ({ thing }: Ref): boolean => thing.kind === "given" && thing.root.kind === "this";
  return (
    result.some(isOwn) ||
    stores.some(({ value }) => value.some(isOwn)) ||
    [...assignments.values()].some((value) => value.some(isOwn)) ||
    effects.some(({ kind, target }) => kind === "needs-real" && isOwn(target))
  );
}

export const isCaptured = ({ thing }: Ref): boolean =>
  thing.kind === "given" && thing.root.kind === "captured";

/** What a closure may change among the objects that it has captured, with the writes first. */
export function changesToCaptured({ effects }: Summary): Effect[] {
  const all = effects.filter(
    ({ target, isDeferred, doubt }) => isCaptured(target) && !isDeferred && doubt !== "vouched",
  );
  return ["write", "freeze", "unknown"].flatMap((it) => all.filter(({ kind }) => kind === it));
}
