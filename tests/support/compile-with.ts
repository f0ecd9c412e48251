import ts from "typescript";
import type { Plugin } from "vitest/config";
import { compilerSetUps, type SetUp } from "./compiler-set-ups.js";

/** The set-up is the user's choice. Our own source has no decorators, and Vite compiles it. */
export const OWN_SOURCE = /packages\/[\w-]+\/src\/.*\.ts$/;

/** Vite cannot compile standard decorators, so tsc compiles every test. */
export function compileWith(setUp: SetUp): Plugin {
  const compilerOptions: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    sourceMap: true,
    ...compilerSetUps[setUp],
  };
  return {
    name: `compile-${setUp}`,
    enforce: "pre",
    transform(code, fileName) {
      if (!fileName.endsWith(".ts") || OWN_SOURCE.test(fileName)) return null;
      const { outputText, sourceMapText } = ts.transpileModule(code, { fileName, compilerOptions });
      return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText };
    },
  };
}
