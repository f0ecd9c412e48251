import { cpus } from "node:os";
import { checker, hardShapes } from "./checker.js";
import { compare, type Contender } from "./compare.js";
import { comparison } from "./comparison.js";
import { edits } from "./edits.js";
import { replyOf, sampleOf, start } from "./processes.js";
import { release } from "./release.js";
import { figure, median, printTable, ratio } from "./table.js";

const named = (names: string[]): Contender[] => names.map((name) => ({ name }));

/** The peers that do the same job on a workload. Elsewhere both do. */
function peersOn(workload: string): string[] {
  // The membrane hands out a Map unguarded, and Vue the real object in a descriptor.
  if (workload.startsWith("map")) return ["Vue"];
  return workload.startsWith("JSON") ? ["membrane"] : ["Vue", "membrane"];
}

async function views(): Promise<void> {
  const names = ["constguard", "Vue", "membrane", "floor", "unguarded"];
  const rows = [...(await compare("views", named(names)))].map(([workload, times]) => {
    const peer = Math.min(...peersOn(workload).map((name) => times.get(name)!));
    const cells = [...times.values()].map(figure);
    if (workload.startsWith("map")) cells[2] = "no guard";
    return [workload, ...cells, ratio(times.get("constguard")!, peer)];
  });
  printTable("Views, in ns for each read or element", ["Workload", ...names, "Ratio"], rows);
}

async function caches(): Promise<void> {
  const names = ["constguard", "lazy-get-decorator", "typescript-memoize"];
  const rows = [...(await compare("caches", named(names)))].map(([workload, times]) => {
    const [ours, lazyGet, memoize] = [...times.values()] as [number, number, number];
    return workload === "cached getter"
      ? [workload, ...[ours, lazyGet, memoize].map(figure), ratio(ours, lazyGet)]
      : [workload, figure(ours), "none", figure(memoize), ratio(ours, memoize)];
  });
  printTable("Caches, in ns for each hit", ["Workload", ...names, "Ratio"], rows);
}

async function decorators(): Promise<void> {
  const results = await compare("decorators", [
    { name: "constguard" },
    { name: "off build", nodeOptions: ["--conditions=constguard-off"] },
    { name: "undecorated" },
  ]);
  const rows = [...results].map(([workload, times]) => {
    const offRatio = ratio(times.get("off build")!, times.get("undecorated")!);
    return [workload, ...[...times.values()].map(figure), offRatio];
  });
  const head = ["Workload", "constguard", "off build", "undecorated", "Off ratio"];
  printTable("Decorators, in ns for each call", head, rows);
}

async function scale(): Promise<void> {
  const rows: string[][] = [];
  for (const nodes of [10, 100_000, 1_000_000]) {
    const worker = start("scale.js", [`${nodes}`]);
    const cells = [nodes.toLocaleString("en"), "", "", ""];
    for (const [at, workload] of (await replyOf<string[]>(worker)).entries()) {
      const times: number[] = [];
      while (times.length < 5) times.push((await sampleOf(worker, { workload })).nanoseconds);
      cells[at + 1] = figure(median(times));
    }
    worker.kill();
    rows.push(cells);
  }
  const head = ["Nodes", "asReadonly", "First walk, each node", "copy, each node"];
  printTable("Scale, in ns", head, rows);
}

async function memory(): Promise<void> {
  const rows: string[][] = [];
  for (const name of ["constguard", "Vue", "membrane", "floor"]) {
    rows.push([name, figure(await replyOf<number>(start("memory.js", [name])))]);
  }
  printTable("Memory", ["Contender", "Bytes for each view"], rows);
}

const sections: Record<string, () => Promise<void>> = {
  views,
  caches,
  decorators,
  scale,
  memory,
  comparison,
  checker,
  shapes: hardShapes,
  edits,
  release,
};
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(sections, name));
if (unknown) throw new Error(`No section "${unknown}". Use: ${Object.keys(sections).join(", ")}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of wanted.length ? wanted : Object.keys(sections)) await sections[name]!();
