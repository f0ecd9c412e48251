import { fork, type ChildProcess } from "node:child_process";

export function start(
  script: string,
  args: readonly string[],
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

/** What a worker is asked to time. It first sends the names of its workloads. */
export interface Request {
  readonly workload: string;
  /** Asks for the mean of a turn of this many milliseconds, in place of mitata's median. */
  readonly turn?: number;
}

export interface Sample {
  readonly nanoseconds: number;
  readonly result: number;
}

export function sampleOf(worker: ChildProcess, request: Request): Promise<Sample> {
  worker.send(request);
  return replyOf<Sample>(worker);
}

export function checkAgreement(workload: string, results: ReadonlySet<number>): void {
  if (results.size === 1) return;
  throw new Error(`Contenders disagree on "${workload}": ${[...results].join(", ")}.`);
}
