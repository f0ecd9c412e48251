import { deferredBuilders, isPromise, shared } from "@constguard/core";
import { LazyCycleError } from "./cycle-error.js";

/** One computation. A reset drops the cell, so one that is still running cannot come back. */
export interface Cell {
  readonly name: string;
  isFilled?: boolean;
  value?: unknown;
}

const computing = shared<Cell[]>("computing", []);

/** Asking a `deferred()` stand-in would build it. */
export const isPending = (value: unknown): value is Promise<unknown> =>
  !deferredBuilders.has(value as object) && isPromise(value);

export function valueOf(cell: Cell): unknown {
  if (cell.isFilled) return cell.value;
  const loop = [...computing.slice(computing.indexOf(cell)), cell];
  throw new LazyCycleError(loop.map(({ name }) => name));
}

/** Fills a cell that is already in its place. `drop` takes it out if the computation fails. */
export function fill(cell: Cell, compute: () => unknown, drop: () => void): unknown {
  computing.push(cell);
  try {
    cell.value = compute();
    cell.isFilled = true;
  } finally {
    computing.pop();
    if (!cell.isFilled) drop();
  }
  // This is the first handler, so a caller that retries from its own finds the cell gone.
  if (isPending(cell.value)) cell.value.then(undefined, drop);
  return cell.value;
}
