import type { Dialect } from "./dialect";
import type { Entry } from "./program";

export interface CompileRequest {
  readonly source: string;
  readonly dialect: Dialect;
}

export type CompilerJob = "compile" | "check";

/** What the page asks of the worker that holds TypeScript. */
export interface CompilerRequest extends CompileRequest {
  readonly job: CompilerJob;
}

/**
 * What the runner tells the page. At each tick it says whether the program is "waiting" for a timer
 * or for its own end, or "idle". Either shows that the program is not stuck in a loop.
 */
export type RunnerMessage = Entry | "waiting" | "idle" | "flooded";
