// Times whole processes, in turns, so that both contenders meet the same machine.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { writeProject } from "./checker-project.js";
import { figure, median, printTable, ratio } from "./table.js";

const ROUNDS = 3;

const { resolve } = createRequire(import.meta.url);
const command = join(resolve("@constguard/check/package.json"), "../bin/constguard.js");
const contenders = [
  [command, "check"],
  [resolve("typescript/lib/tsc.js"), "--noEmit"],
  [command, "infer"],
];

/** Throws if the run reports anything, so a project that is not understood gives no figure. */
function secondsFor(args: string[], cwd: string): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd, maxBuffer: Infinity });
  return (performance.now() - start) / 1000;
}

function rowFor(lines: number): string[] {
  // In this package, so that the project finds @constguard/readonly and the same TypeScript.
  const folder = mkdtempSync(join(import.meta.dirname, "project-"));
  try {
    writeProject(folder, lines);
    const rounds = Array.from({ length: ROUNDS }, () =>
      contenders.map((args) => secondsFor(args, folder)),
    );
    const medians = contenders.map((_, at) => median(rounds.map((round) => round[at]!)));
    return [lines.toLocaleString("en"), ...medians.map(figure), ratio(medians[0]!, medians[1]!)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function checker(): Promise<void> {
  const head = ["Lines", "check", "tsc --noEmit", "infer", "check / tsc"];
  printTable("The checker, in seconds for a whole run", head, [20_000, 200_000].map(rowFor));
}
