import { fileURLToPath } from "node:url";
import ts from "typescript";
import { programInMemory } from "../../../../support/program-in-memory.js";

const folder = fileURLToPath(new URL("./in-memory/", import.meta.url)).replaceAll("\\", "/");

/** A program of files that exist only in memory, beside the real packages and their types. */
export function programOf(files, options = {}) {
  const settings = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2023.d.ts"],
    types: [],
    strict: false,
    allowJs: true,
    noEmit: true,
    ...options,
  };
  return programInMemory(ts, folder, files, settings);
}

export const lineOf = (file, position) => file.getLineAndCharacterOfPosition(position).line;
