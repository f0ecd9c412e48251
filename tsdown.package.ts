import type { UserConfig } from "tsdown";

/** The build of a published package: ESM, CJS and types. */
export function packageBuild(entry: string[]): UserConfig {
  return {
    entry,
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    fixedExtension: true,
    // A file per module lets a bundler drop what a program does not use, reflect-metadata included.
    unbundle: true,
    // An inlined constant leaves a bare import behind, which bundlers warn about.
    inputOptions: { optimization: { inlineConst: false } },
    checks: { pluginTimings: false },
    report: false,
    sourcemap: true,
    dts: { sourcemap: false },
  };
}

/** The build of the `constguard` command: one ESM file for Node. */
export function commandBuild(entry: Record<string, string>): UserConfig {
  return {
    ...packageBuild([]),
    entry,
    format: "esm",
    platform: "node",
    unbundle: false,
    dts: false,
  };
}

/** The build of the ESLint plugin: one file for Node in each format, and types. */
export function pluginBuild(entry: string): UserConfig {
  return { ...packageBuild([entry]), platform: "node", unbundle: false };
}
