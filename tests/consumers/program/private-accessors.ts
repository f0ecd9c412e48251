import { asReadonly, guarded, readonly } from "@constguard/readonly";
import { show } from "./report.js";

class Queue {
  @guarded accessor #jobs = ["a"];
  @readonly accessor #limits = [1];
  add(job: string): number {
    return this.#jobs.push(job);
  }
  raise(): void {
    this.#limits.push(2);
  }
  @readonly size(): number {
    return this.#jobs.length;
  }
  @readonly next(): string | undefined {
    return this.#jobs.shift();
  }
  @readonly clear(): void {
    this.#jobs = [];
  }
}

/** A minifier renames private names, so these lines leave the path out. */
function codeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return (error as { code?: string }).code ?? String(error);
  }
}

export async function run(): Promise<void> {
  const queue = new Queue();
  await show("owner writes", () => queue.add("b"));
  await show("contents", () => codeOf(() => queue.next()));
  await show("set", () => codeOf(() => queue.clear()));
  await show("readonly", () => codeOf(() => queue.raise()));
  await show("unchanged", () => asReadonly(queue).size());
}
