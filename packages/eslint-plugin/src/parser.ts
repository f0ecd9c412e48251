import { resolve } from "node:path";
import { openFile } from "@constguard/check/linter";
import type { ParserOptions } from "@typescript-eslint/parser";
import manifest from "../package.json" with { type: "json" };
import { openedByParser } from "./analysis.js";
import { parserFor } from "./installed.js";

/** ESLint itself sets `eslintScopeManager`. A plugin that reads an imported file does not. */
type Options = ParserOptions & { readonly eslintScopeManager?: boolean };

function parseForESLint(code: string, options: Options = {}): { ast: object } {
  const { project, programs, projectService, eslintScopeManager } = options;
  const path = resolve(options.filePath ?? "file.ts");
  const { parseForESLint: parse, version } = parserFor(path);
  const hasChosen = [project, programs, projectService].some((it) => it !== undefined);
  const opened = hasChosen || !eslintScopeManager ? undefined : openFile(path, code);
  if (!opened) return parse(code, options);

  // Other rules that need types get the same program, so that only one is built.
  const typed = { ...options, programs: [opened.program], filePath: opened.file.fileName };
  const result = parse(code, opened.ts.version === version ? typed : options);
  openedByParser.set(result.ast, opened);
  return result;
}

/** typescript-eslint's parser, with types from the file's project unless the user has chosen how. */
export const parser = {
  meta: { name: "constguard/typescript-eslint/parser", version: manifest.version },
  parseForESLint,
  parse: (code: string, options?: Options): object => parseForESLint(code, options).ast,
};
