// The oracle lists each fact about a graph as text, and shares no code with the snapshot.
import { assertUnchanged, configure, mutable } from "@constguard/readonly";
import fc from "fast-check";
import { expect, test } from "vitest";

const options = {
  seed: Number(process.env.PROPERTY_SEED ?? 11),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 1000),
};

class Thing {}

const kinds = [
  () => ({}),
  () => Object.create(null),
  () => new Thing(),
  () => [],
  () => [1, 2, 3],
  () => Object.assign([1], { 3: 1 }),
  () => new Map(),
  () => new Set(),
  () => new Date(0),
  () => new Uint16Array(3),
];
const KEYS = ["a", "b", "c", "0", "1", "3", Symbol("s"), Symbol("t")];
const PRIMITIVES = [0, -0, NaN, 1, "1", undefined, null];
const pick = (list, at) => list[at % list.length];

type Write = (object: any, key: any, value: any) => unknown;
const isBytes = (object) => object instanceof Uint16Array;

const writes: Write[] = [
  (it, key, value) => Reflect.set(it, key, isBytes(it) ? 7 : value),
  (it, key, value) => Reflect.set(it, key, isBytes(it) ? 0 : value),
  (it, key) => Reflect.deleteProperty(it, key),
  // The key moves to the end.
  (it, key) => {
    const property = Reflect.getOwnPropertyDescriptor(it, key);
    if (property && Reflect.deleteProperty(it, key)) Reflect.defineProperty(it, key, property);
  },
  // An equal object takes another's place.
  (it, key) => typeof it[key] === "object" && Reflect.set(it, key, { ...it[key] }),
  (it, key) => Object.hasOwn(it, key) && Reflect.defineProperty(it, key, { enumerable: false }),
  (it, key) => Object.hasOwn(it, key) && Reflect.defineProperty(it, key, { writable: false }),
  (it, key) => Reflect.defineProperty(it, key, { get: () => 1, configurable: true }),
  (it) => Object.getPrototypeOf(it) === Object.prototype && Object.setPrototypeOf(it, null),
  (it, _key, value) => Array.isArray(it) && it.push(value),
  (it) => Array.isArray(it) && it.pop(),
  (it) => Array.isArray(it) && Reflect.set(it, "length", 6),
  (it, key, value) => it instanceof Map && it.set(typeof key === "symbol" ? value : key, value),
  (it, _key, value) => it instanceof Set && it.add(value),
  (it) => (it instanceof Map || it instanceof Set) && it.delete([...it.keys()][0]),
  (it) => it instanceof Date && it.setTime(it.getTime() ^ 1),
];

const number = fc.nat(999).map((it) => it * 7919);
const steps = (maxLength) =>
  fc.array(fc.tuple(number, number, number, number), { minLength: 1, maxLength, size: "max" });

function apply(nodes, script) {
  for (const [write, node, key, value] of script) {
    const given = value % 3 ? pick(nodes, value >> 2) : pick(PRIMITIVES, value >> 2);
    pick(writes, write)(pick(nodes, node), pick(KEYS, key), given);
  }
}

function build(kindIndexes, script) {
  const nodes = kindIndexes.map((kind) => pick(kinds, kind)());
  // Most nodes can be reached, in a chain, before the script rewires them.
  nodes.forEach((node, at) => (node[pick(KEYS.slice(0, 3), at)] = nodes[at + 1]));
  apply(nodes, script);
  return nodes;
}

const stepFor = (key) =>
  typeof key === "symbol" ? `[${key.description}]` : /^\d/.test(key) ? `[${key}]` : `.${key}`;

/** Each way on from an object, as a path's step and the part that it leads to. */
function partsOf(object): [string, unknown][] {
  const parts = Reflect.ownKeys(object).map((key) => [
    stepFor(key),
    Reflect.getOwnPropertyDescriptor(object, key)!.value,
  ]);
  if (object instanceof Set) for (const member of object) parts.push([".values()", member]);
  if (object instanceof Map) {
    for (const [key, value] of object) parts.push([".keys()", key], [".get(…)", value]);
  }
  return parts.filter(([, part]) => typeof part === "object" && part !== null) as never;
}

