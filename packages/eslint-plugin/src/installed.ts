// The project's own TypeScript and parser, where it has them and they work.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Parser from "@typescript-eslint/parser";
import type ts from "typescript";

export interface LoadedParser {
  readonly parseForESLint: typeof Parser.parseForESLint;
  /** The version of TypeScript whose trees it can read. */
  readonly version: string;
}

const fromHere = createRequire(import.meta.url);

function attempt<T>(load: () => T): T | undefined {
  try {
    return load();
  } catch {
    // It is not installed, or it cannot load beside TypeScript 7.
    return undefined;
  }
}

/** The TypeScript that a file would import, unless that is version 7, which has another API. */
export function typeScriptFor(path: string): typeof ts | undefined {
  const found = attempt((): Partial<typeof ts> => createRequire(path)("typescript"));
  return found?.createProgram ? (found as typeof ts) : undefined;
}

function parserAt(path: string): LoadedParser | undefined {
  const version = typeScriptFor(path)?.version;
  return version ? { parseForESLint: fromHere(path).parseForESLint, version } : undefined;
}

function loadParser(path: string): LoadedParser {
  const name = "@typescript-eslint/parser";
  const fromFile = createRequire(path);
  // The project's other rules are written for the trees of the project's own parser.
  const places = [
    () => fromFile.resolve(name),
    () => createRequire(fromFile.resolve("typescript-eslint")).resolve(name),
    () => fromHere.resolve(name),
  ];
  for (const place of places) {
    const parser = attempt(() => parserAt(place()));
    if (parser) return parser;
  }
  const bundled = parserAt(fromHere.resolve("./bundled-parser.cjs"));
  if (bundled) return bundled;
  throw new Error(
    "constguard's plugin found no TypeScript from 5.2 to 6. It depends on one: install it again, " +
      'without an override for its "typescript".',
  );
}

const parsers = new Map<string, LoadedParser>();

/** typescript-eslint's parser: the project's, or else the copy that comes with the plugin. */
export function parserFor(path: string): LoadedParser {
  const folder = dirname(path);
  if (!parsers.has(folder)) parsers.set(folder, loadParser(path));
  return parsers.get(folder)!;
}
