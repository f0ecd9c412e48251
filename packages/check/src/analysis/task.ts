// What the solver and the walk say to each other.
import type ts from "typescript";
import type { Finding } from "../model/finding.js";
import type { Summary } from "../model/summary.js";
import type { FunctionNode } from "../model/things.js";

/**
 * What has a summary: a function, a class for its construction, an initialiser, a file for its top
 * level, or all the overrides of one member together.
 */
export type Unit = ts.Node | readonly FunctionNode[];

export const isDispatch = (unit: Unit): unit is readonly FunctionNode[] => Array.isArray(unit);

/** What a call fixes about an argument. `silent` is a function that returns nothing. */
export type Flag = "true" | "false" | "absent" | "silent" | "object";

/** By parameter, or by the option that is read from one. A function has a summary of its own for each set of them. */
export type Flags = ReadonlyMap<ts.Node, Flag>;

export const NO_FLAGS: Flags = new Map();

export interface Task {
  readonly unit: Unit;
  readonly flags: Flags;
  /** Also keep what is in doubt or unknown, which `infer` needs and the rules do not. */
  readonly isThorough: boolean;
  /** It is thorough, but leaves out the doubts that only a run-time guard needs to have. */
  readonly isForTags: boolean;
  /** It is in a recursion that is slow to settle, and should keep less detail. */
  readonly isWidened: boolean;
  /** It has not settled, and should say so. */
  readonly givesUp: boolean;
  /** Whether the calls that it has made so far lead back to it. */
  isRecursive(): boolean;
  /** @param depth How deep the walk is in its own unit, which tells how much stack it uses. */
  summaryOf(unit: Unit, flags: Flags, depth: number): Summary;
}

export interface Outcome {
  readonly summary: Summary;
  readonly findings: readonly Finding[];
  readonly steps: number;
}
