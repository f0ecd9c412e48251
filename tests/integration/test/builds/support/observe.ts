// For programs to import. It is compiled with them, so it cannot use Vitest.
import assert from "node:assert/strict";

export const refused = (write: () => unknown): void =>
  assert.throws(write, { name: "ReadonlyError" });

/** Waits until all promise jobs have run, and Node has reported the unhandled rejections. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** What `action`, and the jobs that it leaves, give to `console.warn`. */
export async function warningsOf(action: () => unknown): Promise<string[]> {
  const { warn } = console;
  const warnings: string[] = [];
  console.warn = (...parts) => warnings.push(parts.map(String).join(" "));
  try {
    await action();
    await nextTurn();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** The reasons of the rejections that `action` leaves unhandled. */
export async function unhandledRejectionsOf(action: () => unknown): Promise<unknown[]> {
  const listeners = process.listeners("unhandledRejection");
  const reasons: unknown[] = [];
  process.removeAllListeners("unhandledRejection");
  process.on("unhandledRejection", (reason) => reasons.push(reason));
  try {
    await action();
    await nextTurn();
  } finally {
    process.removeAllListeners("unhandledRejection");
    for (const listener of listeners) process.on("unhandledRejection", listener);
  }
  return reasons;
}
