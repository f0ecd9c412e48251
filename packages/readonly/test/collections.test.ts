import { isReadonly } from "@constguard/readonly";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { expectRefused, expectSameRead, refusal, viewOf, type Row } from "./support.js";

const text = `(() => {
  const key = { n: 0 };
  return { key, list: [{ n: 2 }, { n: 1 }], nested: [[{ n: 1 }]], holes: [1, , 3],
    map: new Map([[key, { n: 1 }], ["zero", 0]]), set: new Set([key, 5]),
    weakMap: new WeakMap([[key, { n: 1 }]]), weakSet: new WeakSet([key]), ref: new WeakRef({ key }.key) };
})`;
const bump = (item: any) => item.n++;

describe.each([
  ["this realm", () => new Function(`return ${text}`)()()],
  ["another realm", () => runInNewContext(text)()],
])("in %s", (_, make) => {
  test.each<Row>([
    ...["pop", "shift", "reverse"].map((name): Row => [name, (it) => it.list[name]()]),
    ...["push", "unshift", "fill", "splice", "copyWithin"].map((name): Row => [
      name,
      (it) => it.list[name](1),
    ]),
    ["length", (it) => (it.list.length = 0)],
    ["a borrowed method", (it) => Array.prototype.push.call(it.list, 1)],
    ...[
      "forEach",
      "map",
      "flatMap",
      "filter",
      "some",
      "every",
      "find",
      "findIndex",
      "findLast",
      "findLastIndex",
    ].flatMap((name): Row[] => [
      [`${name}'s element`, (it) => it.list[name](bump)],
      [`${name}'s array`, (it) => it.list[name]((_: any, __: any, all: any) => all.pop())],
    ]),
    ...["slice", "concat", "toReversed", "toSorted", "toSpliced", "flat"].map((name): Row => [
      `an element of ${name}`,
      (it) => bump(it.list[name]()[0]),
    ]),
    ["the result of find", (it) => bump(it.list.find(() => true))],
    ["an element of filter", (it) => bump(it.list.filter(() => true)[1])],
    ["an element of a deep flat", (it) => bump(it.nested.flat()[0])],
    ["reduce's first total", (it) => it.list.reduce(bump)],
    ["reduce over one element", (it) => bump(it.nested[0].reduceRight(() => 0))],
    ["an array entry", (it) => bump([...it.list.entries()][0][1])],
    ["an element of Array.from", (it) => Array.from(it.list, bump)],
    ["Map.delete", (it) => it.map.delete("zero")],
    ["Map.clear", (it) => it.map.clear()],
    ["a Map's key", (it) => bump([...it.map.keys()][0])],
    ["a Map's value", (it) => bump([...it.map.values()][0])],
    ["a Map's entry", (it) => bump([...it.map][0][0])],
    [
      "a key in Map.forEach",
      (it) => it.map.forEach((_: any, key: any) => key.n === 0 && bump(key)),
    ],
    ["a value of new Map(view)", (it) => bump([...new Map(it.map).values()][0])],
    ["a property of a Map", (it) => (it.map.extra = 1)],
    ["Set.delete", (it) => it.set.delete(5)],
    ["a Set's entry", (it) => bump([...it.set.entries()][0][1])],
    [
      "a member in Set.forEach",
      (it) => it.set.forEach((_: any, member: any) => member === 5 || bump(member)),
    ],
    ["WeakMap.set", (it) => it.weakMap.set(it.key, 1)],
    ["a WeakMap's value", (it) => bump(it.weakMap.get(it.key))],
    ["WeakSet.delete", (it) => it.weakSet.delete(it.key)],
    ["a WeakRef's target", (it) => bump(it.ref.deref())],
  ])("refuses %s", (_, write) => expectRefused(make, write));

  test.each<Row>([
    [
      "holes",
      (it) => [
        it.holes.map(String),
        it.holes.reduce((a: any, b: any) => a + b),
        [...it.holes],
        1 in it.holes,
      ],
    ],
    [
      "searches",
      (it, own) => [
        it.list.indexOf(own.list[1]),
        it.list.lastIndexOf(it.list[0]),
        it.list.includes(it.list[0], 1),
      ],
    ],
    ["text", (it) => [`${it.holes}`, it.holes.join("-"), JSON.stringify(it.list)]],
    ["concat", (it) => [0].concat(it.holes, it.nested).length],
    [
      "thisArg",
      (it) =>
        it.holes.map(function (this: unknown) {
          return this;
        }, "self"),
    ],
    [
      "fresh results",
      (it) => [it.list.filter(Boolean).pop().n, it.list.slice().push(0), [...it.map][1].pop()],
    ],
    [
      "an array that grows",
      (it, own) => {
        const seen = [];
        for (const n of it.holes) if (seen.push(n) === 1) own.holes.push(4);
        return seen;
      },
    ],
    [
      "a finished iterator",
      (it, own) => {
        const each = it.list.values();
        [...each];
        own.list.push(1);
        return each.next();
      },
    ],
    [
      "an iterator after a break",
      (it) => {
        const each = it.set.values();
        for (const member of each) if (member) break;
        return [...each];
      },
    ],
    [
      "Map look-ups",
      (it, own) => [
        it.map.size,
        it.map.get(own.key).n,
        it.map.has(it.key),
        it.map.get("zero"),
        it.map.get({}),
        it.map.has(null),
      ],
    ],
    [
      "Set look-ups",
      (it, own) => [it.set.size, it.set.has(it.key), it.set.has(own.key), it.set.has(viewOf({}))],
    ],
    [
      "weak look-ups",
      (it) => [it.weakMap.has(it.key), it.weakSet.has(it.key), it.ref.deref() === it.key],
    ],
    [
      "tags",
      (it) =>
        [it.list, it.map, it.set, it.weakMap].map((part) => Object.prototype.toString.call(part)),
    ],
  ])("reads %s", (_, read) => expectSameRead(make, read));
});

