import { InvariantError } from "@constguard/invariant";
import { LazyCycleError } from "@constguard/lazy";
import { ReadonlyError } from "@constguard/readonly";

/** Gets a write past the type checker, as a cast or untyped code would. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const loose = (value: unknown): any => value;

// A minifier renames classes, so the class at the start of a path is left out.
function describeError(error: unknown): string {
  if (error instanceof ReadonlyError) {
    return `refused (${error.code}) ${error.operation} ${error.path.replace(/^[\w$]+/, "*")}`;
  }
  if (error instanceof InvariantError) return `broken (${error.phase}) ${error.member}`;
  return error instanceof LazyCycleError ? "cycle" : `unexpected ${String(error)}`;
}

/** Prints one line: what `action` gives, or the error that stops it. */
export async function show(label: string, action: () => unknown): Promise<void> {
  try {
    console.log(`${label}: ${JSON.stringify(await action())}`);
  } catch (error) {
    console.log(`${label}: ${describeError(error)}`);
  }
}
