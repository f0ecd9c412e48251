import { readJson, toolFile } from "./commands.js";
import {
  babel,
  esbuildWith,
  swc,
  thenTerser,
  tsc,
  vite,
  writeTsconfig,
  type Compiler,
  type SetUp,
  type Target,
} from "./compilers.js";
import { expectedOutput, partsFor, writeProgram, type BareField } from "./program.js";
import { installedProject } from "./projects.js";
import { bun, deno, type Runtime } from "./runtimes.js";

export interface Toolchain {
  name: string;
  /** Absent for a runtime that compiles the source itself. */
  compile?: Compiler;
  runtime?: Runtime;
  setUps?: SetUp[];
  targets?: Target[];
  /** Parts of the program that the tool cannot compile, in each dialect. */
  lacks?: { standard?: string[]; legacy?: string[] };
  /** Where it hides a plain field from its decorator. Most do so in "legacy-define" alone. */
  hidesFields?: (setUp: SetUp, target: Target) => boolean;
}

const named = (name: string, npmPackage: string): string =>
  `${name} ${String(readJson(toolFile(npmPackage), "package.json").version).replace(/\.\d+$/, "")}`;

const babelLimits: Partial<Toolchain> = {
  lacks: { legacy: ["accessors", "parameters"] },
  hidesFields: (setUp) => setUp !== "standard",
};

export const toolchains: Toolchain[] = [
  {
    name: named("tsc", "typescript-5.2"),
    compile: tsc("typescript-5.2"),
    hidesFields: (setUp, target) =>
      setUp === "legacy-define" || (setUp === "standard" && target === "ES2022"),
  },
  { name: named("tsc", "typescript"), compile: tsc("typescript") },
  { name: named("tsc", "typescript-7"), compile: tsc("typescript-7") },
  { name: named("esbuild", "esbuild"), compile: esbuildWith() },
  {
    name: named("SWC", "@swc/core"),
    compile: swc("2023-11"),
    lacks: { standard: ["private-accessors"], legacy: ["accessors"] },
  },
  {
    name: `${named("SWC", "@swc/core")}, "2022-03"`,
    compile: swc("2022-03"),
    setUps: ["standard"],
    hidesFields: () => true,
  },
  {
    name: named("Babel", "babel-7"),
    compile: babel("babel-7", { allowDeclareFields: true }),
    ...babelLimits,
  },
  { name: named("Babel", "babel-8"), compile: babel("babel-8"), ...babelLimits },
  {
    name: `${named("esbuild", "esbuild")}, minified`,
    compile: esbuildWith({ bundle: true, minify: true }),
  },
  {
    name: `${named("tsc", "typescript-7")} and ${named("Terser", "terser")}`,
    compile: thenTerser(tsc("typescript-7")),
  },
  {
    name: `${named("Vite", "vite")}, minified`,
    compile: vite(),
    setUps: ["legacy", "legacy-define"],
  },
  { name: bun.name, runtime: bun, targets: ["ES2022"], hidesFields: () => false },
  {
    name: deno.name,
    runtime: deno,
    targets: ["ES2022"],
    lacks: { legacy: ["accessors"] },
    hidesFields: () => true,
  },
];

export const allSetUps: SetUp[] = ["standard", "legacy", "legacy-define"];

export interface Build {
  toolchain: Toolchain;
  setUp: SetUp;
  target: Target;
  parts: string[];
  bareField: BareField;
}

export const lackedIn = ({ lacks }: Toolchain, setUp: SetUp): string[] =>
  lacks?.[setUp === "standard" ? "standard" : "legacy"] ?? [];

export function buildsOf(toolchain: Toolchain): Build[] {
  const { setUps = allSetUps, targets = ["ES2020", "ES2022"] } = toolchain;
  return setUps.flatMap((setUp) =>
    targets.map((target) => {
      const parts = partsFor(setUp).filter((it) => !lackedIn(toolchain, setUp).includes(it));
      const isHidden = toolchain.hidesFields?.(setUp, target) ?? setUp === "legacy-define";
      return {
        toolchain,
        setUp,
        target,
        parts,
        bareField: isHidden ? "not guarded, warning" : "guarded",
      };
    }),
  );
}

/** Compiles the consumer program in a project of its own. */
export async function make(build: Build): Promise<{ folder: string; expected: string }> {
  const job = { ...build, folder: installedProject() };
  writeProgram(job.folder, build.parts);
  writeTsconfig(job);
  await build.toolchain.compile?.(job);
  return { folder: job.folder, expected: expectedOutput(build.parts, build.bareField) };
}
