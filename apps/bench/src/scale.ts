// Times one size of graph. Views are cached, so each sample needs a graph that is new.
import { asReadonly, copy } from "@constguard/readonly";
import { do_not_optimize, measure } from "mitata";
import type { Request, Sample } from "./processes.js";

interface Tree {
  readonly size: number;
  readonly left: Tree | null;
  readonly right: Tree | null;
}

function treeOf(size: number): Tree | null {
  const half = size >> 1;
  return size ? { size, left: treeOf(half), right: treeOf(size - 1 - half) } : null;
}

const count = (tree: Tree | null): number => (tree ? 1 + count(tree.left) + count(tree.right) : 0);

const nodes = Number(process.argv[2]);

function nanosecondsPerNode(visit: (tree: Tree) => () => number): number {
  const tree = treeOf(nodes)!;
  globalThis.gc!();
  const start = performance.now();
  const countVisited = visit(tree);
  const elapsed = performance.now() - start;
  if (countVisited() !== nodes) throw new Error("A walk or a copy missed nodes.");
  return (elapsed * 1e6) / nodes;
}

const root = treeOf(nodes)!;

async function wrap(): Promise<number> {
  const { p50 } = await measure(() => do_not_optimize(asReadonly({ ...root })), {
    min_cpu_time: 20e6,
  });
  return p50;
}

const walk = (): number =>
  nanosecondsPerNode((tree) => {
    const visited = count(asReadonly(tree));
    return () => visited;
  });

const copyAll = (): number =>
  nanosecondsPerNode((tree) => {
    const copied = copy(asReadonly(tree));
    return () => count(copied);
  });

// A small tree is over before the compiler has warmed up.
const perNode = nodes < 1000 ? {} : { "first walk": walk, copy: copyAll };
const workloads = new Map(Object.entries({ asReadonly: wrap, ...perNode }));

process.on("message", async ({ workload }: Request) => {
  process.send!({ nanoseconds: await workloads.get(workload)!(), result: nodes } satisfies Sample);
});
process.send!([...workloads.keys()]);
