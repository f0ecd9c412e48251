import { transform as swcTransform } from "@swc/core";
import * as esbuild from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { minify } from "terser";
import { node, run, toolFile } from "./commands.js";
import { writeFiles } from "./projects.js";

export type SetUp = "standard" | "legacy" | "legacy-define";
export type Target = "ES2020" | "ES2022";

export interface Job {
  folder: string;
  setUp: SetUp;
  target: Target;
}

/** Builds `src/main.ts` of a project, and what it imports, into `out/main.js`. */
export type Compiler = (job: Job) => Promise<unknown>;

export function compilerOptions({ setUp, target }: Omit<Job, "folder">): object {
  return {
    target,
    module: "Node16",
    lib: ["ES2022", "DOM"],
    types: [],
    strict: true,
    rootDir: "src",
    outDir: "out",
    // Without the flag, standard decorators get what the target implies, as most programs do.
    ...(setUp !== "standard" && {
      experimentalDecorators: true,
      useDefineForClassFields: setUp === "legacy-define",
    }),
  };
}

export function writeTsconfig(job: Job, extra?: object): void {
  const options = { ...compilerOptions(job), skipDefaultLibCheck: true, ...extra };
  writeFiles(job.folder, { "tsconfig.json": { compilerOptions: options, include: ["src"] } });
}

async function eachFile(
  { folder }: Job,
  transform: (source: string, name: string) => Promise<{ code: string }> | { code: string },
): Promise<void> {
  for (const name of readdirSync(join(folder, "src"))) {
    const { code } = await transform(readFileSync(join(folder, "src", name), "utf8"), name);
    writeFiles(folder, { [`out/${name.replace(/ts$/, "js")}`]: code });
  }
}

/** Checks the types as well, the packages' own declarations included. */
export const tsc =
  (packageName: string): Compiler =>
  ({ folder }) =>
    run(folder, [node, toolFile(`${packageName}/bin/tsc`)]);

export const esbuildWith =
  (options?: esbuild.BuildOptions): Compiler =>
  ({ folder, target }) =>
    esbuild.build({
      absWorkingDir: folder,
      entryPoints: options?.bundle ? ["src/main.ts"] : ["src/*.ts"],
      outdir: "out",
      format: "esm",
      target: target.toLowerCase(),
      logLevel: "silent",
      ...options,
    });

export const swc =
  (decoratorVersion: "2022-03" | "2023-11"): Compiler =>
  (job) =>
    eachFile(job, (source) =>
      swcTransform(source, {
        swcrc: false,
        jsc: {
          parser: { syntax: "typescript", decorators: true },
          target: job.target === "ES2020" ? "es2020" : "es2022",
          transform: {
            useDefineForClassFields: job.setUp !== "legacy",
            ...(job.setUp === "standard" ? { decoratorVersion } : { legacyDecorator: true }),
          },
        },
      }),
    );

interface Babel {
  transform(source: string, options: object): { code: string };
}

export const babel =
  (packageName: string, presetOptions = {}): Compiler =>
  (job) => {
    const { transform } = createRequire(import.meta.url)(packageName) as Babel;
    const isLegacy = job.setUp !== "standard";
    const classFeatures = ["class-properties", "private-methods", "private-property-in-object"];
    const plugins = [
      ["proposal-decorators", { version: isLegacy ? "legacy" : "2023-11" }],
      // Babel's legacy decorators need its class transforms at any target.
      ...(isLegacy || job.target === "ES2020" ? [...classFeatures, "class-static-block"] : []).map(
        (feature) => `transform-${feature}`,
      ),
    ];
    const assumptions = { setPublicClassFields: job.setUp === "legacy" };
    return eachFile(job, (source, filename) =>
      transform(source, {
        filename,
        presets: [["typescript", presetOptions]],
        plugins,
        assumptions,
      }),
    );
  };

/** A minified production build. `settings` go into the configuration file. */
export const vite =
  (settings?: object): Compiler =>
  ({ folder, target }) => {
    const build = {
      target: target.toLowerCase(),
      outDir: "out",
      modulePreload: false,
      rolldownOptions: { input: "src/main.ts", output: { entryFileNames: "main.js" } },
    };
    const config = JSON.stringify({ build, ...settings });
    writeFiles(folder, { "vite.config.js": `export default ${config};` });
    return run(folder, [node, toolFile("vite/bin/vite.js"), "build"]);
  };

/** One module with the packages in it, and the code otherwise as it was compiled. */
export async function bundle(folder: string): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [join(folder, "out/main.js")],
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0]!.text;
}

export const thenTerser =
  (compile: Compiler): Compiler =>
  async (job) => {
    await compile(job);
    const { code } = await minify(await bundle(job.folder), { module: true });
    writeFileSync(join(job.folder, "out/main.js"), code!);
  };
