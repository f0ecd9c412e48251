import { guardOf, type Guard } from "../guards.js";
import { listOf, type Workload } from "../workload.js";

const COUNT = 1000;

class Box {
  constructor(
    readonly left: number,
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
  ) {}

  area(): number {
    return (this.right - this.left) * (this.bottom - this.top);
  }
}

/** A real program sends many shapes through a guard, which rules out its monomorphic fast paths. */
function warmUp(guard: Guard): void {
  const shapes = listOf(40, (n) => {
    class Shape {
      [key: string]: unknown;
      size(): number {
        return Object.keys(this).length;
      }
    }
    const fields = { [`n${n}`]: n, [`text${n}`]: "x", inner: { [`m${n}`]: [n, { n }] } };
    const table = new Map([[n, fields]]);
    return { fields, table, list: [fields, n], shape: Object.assign(new Shape(), fields) };
  });
  for (let round = 0; round < 100; round++) {
    for (const [n, source] of shapes.entries()) {
      const { fields, table, list, shape } = guard({ ...source });
      JSON.stringify([fields, shape.size(), table.get(n), table.size, [...list]]);
      list
        .map((item) => item)
        .concat(
          list.filter(Boolean),
          list.reduce((first) => first),
        );
      list.forEach((item) => list.includes(item) && list.some(Boolean));
    }
  }
}

export async function prepare(contender: string): Promise<Workload[]> {
  const guard = await guardOf(contender);
  warmUp(guard);
  const records = listOf(COUNT, (id) => ({ id, name: `item ${id}`, price: id % 50 }));
  // Ten objects take turns, so that the compiler cannot lift a read out of its loop.
  const flat = listOf(10, (n) => guard({ id: n, name: "item", price: n }));
  const nested = listOf(10, (c) => guard({ a: { b: { c } } }));
  const boxes = listOf(10, (n) => guard(new Box(0, 0, n, 2)));
  const list = guard(records);
  const numbers = guard(listOf(COUNT, (n) => n));
  const keys = listOf(COUNT, (n) => `key ${n}`);
  const table = guard(new Map(keys.map((key, n) => [key, { price: n }])));

  const runs: Record<string, () => number> = {
    "read a primitive field"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += flat[n % 10]!.price;
      return sum;
    },
    "read a.b.c"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += nested[n % 10]!.a.b.c;
      return sum;
    },
    "call a method that reads four fields"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += boxes[n % 10]!.area();
      return sum;
    },
    "for-of over 1,000 objects"() {
      let sum = 0;
      for (const record of list) sum += record.price;
      return sum;
    },
    "reduce over 1,000 numbers": () => numbers.reduce((sum, n) => sum + n, 0),
    "map.get(k).field"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += table.get(keys[n]!)!.price;
      return sum;
    },
    "wrap a fresh object and read a.n"() {
      let sum = 0;
      for (let n = 0; n < COUNT; n++) sum += guard({ a: { n } }).a.n;
      return sum;
    },
    "JSON.stringify of 1,000 objects": () => JSON.stringify(list).length,
  };
  return Object.entries(runs).map(([name, run]) => ({ name, run, units: COUNT }));
}
