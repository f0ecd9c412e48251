import { fork, type ChildProcess } from "node:child_process";
import type { Sample } from "./worker.js";

/** Nanoseconds for one unit, by workload and then by contender. */
export type Results = Map<string, Map<string, number>>;

export interface Contender {
  readonly name: string;
  /** What the suite knows it as, if that is not its name. */
  readonly role?: string;
  /** A built checkout, whose packages it loads in place of this one's. */
  readonly checkout?: string;
  readonly nodeOptions?: readonly string[];
}

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);

export function start(
  script: string,
  args: string[],
  nodeOptions: readonly string[] = [],
): ChildProcess {
  return fork(new URL(script, import.meta.url), args, {
    execArgv: ["--expose-gc", "--max-old-space-size=4096", ...nodeOptions],
    env: { ...process.env, NODE_ENV: "production" },
  });
}

export const replyOf = <T>(child: ChildProcess): Promise<T> =>
  new Promise((resolve, reject) => {
    const fail = (code: number): void => reject(new Error(`A contender exited with ${code}.`));
    child.once("exit", fail).once("message", (reply) => {
      child.off("exit", fail);
      resolve(reply as T);
    });
  });

/**
 * Times a suite. Contenders take turns, and each keeps its best round: a shared machine has spells
 * at half speed, which a median would count against whoever met more of them.
 */
export async function compare(
  suite: string,
  contenders: readonly Contender[],
  rounds = ROUNDS,
): Promise<Results> {
  const runners = contenders.map(({ name, role = name, checkout = "", nodeOptions }) => {
    const child = start("worker.js", [suite, role, checkout], nodeOptions);
    return { name, child, ready: replyOf<string[]>(child) };
  });
  try {
    const [workloads] = await Promise.all(runners.map(({ ready }) => ready));
    const results: Results = new Map();
    for (const workload of workloads!) {
      const times = new Map(runners.map(({ name }) => [name, [] as number[]]));
      const answers = new Set<number>();
      for (let round = 0; round < rounds; round++) {
        for (const { name, child } of round % 2 ? runners.toReversed() : runners) {
          child.send(workload);
          const { nanoseconds, result } = await replyOf<Sample>(child);
          times.get(name)!.push(nanoseconds);
          answers.add(result);
        }
      }
      if (answers.size > 1) {
        throw new Error(`Contenders disagree on "${workload}": ${[...answers].join(", ")}.`);
      }
      results.set(workload, new Map([...times].map(([name, all]) => [name, Math.min(...all)])));
    }
    return results;
  } finally {
    for (const { child } of runners) child.kill();
  }
}
