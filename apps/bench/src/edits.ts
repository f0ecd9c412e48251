// What a user waits for after each keystroke: ESLint on a large file, with and without our rules.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeProject } from "./checker-project.js";
import type { Edit, Timing } from "./edits-worker.js";
import { replyOf, start } from "./processes.js";
import { figure, median, printTable, ratio } from "./table.js";

const LINES = 2600;
const EDITS = Number(process.env.BENCH_EDITS ?? 200);
/** The first edits also warm up the compiler, and so are left out. */
const WARM_UP = 10;

const contenders = ["parser alone", "recommended", "strict", "strict, parser's program"];

/** Joins the modules of a generated project into one marked file, and gives its path. */
function writeLargeFile(folder: string): string {
  writeProject(folder, LINES);
  const modules = readdirSync(join(folder, "src")).map((name) => join(folder, "src", name));
  const bodies = modules.map((path) => readFileSync(path, "utf8").replace(/^import .*/gm, ""));
  for (const path of modules) rmSync(path);
  const path = join(folder, "src/shop.ts");
  writeFileSync(
    path,
    `import { asReadonly, readonly } from "@constguard/readonly";${bodies.join("")}`,
  );
  return path;
}

/** Each edit is to another const method. Every other one adds a write, which must be reported. */
function editOf(path: string, text: string, count: number): Edit {
  const places = [...text.matchAll(/ {4}return date;/g)];
  const { index } = places[(count * 7) % places.length]!;
  const hasWrite = count % 2 === 1;
  const added = `${hasWrite ? "this.placed" : "date"}.setHours(${count});\n`;
  return { path, text: text.slice(0, index) + added + text.slice(index), hasWrite };
}

export async function edits(): Promise<void> {
  // In this package, so that the project finds @constguard/readonly and the same TypeScript.
  const folder = mkdtempSync(join(import.meta.dirname, "project-"));
  const path = writeLargeFile(folder);
  const workers = contenders.map((name) => start("edits-worker.js", [name, folder]));
  try {
    await Promise.all(workers.map(replyOf));
    const text = readFileSync(path, "utf8");
    const timings: Timing[][] = contenders.map(() => []);
    for (let count = 0; count < WARM_UP + EDITS; count++) {
      for (const [at, worker] of workers.entries()) {
        worker.send(editOf(path, text, count));
        const timing = await replyOf<Timing>(worker);
        if (count >= WARM_UP) timings[at]!.push(timing);
      }
    }
    const times = timings.map((all) => median(all.map(({ milliseconds }) => milliseconds)));
    const rows = timings.map((all, at) => [
      contenders[at]!,
      figure(times[at]!),
      ratio(times[at]!, times[0]!),
      ...[all[0]!, all.at(-1)!].map(({ megabytes }) => figure(megabytes)),
    ]);
    const head = ["ESLint with", "ms of CPU", "Ratio", "MB at first", `MB after ${EDITS}`];
    printTable(`An edit to a marked file of ${figure(LINES)} lines`, head, rows);
  } finally {
    for (const worker of workers) worker.kill();
    rmSync(folder, { recursive: true });
  }
}
