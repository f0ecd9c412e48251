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

/** What the runner tells the page. "alive" shows that the program is not stuck in a loop. */
export type RunnerMessage = Entry | "alive" | "finished" | "flooded";
