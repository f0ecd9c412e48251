import { lazy, memoize } from "@constguard/lazy";
import { createRequire } from "node:module";
import { Memoize } from "typescript-memoize";
import { listOf, type Workload } from "../workload.js";

// Its ESM build does not load in Node.
const { LazyGetter } = createRequire(import.meta.url)("lazy-get-decorator");

const COUNT = 1000;
const uncached: MethodDecorator = () => {};

const decorators: Record<string, readonly [getter: MethodDecorator, method: MethodDecorator]> = {
  constguard: [lazy, memoize] as [MethodDecorator, MethodDecorator],
  "lazy-get-decorator": [LazyGetter(), uncached],
  "typescript-memoize": [Memoize(), Memoize()] as [MethodDecorator, MethodDecorator],
};

export function prepare(contender: string): Workload[] {
  const [cachedGetter, cachedMethod] = decorators[contender]!;
  const defineClass = (): new (side: number) => { area: number; scaled(by: number): number } => {
    class Square {
      constructor(readonly side: number) {}

      @cachedGetter get area(): number {
        return this.side ** 2;
      }

      @cachedMethod scaled(by: number): number {
        return this.side * by;
      }
    }
    return Square;
  };
  // Other classes use the same decorators in a real program.
  for (const Other of listOf(20, defineClass)) {
    const other = new Other(1);
    for (let n = 0; n < COUNT; n++) other.scaled(other.area + (n % 3));
  }
  const Square = defineClass();
  const squares = listOf(10, (n) => new Square(n));

  const runs: Record<string, () => number> = {
    "cached getter"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += squares[n % 10]!.area;
      return sum;
    },
    "memoised method"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += squares[n % 10]!.scaled(n % 7);
      return sum;
    },
  };
  return Object.entries(runs).map(([name, run]) => ({ name, run, units: COUNT }));
}
