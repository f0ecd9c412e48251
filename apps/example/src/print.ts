import { InvariantError } from "@constguard/invariant";
import { ReadonlyError } from "@constguard/readonly";

let sections = 0;

export function heading(title: string): void {
  console.log(`${sections ? "\n" : ""}${++sections}. ${title}`);
}

export function say(line: string): void {
  console.log(`   ${line}`);
}

/** Runs a mistake, and prints the error that refuses it. */
export function attempt(what: string, mistake: () => unknown): void {
  say(`> ${what}`);
  try {
    mistake();
  } catch (error) {
    if (!(error instanceof ReadonlyError || error instanceof InvariantError)) throw error;
    return say(`  ${error.name}: ${error.message}`);
  }
  throw new Error(`Nothing refused this: ${what}`);
}
