import type { Fn, Key } from "../objects.js";

export type MemberKind =
  "class" | "field" | "accessor" | "method" | "getter" | "setter" | "parameter";

export interface Accessor {
  get: Fn;
  set: Fn;
}

/** A decorator's place, the same in both dialects. Each method applies to the kinds that it names. */
export interface Member {
  readonly kind: MemberKind;
  readonly key: Key;
  /** For messages: `the field Order.items`. */
  readonly label: string;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  /** The object that carries the rules of this class. */
  readonly holder: object;
  /** The position of a parameter. */
  readonly index?: number;
  /** A method or a getter. */
  wrapFunction(wrap: (fn: Fn) => Fn): void;
  wrapAccessor(wrap: (accessor: Accessor) => Accessor): void;
  /**
   * Makes the decorator's result from the compiler's own arguments. It is for this package's rarer
   * operations, which as plain functions stay out of the bundles that do not use them.
   */
  answer(build: (args: unknown[]) => unknown): void;
}

/** Decorates the member, and returns what the dialect expects back from a decorator. */
export type Dialect = (args: unknown[], decorate: (member: Member) => void) => unknown;
