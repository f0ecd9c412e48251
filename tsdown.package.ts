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
