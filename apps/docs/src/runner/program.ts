/** A compiled example. */
export interface Program {
  /** The text of an async function that takes CommonJS's `require` and `exports`. */
  readonly code: string;
  /** For each line of `code`, its line in the source, or 0 if the compiler made it up. */
  readonly sourceLines: readonly number[];
}

/** One thing that a program printed or threw, or that the runner has to say about it. */
export interface Entry {
  readonly kind: "log" | "warning" | "error" | "notice";
  readonly text: string;
  /** The line of the source that is to blame. */
  readonly line?: number;
}

/** The line of the source for the innermost frame of `stack` that lies in the program. */
export function lineIn(program: Program, fileName: string, stack: string): number | undefined {
  return stack
    .split(`${fileName}:`)
    .slice(1)
    .map((rest) => program.sourceLines[parseInt(rest) - 1])
    .find(Boolean);
}
