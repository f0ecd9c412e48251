// One sample of the comparison tables, in a process of its own. Its contenders take turns.
import { assertUnchanged, nonmutating, readonly } from "@constguard/readonly";
import { isDeepStrictEqual } from "node:util";
import { listOf } from "./workload.js";

/** Nanoseconds for one unit, or bytes, by contender. */
type Figures = Record<string, number>;

type Contenders = Record<string, () => unknown>;

// These methods are slow on purpose.
console.warn = (): void => {};

function bestOf(rounds: number, units: number, contenders: Contenders): Figures {
  const best: Figures = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const start = performance.now();
      const isRight = run();
      const nanoseconds = ((performance.now() - start) * 1e6) / units;
      if (!isRight) throw new Error(`${name} gave a wrong result.`);
      best[name] = Math.min(best[name] ?? Infinity, nanoseconds);
    }
  }
  return best;
}

const rowsOf = (count: number): object[] =>
  listOf(count, (id) => ({ id, name: `row ${id}`, price: id * 1.5, isActive: id % 2 === 0 }));

class Table {
  constructor(readonly rows: object[]) {}

  @nonmutating size(): number {
    return this.rows.length;
  }
}

/** Asks the engine all that a comparison must know of an object, and counts its properties. */
function lookAt(object: object): number {
  const isArray = Array.isArray(object);
  const keys = isArray ? Reflect.ownKeys(object) : Object.getOwnPropertyNames(object);
  let found = isArray ? 0 : Object.getOwnPropertySymbols(object).length;
  for (let at = 0; at < keys.length; at++) {
    if (Reflect.getOwnPropertyDescriptor(object, isArray ? at : keys[at]!)) found++;
  }
  return Reflect.getPrototypeOf(object) && Object.isExtensible(object) ? found : 0;
}

/** The two looks of a comparison, with nothing recorded or compared. */
function floor(rows: object[]): boolean {
  const seen = new Set(rows);
  const look = (): number => rows.reduce((sum, row) => sum + lookAt(row), lookAt(rows));
  return seen.size === rows.length && look() === look();
}

async function besidePeers(count: number): Promise<Figures> {
  // In production, Redux Toolkit's middleware does nothing.
  process.env.NODE_ENV = "development";
  const redux = await import("@reduxjs/toolkit");
  const rows = rowsOf(count);
  const table = new Table(rows);
  const middleware = redux.createImmutableStateInvariantMiddleware({ warnAfter: Infinity });
  const store = redux.configureStore({
    reducer: () => ({ rows }),
    middleware: () => new redux.Tuple(middleware),
  });
  return bestOf(count > 10_000 ? 9 : 200, count, {
    constguard: () => table.size() === count,
    floor: () => floor(rows),
    clone: () => isDeepStrictEqual(structuredClone(rows), rows),
    redux: () => store.dispatch({ type: "read" }),
  });
}

function chainOf(depth: number): object {
  let first = {};
  for (let id = 1; id < depth; id++) first = { id, next: first };
  return first;
}

function heapUsed(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

function growth(data: object, count: number): Figures {
  const before = heapUsed();
  const bytes = (assertUnchanged(data, heapUsed) - before) / count;
  const time = (): boolean => assertUnchanged(data, () => true);
  return { bytes, ...bestOf(count > 10_000 ? 3 : 50, count, { time }) };
}

const CALLS = 1000;

function repeated(call: () => number): boolean {
  let sum = 0;
  for (let n = 0; n < CALLS; n++) sum += call();
  return sum === 2 * CALLS;
}

class Pair {
  price = 3;
  count = 1;

  @nonmutating compared(): number {
    return this.price - this.count;
  }
}

/** Only private state gets a watched call. It also makes the engine slow to list the keys. */
class Line {
  #discount = 1;
  price = 3;
  count = 2;

  @nonmutating compared(): number {
    return this.price - this.#discount;
  }

  @readonly watched(): number {
    return this.price - this.#discount;
  }

  @nonmutating inLoop(): boolean {
    return repeated(() => this.compared());
  }
}

function twoFields(): Figures {
  // A watched call leaves a view on its object, so each contender has its own.
  const [one, other] = [new Line(), new Line()];
  const pair = new Pair();
  return bestOf(500, CALLS, {
    plain: () => repeated(() => pair.compared()),
    compared: () => repeated(() => one.compared()),
    nested: () => one.inLoop(),
    watched: () => repeated(() => other.watched()),
  });
}

const samples: Record<string, (count: number) => Figures | Promise<Figures>> = {
  peers: besidePeers,
  rows: (count) => growth(rowsOf(count), count),
  chain: (count) => growth(chainOf(count), count),
  "two fields": twoFields,
};

const [name, count] = process.argv.slice(2);
process.send!(await samples[name!]!(Number(count)));
