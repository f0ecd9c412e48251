import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { compare, type Contender } from "./compare.js";
import { figure, printTable, ratio } from "./table.js";

const SUITES = ["views", "caches", "decorators"];

/** The engine optimises the same code better in one process than in another, so each side gets two. */
const PROCESSES = [1, 2];

const THIS_CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));

const contendersFor = (side: string, checkout: string): Contender[] =>
  PROCESSES.map((number) => ({ name: `${side} ${number}`, role: "constguard", checkout }));

const bestOf = (contenders: Contender[], times: Map<string, number>): number =>
  Math.min(...contenders.map(({ name }) => times.get(name)!));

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
  const current = contendersFor("current", THIS_CHECKOUT);
  const earlier = contendersFor("release", checkout);
  const rows: string[][] = [];
  for (const suite of SUITES) {
    for (const [workload, times] of await compare(suite, [...current, ...earlier])) {
      const [now, before] = [bestOf(current, times), bestOf(earlier, times)];
      rows.push([workload, figure(now), figure(before), ratio(now, before)]);
    }
  }
  printTable("Beside a release, in ns", ["Workload", "Current", "Release", "Ratio"], rows);
}
