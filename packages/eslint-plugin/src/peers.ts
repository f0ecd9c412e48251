// These are loaded at the first file, so that a missing or unfit one gets an error with its fix.
import { createRequire } from "node:module";
import type * as Parser from "@typescript-eslint/parser";
import type ts from "typescript";

const load = createRequire(import.meta.url);

function required(name: string): unknown {
  try {
    load.resolve(name);
  } catch (cause) {
    throw new Error(`constguard's ESLint plugin needs "${name}". Install it.`, { cause });
  }
  return load(name);
}

/** The project's TypeScript, which is also the one that the parser builds programs with. */
export function typeScript(): typeof ts {
  const found = required("typescript") as Partial<typeof ts>;
  if (found.createProgram) return found as typeof ts;
  throw new Error(
    `constguard's ESLint plugin needs the compiler API, which TypeScript ${found.version} lacks. ` +
      'Run "npx constguard check" instead, or install TypeScript 6 for ESLint.',
  );
}

export function typeScriptParser(): typeof Parser {
  typeScript();
  return required("@typescript-eslint/parser") as typeof Parser;
}
