import { buildSync } from "esbuild";
import { createInstrumenter } from "istanbul-lib-instrument";
import { compilerSetUps, type SetUp } from "../../../../support/compiler-set-ups.js";

export interface Build {
  readonly name: string;
  readonly setUp: SetUp;
  readonly target: "es2022" | "es2020";
  readonly form: "plain" | "minified" | "instrumented";
}

const everyBuild: Build[] = (Object.keys(compilerSetUps) as SetUp[]).flatMap((setUp) =>
  (["es2022", "es2020"] as const).flatMap((target) =>
    (["plain", "minified", "instrumented"] as const).map((form) => ({
      name: `${setUp} ${target} ${form}`,
      setUp,
      target,
      form,
    })),
  ),
);

/**
 * `npm run test:builds` sets ALL_BUILDS. Otherwise there is one build, and it is far from the other
 * tests' own: private names are lowered, and all names are minified.
 */
export const builds: Build[] = process.env.ALL_BUILDS
  ? everyBuild
  : everyBuild.filter(({ name }) => name === "standard es2020 minified");

/** A file and its relative imports, as one CommonJS module. Packages stay outside it. */
export function compile(file: string, { name, setUp, target, form }: Build): string {
  const { outputFiles } = buildSync({
    entryPoints: [file],
    bundle: true,
    write: false,
    packages: "external",
    platform: "node",
    format: "cjs",
    target,
    minify: form === "minified",
    logLevel: "silent",
    tsconfigRaw: { compilerOptions: { alwaysStrict: true, ...compilerSetUps[setUp] } },
  });
  const code = outputFiles[0].text;
  if (form !== "instrumented") return code;
  // After the compiler, as nyc and Vitest do it, so generated code gets counters too.
  const instrumenter = createInstrumenter({ coverageVariable: "__buildsCoverage__" });
  return instrumenter.instrumentSync(code, `${file} (${name})`);
}
