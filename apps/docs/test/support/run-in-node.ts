import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { compile } from "../../src/runner/compile";
import type { Dialect } from "../../src/runner/dialect";
import { lineIn, type Entry, type Program } from "../../src/runner/program";

export interface Printed extends Entry {
  /** The line of the `console` call. */
  readonly printedOn?: number;
  readonly isUncaught?: boolean;
}

const fileName = "example.js";

async function run(program: Program): Promise<Printed[]> {
  const worker = new Worker(new URL("host.mjs", import.meta.url), {
    workerData: { code: program.code, fileName },
    execArgv: [],
  });
  const printed: Printed[] = [];
  worker.on("message", ({ errorStack, callStack, ...entry }) => {
    const printedOn = lineIn(program, fileName, callStack);
    printed.push({ ...entry, printedOn, line: lineIn(program, fileName, errorStack) ?? printedOn });
  });
  try {
    await once(worker, "exit", { signal: AbortSignal.timeout(60_000) });
  } finally {
    await worker.terminate();
  }
  return printed;
}

/** Code with no class compiles to the same program in both dialects, which need run only once. */
const runs = new Map<string, Promise<Printed[]>>();

/** Compiles a program as the site does, and runs it against the built packages. */
export async function runInNode(source: string, dialect: Dialect): Promise<Printed[]> {
  const compiled = compile(source, dialect);
  if ("problems" in compiled) return compiled.problems.map((it) => ({ ...it, isUncaught: true }));
  const key = JSON.stringify(compiled.program);
  if (!runs.has(key)) runs.set(key, run(compiled.program));
  return runs.get(key)!;
}
