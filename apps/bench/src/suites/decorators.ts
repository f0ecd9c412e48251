import { invariant } from "@constguard/invariant";
import { asReadonly, readonly } from "@constguard/readonly";
import { do_not_optimize } from "mitata";
import { listOf, type Workload } from "../workload.js";

const COUNT = 1000;

export function prepare(contender: string): Workload[] {
  // With no decorator to apply, the same classes are the baseline.
  const isBare = contender === "undecorated";
  const none = (): void => {};
  const constant = (isBare ? none : readonly) as typeof readonly;
  const checked = (isBare ? () => none : invariant) as typeof invariant;
  const view = (isBare ? (value: unknown) => value : asReadonly) as typeof asReadonly;

  class Line {
    #discount = 1;
    count = 2;
    constructor(readonly price: number) {}

    @constant total(): number {
      return this.price * this.count;
    }

    @constant discounted(): number {
      return this.price - this.#discount;
    }
  }

  @constant
  class Point {
    constructor(
      readonly x: number,
      readonly y: number,
    ) {}
  }

  @checked((self: Account) => self.balance >= 0)
  class Account {
    balance = 0;
    assign(amount: number): number {
      return (this.balance = amount);
    }
  }

  const lines = listOf(10, (n) => new Line(n));
  const accounts = listOf(10, () => new Account());

  const runs: Record<string, () => number> = {
    "const method that reads two fields"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += lines[n % 10]!.total();
      return sum;
    },
    "watched call on two public fields"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += lines[n % 10]!.discounted();
      return sum;
    },
    "construct a @readonly class"() {
      for (let n = 0; n < COUNT; n++) do_not_optimize(new Point(n, n));
      return new Point(1, 2).y;
    },
    "method with one invariant"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += accounts[n % 10]!.assign(n);
      return sum;
    },
    "asReadonly and a read"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += view(lines[n % 10]!).price;
      return sum;
    },
  };
  return Object.entries(runs).map(([name, run]) => ({ name, run, units: COUNT }));
}
