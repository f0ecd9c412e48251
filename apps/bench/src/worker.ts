// One contender of one suite. It times a workload each time its parent names one.
import { do_not_optimize, measure } from "mitata";
import { register } from "node:module";
import type { Suite } from "./workload.js";

export interface Sample {
  readonly nanoseconds: number;
  readonly result: number;
}

const [suiteName, contender, checkout] = process.argv.slice(2);
if (checkout) register("./release-resolver.js", import.meta.url, { data: checkout });
const suite = (await import(`./suites/${suiteName}.js`)) as Suite;
const workloads = await suite.prepare(contender!);

process.on("message", async (name) => {
  const { run, units } = workloads.find((workload) => workload.name === name)!;
  const result = run();
  const { p50 } = await measure(() => do_not_optimize(run()), {
    min_cpu_time: 100e6,
    min_samples: 3,
    // A run is a loop already.
    batch_threshold: 0,
  });
  process.send!({ nanoseconds: p50 / units, result } satisfies Sample);
});
process.send!(workloads.map(({ name }) => name));
