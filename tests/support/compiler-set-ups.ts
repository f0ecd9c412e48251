import ts from "typescript";
import type { Plugin } from "vitest/config";

export const compilerSetUps = {
  standard: {},
  legacy: { experimentalDecorators: true, useDefineForClassFields: false },
  "legacy-define": { experimentalDecorators: true, useDefineForClassFields: true },
} satisfies Record<string, ts.CompilerOptions>;

export type SetUp = keyof typeof compilerSetUps;

/** Vite cannot compile standard decorators, so tsc compiles every test. */
export function compileWith(setUp: SetUp): Plugin {
  const compilerOptions: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    sourceMap: true,
  };
  return {
    name: `compile-${setUp}`,
    enforce: "pre",
    transform(code, fileName) {
      if (!fileName.endsWith(".ts")) return null;
      // The set-up is the user's choice. Our own source is always built one way.
      const dialect = /packages\/\w+\/src\//.test(fileName) ? {} : compilerSetUps[setUp];
      const { outputText, sourceMapText } = ts.transpileModule(code, {
        fileName,
        compilerOptions: { ...compilerOptions, ...dialect },
      });
      return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText };
    },
  };
}
