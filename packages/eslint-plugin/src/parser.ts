import type { ParserOptions } from "@typescript-eslint/parser";
import manifest from "../package.json" with { type: "json" };
import { typeScriptParser } from "./peers.js";

/**
 * typescript-eslint's parser, which finds each file's tsconfig unless the user has chosen how.
 * A config cannot give that default: the parser refuses `projectService` beside a user's `project`.
 */
export const parser = {
  meta: { name: "constguard/typescript-eslint/parser", version: manifest.version },
  parseForESLint(code: string, options: ParserOptions = {}): unknown {
    const { project, programs, projectService } = options;
    const hasChosen = [project, programs, projectService].some((it) => it !== undefined);
    const withTypes = hasChosen ? options : { ...options, projectService: true };
    return typeScriptParser().parseForESLint(code, withTypes);
  },
};
