import { checkAgreement, replyOf, sampleOf, start } from "./processes.js";

/** Nanoseconds for one unit, by workload and then by contender. */
export type Results = Map<string, Map<string, number>>;

export interface Contender {
  readonly name: string;
  readonly nodeOptions?: readonly string[];
}

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);

/**
 * Times a suite. Contenders take turns, and each keeps its best round: a shared machine has spells
 * at half speed, which a median would count against whoever met more of them.
 */
export async function compare(suite: string, contenders: readonly Contender[]): Promise<Results> {
  const runners = contenders.map(({ name, nodeOptions }) => {
    const child = start("worker.js", [suite, name], nodeOptions);
    return { name, child, ready: replyOf<string[]>(child) };
  });
  try {
    const [workloads] = await Promise.all(runners.map(({ ready }) => ready));
    const results: Results = new Map();
    for (const workload of workloads!) {
      const times = new Map(runners.map(({ name }) => [name, [] as number[]]));
      const answers = new Set<number>();
      for (let round = 0; round < ROUNDS; round++) {
        for (const { name, child } of round % 2 ? runners.toReversed() : runners) {
          const { nanoseconds, result } = await sampleOf(child, { workload });
          times.get(name)!.push(nanoseconds);
          answers.add(result);
        }
      }
      checkAgreement(workload, answers);
      results.set(workload, new Map([...times].map(([name, all]) => [name, Math.min(...all)])));
    }
    return results;
  } finally {
    for (const { child } of runners) child.kill();
  }
}
