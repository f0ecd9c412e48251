// Many test files import this, so it must not load TypeScript, which takes a second.
import type ts from "typescript";

export const compilerSetUps = {
  standard: {},
  legacy: { experimentalDecorators: true, useDefineForClassFields: false },
  "legacy-define": { experimentalDecorators: true, useDefineForClassFields: true },
} satisfies Record<string, ts.CompilerOptions>;

export type SetUp = keyof typeof compilerSetUps;
