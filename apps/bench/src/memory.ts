// The heap that one contender's views add, in bytes for each view.
import { guardOf } from "./guards.js";
import { listOf } from "./workload.js";

const COUNT = 200_000;

function heapUsed(): number {
  globalThis.gc!();
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const guard = await guardOf(process.argv[2]!);
const sources = listOf(COUNT, (n) => ({ n }));
const views = [...sources];
const before = heapUsed();
const list = guard(sources);
for (let n = 0; n < COUNT; n++) views[n] = list[n]!;
const bytes = (heapUsed() - before) / COUNT;
if (views.some((view, n) => view === sources[n] || view.n !== n)) throw new Error("Not a view.");
process.send!(bytes);
