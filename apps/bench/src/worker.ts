// One contender of one suite. It times a workload each time its parent names one.
import { do_not_optimize, measure } from "mitata";
import type { Request, Sample } from "./processes.js";
import type { Suite, Workload } from "./workload.js";

const [suiteName, contender] = process.argv.slice(2);
const suite = (await import(`./suites/${suiteName}.js`)) as Suite;
const workloads = await suite.prepare(contender!);

async function medianTime(run: Workload["run"]): Promise<number> {
  const { p50 } = await measure(() => do_not_optimize(run()), {
    min_cpu_time: 100e6,
    min_samples: 3,
    // A run is a loop already.
    batch_threshold: 0,
  });
  return p50;
}

function meanTime(run: Workload["run"], milliseconds: number): number {
  const start = performance.now();
  let runs = 0;
  let elapsed = 0;
  while (elapsed < milliseconds) {
    do_not_optimize(run());
    runs++;
    elapsed = performance.now() - start;
  }
  return (elapsed * 1e6) / runs;
}

process.on("message", async ({ workload, turn }: Request) => {
  const { run, units } = workloads.find(({ name }) => name === workload)!;
  const result = run();
  const time = turn ? meanTime(run, turn) : await medianTime(run);
  process.send!({ nanoseconds: time / units, result } satisfies Sample);
});
process.send!(workloads.map(({ name }) => name));
