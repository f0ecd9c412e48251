// Times whole processes, in turns, so that all contenders meet the same machine.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { writeProject } from "./checker-project.js";
import { shapes } from "./checker-shapes.js";
import { figure, median, printTable, ratio } from "./table.js";

const ROUNDS = 3;
/** Packages that are published with their TypeScript source. */
const PACKAGES = ["rxjs", "@lumino/widgets", "effect"];

const { resolve } = createRequire(import.meta.url);
const command = join(resolve("@constguard/check/package.json"), "../bin/constguard.js");

interface Contender {
  readonly args: readonly string[];
  /** A run that ends in another way gives no figure. */
  readonly statuses: readonly number[];
}

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const constguard = (name: string, ...statuses: number[]): Contender => ({
  args: [command, name],
  statuses,
});
const tsc = (...statuses: number[]): Contender => ({
  args: [resolve("typescript/lib/tsc.js"), "--noEmit"],
  statuses,
});

function costOf({ args, statuses }: Contender, cwd: string): Cost {
  const probe = new URL("peak-memory.js", import.meta.url).href;
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", probe, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status === null || !statuses.includes(status)) {
    throw new Error(`${args.join(" ")} ended with ${status}:\n${output[1]?.slice(-2000)}`);
  }
  return { seconds, megabytes: Number(output[3]) / 1024 };
}

/** The median costs of some contenders, on the project that `write` puts in a new folder. */
function costsOf(
  write: (folder: string) => void,
  contenders: readonly Contender[],
  rounds = ROUNDS,
): Cost[] {
  // In this package, so that the project finds @constguard/readonly and the same TypeScript.
  const folder = mkdtempSync(join(import.meta.dirname, "project-"));
  try {
    write(folder);
    const all = Array.from({ length: rounds }, () => contenders.map((it) => costOf(it, folder)));
    return contenders.map((_, at) => ({
      seconds: median(all.map((round) => round[at]!.seconds)),
      megabytes: median(all.map((round) => round[at]!.megabytes)),
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const HEAD = ["Seconds", "tsc", "Ratio", "MB", "tsc", "Ratio"];

const cellsOf = ([ours, theirs]: readonly Cost[]): string[] =>
  (["seconds", "megabytes"] as const).flatMap((kind) => [
    figure(ours![kind]),
    figure(theirs![kind]),
    ratio(ours![kind], theirs![kind]),
  ]);

function writeConfig(folder: string): void {
  const compilerOptions = { target: "ES2022", module: "preserve", skipLibCheck: true, types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
}

function copyPackage(name: string, folder: string): void {
  const installed = realpathSync(join(import.meta.dirname, "../node_modules", name));
  cpSync(join(installed, "src"), join(folder, "src"), {
    recursive: true,
    filter: (path) => !/\.(js|json)$/.test(path),
  });
  // pnpm keeps a package's dependencies beside it.
  symlinkSync(installed.slice(0, -name.length), join(folder, "node_modules"), "junction");
  writeConfig(folder);
}

export async function checker(): Promise<void> {
  const real = PACKAGES.map((name) => [
    name,
    // Neither minds what it finds: these packages are written for other compiler settings.
    ...cellsOf(costsOf((it) => copyPackage(name, it), [constguard("scan", 0, 1), tsc(0, 2)])),
  ]);
  printTable("scan, on the source of packages", ["Package", ...HEAD], real);

  const generated = [20_000, 200_000].map((lines) => [
    lines.toLocaleString("en"),
    ...cellsOf(costsOf((it) => writeProject(it, lines), [constguard("check", 0), tsc(0)], 1)),
  ]);
  printTable("check, on a generated project with marks", ["Lines", ...HEAD], generated);
}

export async function hardShapes(): Promise<void> {
  const rows = shapes.flatMap(({ name, size, text }) =>
    [size, 10 * size].map((count) => {
      const write = (folder: string): void => {
        writeFileSync(join(folder, "shape.ts"), text(count));
        writeConfig(folder);
      };
      // Each has one write, so `check` must fail.
      const costs = costsOf(write, [constguard("check", 1), tsc(0)], 1);
      return [name, count.toLocaleString("en"), ...cellsOf(costs)];
    }),
  );
  printTable("check, on shapes that are hard to analyse", ["Shape", "Count", ...HEAD], rows);
}
