// A shared machine changes its speed many times a second, by more than two releases differ. So the
// sides take short turns, and a ratio is only ever taken between turns of one round.
import type { ChildProcess } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { checkAgreement, replyOf, sampleOf, start } from "./processes.js";
import { figure, median, printTable, ratio } from "./table.js";

interface Trial {
  readonly script: string;
  readonly args: readonly string[];
  /** Added to the name of each workload. */
  readonly suffix?: string;
  /** For each side. The engine optimises the same code better in one process than in another. */
  readonly processes: number;
  readonly rounds: number;
}

/** This checkout's, and then the release's. */
type Sides<T> = readonly [T, T];

const suite = (name: string): Trial => ({
  script: "worker.js",
  args: [name, "constguard"],
  processes: 10,
  rounds: 31,
});

const scale = (nodes: number, processes: number, rounds: number): Trial => ({
  script: "scale.js",
  args: [`${nodes}`],
  suffix: `, ${nodes.toLocaleString("en")} nodes`,
  processes,
  rounds,
});

const TRIALS = [
  ...["views", "caches", "decorators"].map(suite),
  scale(10, 4, 15),
  scale(100_000, 4, 15),
  scale(1_000_000, 1, 15),
];

const WARM_UP_MILLISECONDS = 150;
const TURN_MILLISECONDS = 5;

const THIS_CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));

function startIn(checkout: string, script: string, args: readonly string[]): ChildProcess {
  const loader = new URL("use-checkout.js", import.meta.url);
  loader.searchParams.set("folder", checkout);
  return start(script, args, ["--import", loader.href]);
}

/** The mean time of each side in each round. */
async function timesOf(
  workload: string,
  pairs: readonly Sides<ChildProcess>[],
  rounds: number,
): Promise<Sides<number>[]> {
  const results = new Set<number>();
  const times: Sides<number>[] = [];
  for (let round = 0; round < rounds; round++) {
    const means: [number, number] = [0, 0];
    for (const pair of pairs) {
      for (const side of round % 2 ? ([1, 0] as const) : ([0, 1] as const)) {
        const sample = await sampleOf(pair[side], { workload, turn: TURN_MILLISECONDS });
        means[side] += sample.nanoseconds / pairs.length;
        results.add(sample.result);
      }
    }
    times.push(means);
  }
  checkAgreement(workload, results);
  return times;
}

function rowOf(name: string, rounds: readonly Sides<number>[]): string[] {
  const now = median(rounds.map(([current]) => current));
  const before = median(rounds.map(([, released]) => released));
  const quotient = median(rounds.map(([current, released]) => current / released));
  return [name, figure(now), figure(before), ratio(quotient, 1)];
}

async function rowsOf(trial: Trial, checkout: string): Promise<string[][]> {
  const { script, args, suffix = "", processes, rounds } = trial;
  const pairs = Array.from({ length: processes }, (): Sides<ChildProcess> => [
    startIn(THIS_CHECKOUT, script, args),
    startIn(checkout, script, args),
  ]);
  const workers = pairs.flat();
  try {
    const [workloads] = await Promise.all(workers.map(replyOf<string[]>));
    // As in a real program, each workload runs on code that the others have used.
    for (const workload of workloads!) {
      for (const worker of workers)
        await sampleOf(worker, { workload, turn: WARM_UP_MILLISECONDS });
    }
    const rows: string[][] = [];
    for (const workload of workloads!) {
      rows.push(rowOf(workload + suffix, await timesOf(workload, pairs, rounds)));
    }
    return rows;
  } finally {
    for (const worker of workers) worker.kill();
  }
}

const bytesIn = (checkout: string): Promise<number> =>
  replyOf(startIn(checkout, "memory.js", ["constguard"]));

/** Runs today's workloads on this checkout and on the one in BENCH_RELEASE, by turns. */
export async function release(): Promise<void> {
  const given = process.env.BENCH_RELEASE;
  if (!given) {
    console.log("\nNot compared with a release: set BENCH_RELEASE to a built checkout of one.");
    return;
  }
  const checkout = resolve(THIS_CHECKOUT, given);
  if (!existsSync(join(checkout, "packages/readonly/dist"))) {
    throw new Error(`BENCH_RELEASE: ${checkout} is no built checkout. Run "npm run build" there.`);
  }
  const rows: string[][] = [];
  for (const trial of TRIALS) rows.push(...(await rowsOf(trial, checkout)));
  const bytes = [await bytesIn(THIS_CHECKOUT), await bytesIn(checkout)] as const;
  rows.push(rowOf("bytes for each view", [bytes]));
  printTable("Beside a release, in ns", ["Workload", "Current", "Release", "Ratio"], rows);
}
