/** Where a stretch of compiled code starts, from 0, and its line in the source, from 1. */
export type Origin = readonly [column: number, sourceLine: number];

/** A compiled example. */
export interface Program {
  /** The text of an async function that takes CommonJS's `require` and `exports`. */
  readonly code: string;
  /** The stretches of each line of `code`. The compiler joins lines, so a line may have several. */
  readonly origins: readonly (readonly Origin[])[];
}

/** One thing that a program printed or threw, or that the runner has to say about it. */
export interface Entry {
  readonly kind: "log" | "warning" | "error" | "notice";
  readonly text: string;
  /** The line of the source that is to blame. */
  readonly line?: number;
}

/** `place` starts with a line and a column of the compiled code, as in `12:5`. */
function sourceLineAt({ origins }: Program, place: string): number | undefined {
  const [line = 0, column = 0] = place.split(":", 2).map((part) => parseInt(part));
  const stretches = origins[line - 1] ?? [];
  return (stretches.findLast(([start]) => start < column) ?? stretches[0])?.[1];
}

/** The line of the source for the innermost frame of `stack` that lies in the program. */
export function lineIn(program: Program, fileName: string, stack: string): number | undefined {
  return stack
    .split(`${fileName}:`)
    .slice(1)
    .map((place) => sourceLineAt(program, place))
    .find(Boolean);
}