test("a bad call fails as it does on the source", () => {
  expect(() => viewOf([]).reduce(() => 0)).toThrow(/empty array/);
  expect(() => viewOf([]).map(1)).toThrow(/not a function/);
});

test("a Map finds a falsy value under a key that is given as a view", () => {
  const key = {};
  expect(viewOf(new Map([[key, null]])).get(viewOf(key))).toBe(null);
});

test("a method taken from a view works on the caller's own array", () => {
  const mine: number[] = [];
  viewOf([]).push.call(mine, 1);
  expect(viewOf([]).map.call(mine, String)).toEqual(["1"]);
});

test("a method that the table does not know is refused", () => {
  const { map, prototype } = runInNewContext("({ map: new Map(), prototype: Map.prototype })");
  prototype.getOrAdd = prototype.set;
  expect(refusal(() => viewOf(map).getOrAdd(1, 2)).operation).toBe("call getOrAdd()");
  expect(map.size).toBe(0);
});

describe.runIf("union" in Set.prototype)("Set methods", () => {
  const make = () => ({ a: new Set([{ n: 1 }, 2]), b: new Set([2, 3]) });

  test("see through views", () =>
    expectSameRead(make, (it, own) => {
      const others = [it.a, own.a, it.b, new Set([...it.a].slice(0, 1)), new Set([...own.a, 7, 8])];
      return others.map((other) => [
        ["union", "intersection", "difference", "symmetricDifference"].map(
          (name) => it.a[name](other).size,
        ),
        ["isSubsetOf", "isSupersetOf", "isDisjointFrom"].map((name) => it.a[name](other)),
      ]);
    }));

  test("give the caller a Set of views", () => {
    const union = viewOf(make()).a.union(new Set([{}]));
    expect([union, ...union].map(isReadonly)).toEqual([false, true, false, false]);
  });
});

describe("subclasses", () => {
  class Tally extends Map<string, { n: number }> {
    get(key: string) {
      return super.get(key.toLowerCase());
    }
    add(key: string) {
      return super.set(key, { n: 1 });
    }
    ensure(key: string) {
      if (!super.has(key)) this.set(key, { n: 0 });
    }
    get size() {
      return super.size * 10;
    }
    get isMap() {
      return super.has("") || this instanceof Map;
    }
    *names() {
      for (const name of super.keys()) yield name + super.size;
    }
    viaPrototype() {
      return Map.prototype.has.call(this, "a");
    }
  }
  class Sub extends Tally {
    get(key: string) {
      return super.get(key.trim());
    }
  }
  class Stack extends Array {
    get top() {
      return this.at(-1);
    }
    push(item: unknown) {
      return super.push(item);
    }
  }
  const make = () => ({ tally: new Sub([["a", { n: 1 }]]), stack: Stack.of({ n: 1 }) });

  test("read through super", async () => {
    await expectSameRead(make, ({ tally, stack }) => [
      [tally.get(" A ").n, tally.size, tally.isMap, [...tally.names()], tally.ensure("a")],
      [stack.top.n, stack.map(String) instanceof Stack],
    ]);
    expect(Object.getPrototypeOf(Tally.prototype)).toBe(Map.prototype);
  });

  test.each<Row>([
    ["super.set", (it) => it.tally.add("b")],
    ["this.set", (it) => it.tally.ensure("b")],
    ["what super.get gives", (it) => it.tally.get("a").n++],
    ["super.push", (it) => it.stack.push(1)],
  ])("refuse %s", (_, write) => expectRefused(make, write));

  test("a call that cannot work says so", () => {
    expect(refusal(() => viewOf(make()).tally.viaPrototype()).message).toMatch(
      /Sub keeps hidden state.*defineGuard/,
    );
  });
});
