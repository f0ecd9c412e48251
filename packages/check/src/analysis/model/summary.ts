import type ts from "typescript";
import type { Given, Guard, Ref, Thing } from "./things.js";
import type { Arguments, Value } from "./values.js";

/** The way from a line of a function down to the line that has an effect. */
export interface Trail {
  readonly node: ts.Node;
  /** The rest of the way, if `node` is a call. */
  readonly next?: Trail;
  /** The node at the end of the way. */
  readonly last: ts.Node;
}

export const trailAt = (node: ts.Node, next?: Trail): Trail => ({
  node,
  next,
  last: next?.last ?? node,
});

/** Something that a function does to an object of its caller's. */
export interface Effect {
  /**
   * - `write`: it changes the target.
   * - `freeze`: a write that a view refuses in its own way.
   * - `unknown`: the target reaches code that cannot be read.
   * - `native`: the target reaches code that cannot take a view.
   * - `needs-real`: a view in the target's place might change what the program does.
   * - `compare`: the target and `other` are compared by identity.
   * - `look-up`: `other` is sought in the target, among what it holds under `key`.
   */
  readonly kind: "write" | "freeze" | "unknown" | "native" | "needs-real" | "compare" | "look-up";
  readonly target: Ref;
  readonly other?: Ref;
  /** For a write, the property that it sets. */
  readonly key?: string;
  readonly trail: Trail;
}

/** The calls of one function that the caller supplies. */
export interface Invocation {
  readonly callee: Given;
  readonly receiver: Value;
  readonly args: Arguments;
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
  readonly result: Value;
}

export const EMPTY_SUMMARY: Summary = { effects: [], invocations: [], stores: [], result: [] };

/** An effect that has met a guard. */
export interface Finding {
  readonly kind: "write" | "identity" | "native";
  readonly guard: Guard;
  readonly trail: Trail;
}

export const nameOfEffect = ({ kind, target, other, key }: Omit<Effect, "trail">): string =>
  `${kind} ${target.name} ${other?.name ?? ""} ${key ?? ""}`;

/** A text that two summaries share if they say the same. */
export function signatureOf({ effects, invocations, stores, result }: Summary): string {
  const text = (value: Value): string => `[${value.map((ref) => ref.name).sort()}]`;
  return [
    ...effects.map(nameOfEffect),
    ...invocations.map(({ callee, receiver, args }) =>
      [callee.name, ...[receiver, ...args.listed, args.rest].map(text)].join(),
    ),
    ...stores.map(({ owner, key, value }) => `${owner.name} ${key} ${text(value)}`),
    text(result),
  ]
    .sort()
    .join("\n");
}
