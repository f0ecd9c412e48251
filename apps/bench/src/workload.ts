export interface Workload {
  readonly name: string;
  /** How many operations, or elements, one run stands for. */
  readonly units: number;
  /** Every contender must return the same number. */
  readonly run: () => number;
}

/** A module in `suites/`. Each contender loads it in a process of its own. */
export interface Suite {
  prepare(contender: string): Workload[] | Promise<Workload[]>;
}

export const listOf = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));
