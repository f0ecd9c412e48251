// Times one size of graph. Views are cached, so each sample needs a graph that is new.
import { asReadonly, copy } from "@constguard/readonly";
import { do_not_optimize, measure } from "mitata";

export interface ScaleSample {
  readonly wrap: number;
  readonly walk: number;
  readonly copy: number;
}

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
  const times = Array.from({ length: 5 }, () => {
    const tree = treeOf(nodes)!;
    globalThis.gc!();
    const start = performance.now();
    const countVisited = visit(tree);
    const elapsed = performance.now() - start;
    if (countVisited() !== nodes) throw new Error("A walk or a copy missed nodes.");
    return (elapsed * 1e6) / nodes;
  });
  return times.sort((a, b) => a - b)[2]!;
}

const root = treeOf(nodes)!;
const { p50: wrap } = await measure(() => do_not_optimize(asReadonly({ ...root })));
process.send!({
  wrap,
  walk: nanosecondsPerNode((tree) => {
    const visited = count(asReadonly(tree));
    return () => visited;
  }),
  copy: nanosecondsPerNode((tree) => {
    const copied = copy(asReadonly(tree));
    return () => count(copied);
  }),
} satisfies ScaleSample);
