import type ts from "typescript";
import type { Guard, Root } from "./things.js";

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

/** A call that changes an object and returns that same object, such as `list.sort()`. */
export interface InPlace {
  /** The receiver or the argument that is changed, as it is written. */
  readonly operand: ts.Expression;
}

/**
 * Something that a function does, and that a rule may want to report. It holds facts and no words.
 * There is a `write` for each write to an object that is const or is not the function's own.
 */
export interface Finding {
  readonly kind: "write" | "identity" | "native" | "hidden-state";
  /** The function, the class whose construction it is, or the file whose top level it is. */
  readonly unit: ts.Node;
  /** It starts in `unit`, or in a closure there. */
  readonly trail: Trail;
  /** The decorator, tag or view that makes the object const, if one does. */
  readonly guard: Guard | undefined;
  /** Where the object came from. One that the function made has no root. */
  readonly root?: Root;
  /** The keys from the root to the object. */
  readonly path: readonly string[];
  /** The property that is set, or `ANY`. A write such as `push` has none. */
  readonly key?: string;
  /** The shallow copy through which the object was reached. */
  readonly copy?: ts.Node;
  /** The expression whose type calls the object read-only. */
  readonly readonlyBy?: ts.Node;
  /** Set if the write is such a call. There is then a finding whatever the object is. */
  readonly inPlace?: InPlace;
  /** What the same write came to in the function that `unit` called. */
  readonly inner?: Finding;
  /** A `@mutates` of `unit` names the object. */
  readonly isDeclared?: boolean;
  /** It is the work of a closure that `unit` makes and does not call. */
  readonly isDeferred?: boolean;
  /** The object has no type, and was taken for an array because of the method's name. */
  readonly isGuess?: boolean;
  /** It is the work of a callback that unknown code has been given, and may call at any time. */
  readonly isAssumed?: boolean;
}