const names = new Map<unknown, number>();
function nameOf(value) {
  if (Object.is(value, -0)) return "-0";
  if (!names.has(value)) names.set(value, names.size);
  return names.get(value);
}

/** By a path's last step. Facts about the object as a whole are under "". */
function factsOf(object): Record<string, string> {
  const keys = Reflect.ownKeys(object);
  const inner =
    object instanceof Map || object instanceof Set
      ? [...object].flat(+(object instanceof Map))
      : [];
  const time = object instanceof Date ? object.getTime() : 0;
  const whole = [Object.getPrototypeOf(object), time, ...inner, ...keys];
  const facts = { "": whole.map(nameOf).join() };
  for (const key of keys) {
    const property = Object.entries(Reflect.getOwnPropertyDescriptor(object, key)!);
    facts[stepFor(key)] = property.flat().map(nameOf).join();
  }
  return facts;
}

function survey(root) {
  const parts = new Map([[root, partsOf(root)]]);
  for (const [, found] of parts) for (const [, part] of found) parts.set(part, partsOf(part));
  const facts = new Map([...parts.keys()].map((object) => [object, factsOf(object)]));
  const differs = (object, step) => factsOf(object)[step] !== facts.get(object)![step];
  /** Whether this path, followed as the graph was, ends at a fact that has changed. */
  const leadsToChange = (object, path) =>
    differs(object, path) ||
    parts
      .get(object)!
      .some(
        ([step, part]) => path.startsWith(step) && leadsToChange(part, path.slice(step.length)),
      );
  const hasChanged = () =>
    [...facts].some(([object, was]) => JSON.stringify(factsOf(object)) !== JSON.stringify(was));
  return { hasChanged, leadsToChange: (path) => leadsToChange(root, path.replace(/^\w+/, "")) };
}

const graphs = [fc.array(number, { minLength: 1, maxLength: 6 }), steps(20), steps(4)] as const;

test("a change is reported if and only if there is one, with a path that leads to it", () => {
  const seen = { changed: 0, unchanged: 0 };
  const law = (kindIndexes, wiring, script) => {
    const nodes = build(kindIndexes, wiring);
    const before = survey(nodes[0]);
    const paths: string[] = [];
    configure({ mode: "warn", onViolation: ({ path }) => paths.push(path!) });
    assertUnchanged(nodes[0], () => apply(nodes, script));
    expect(paths.map(before.leadsToChange)).toEqual(before.hasChanged() ? [true] : []);
    seen[paths.length ? "changed" : "unchanged"]++;
  };
  fc.assert(fc.property(...graphs, law), options);
  expect(Math.min(seen.changed, seen.unchanged)).toBeGreaterThan(options.numRuns / 10);
});

test("in throw mode all is put back", () => {
  const law = (kindIndexes, wiring, script) => {
    const nodes = build(kindIndexes, wiring);
    const before = survey(nodes[0]);
    let hadChanged = false;
    let message = "";
    try {
      assertUnchanged(nodes[0], () => {
        apply(nodes, script);
        hadChanged = before.hasChanged();
      });
    } catch (error) {
      ({ message } = error as Error);
    }
    expect([/(was|were) put back/.test(message), before.hasChanged()]).toEqual([hadChanged, false]);
  };
  fc.assert(fc.property(...graphs, law), options);
});

test("what a @mutable method does is kept, and only what follows it is put back", () => {
  class Owner {
    @mutable static run(action) {
      action();
    }
  }
  const law = (kindIndexes, wiring, script, allowed) => {
    const nodes = build(kindIndexes, wiring);
    let between;
    let hadChanged = false;
    const run = () =>
      assertUnchanged(nodes[0], () => {
        Owner.run(() => apply(nodes, allowed));
        between = survey(nodes[0]);
        apply(nodes, script);
        hadChanged = between.hasChanged();
      });
    let code;
    try {
      run();
    } catch (error) {
      ({ code } = error as never);
    }
    expect([code === "changed", between.hasChanged()]).toEqual([hadChanged, false]);
  };
  fc.assert(fc.property(...graphs, steps(4), law), options);
});
