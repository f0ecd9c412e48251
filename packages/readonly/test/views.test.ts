import { isReadonly, same, unwrap, withReadonlyArgs } from "@constguard/readonly";
import { inspect, isDeepStrictEqual } from "node:util";
import { runInThisContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { expectRefused, expectSameRead, refusal, viewOf, type Row } from "./support.js";

const tag = Symbol("tag");

class Meter {
  readings = [1, 2];
  get last() {
    return this.readings.at(-1)!;
  }
  set last(value) {
    this.readings.push(value);
  }
  get all() {
    return this.readings;
  }
  record() {
    this.readings.push(3);
  }
  async recordLater() {
    await null;
    this.record();
  }
  *each() {
    yield this.readings;
  }
  doubled() {
    return this.readings.map((reading) => reading * 2);
  }
}

const shop = () => {
  const stock = { tea: 4 };
  return {
    owner: { name: "Ada", address: { city: "Bath" } },
    [tag]: { level: 1 },
    meter: new Meter(),
    get stock() {
      return stock;
    },
    set stock(value) {
      stock.tea = value.tea;
    },
  };
};

describe("refuses a write", () => {
  test.each<Row>([
    ["at depth", (it) => (it.owner.address.city = "York")],
    ["of a new key", (it) => (it.open = true)],
    ["under a symbol", (it) => it[tag].level++],
    ["in sloppy mode", runInThisContext("(it) => { it.owner.name = 'Bo'; }")],
    ["by delete", (it) => delete it.owner.name],
    ["by Object.assign", (it) => Object.assign(it.owner, { name: "Bo" })],
    ["by Reflect.set", (it) => Reflect.set(it.owner, "name", "Bo")],
    ["by defineProperty", (it) => Object.defineProperty(it.owner, "name", { value: "Bo" })],
    ["by __defineGetter__", (it) => it.owner.__defineGetter__("name", () => "Bo")],
    ["by setPrototypeOf", (it) => Object.setPrototypeOf(it.owner, null)],
    ["to __proto__", (it) => (it.owner.__proto__ = null)],
    ["by seal", (it) => Object.seal(it)],
    [
      "through a descriptor",
      (it) => (Object.getOwnPropertyDescriptor(it, "owner")!.value.name = 0),
    ],
    [
      "through a descriptor's getter",
      (it) => Object.getOwnPropertyDescriptor(it, "stock")!.get!().tea--,
    ],
    [
      "through a descriptor's setter",
      (it) => Object.getOwnPropertyDescriptor(it, "stock")!.set!({ tea: 0 }),
    ],
    ["through Object.values", (it) => ((Object.values(it)[0] as any).name = "Bo")],
    ["through an heir of the view", (it) => (Object.create(it).owner.name = "Bo")],
    ["through an heir's setter", (it) => (Object.create(it).stock = { tea: 0 })],
    ["through a foreign proxy", (it) => (new Proxy(it.owner, {}).name = "Bo")],
    ["to what a getter has in a closure", (it) => it.stock.tea--],
    ["by a method", (it) => it.meter.record()],
    ["by a setter", (it) => (it.meter.last = 9)],
    ["after an await", (it) => it.meter.recordLater()],
    ["to what a generator yields", (it) => it.meter.each().next().value.pop()],
    ["to a getter's result", (it) => it.meter.all.pop()],
  ])("%s", (_, write) => expectRefused(shop, write));

  test("of the value that is already there", () => {
    expect(refusal(() => (viewOf({ n: 1 }).n = 1)).operation).toBe("set");
  });
});

test.each<Row>([
  ["keys", (it) => [Object.keys(it), Reflect.ownKeys(it), "owner" in it, "nobody" in it]],
  ["JSON", (it) => JSON.stringify(it)],
  [
    "prototypes",
    (it) => [it.meter instanceof Meter, Object.getPrototypeOf(it.meter) === Meter.prototype],
  ],
  ["__proto__", (it) => it.meter.__proto__ === Meter.prototype],
  ["the constructor", (it) => it.meter.constructor === Meter],
  ["a method's identity", (it) => it.meter.record === Meter.prototype.record],
  ["descriptors", (it) => Object.getOwnPropertyDescriptor(it.owner, "name")],
  ["a method's fresh result", (it) => it.meter.doubled().reverse()],
  ["an heir's own write", (it) => Object.assign(Object.create(it.owner), { name: "Bo" }).name],
  [
    "the owner's later writes",
    (it, own) => (delete own.owner.name, (own.x = 1), [it.owner.name, it.x]),
  ],
  ["deep equality", (it, own) => isDeepStrictEqual(it, own)],
  ["console output", (it) => [inspect(it, { depth: 4 }), inspect([it.meter.readings])]],
])("reads %s as on the source", (_, read) => expectSameRead(shop, read));

describe.each([Object.freeze, Object.seal, Object.preventExtensions])("after %o", (fix) => {
  const make = () =>
    fix({
      source: 1,
      list: fix([{ n: 1 }]),
      get size() {
        return this.list.length;
      },
    });
  const look = (it: any) => [
    [it, it.list].map((part) => [
      Object.isFrozen(part),
      Object.isSealed(part),
      Object.isExtensible(part),
    ]),
    Object.keys(it),
    JSON.stringify(it),
    typeof Object.getOwnPropertyDescriptor(it, "size")!.get,
    it.size,
  ];

  test("reads are the same, again and again", () =>
    expectSameRead(make, (it) => [look(it), look(it)]));

  test("children stay guarded", () => expectRefused(make, (it) => (look(it), it.list[0].n++)));

  test("a source that is fixed later still reads", () =>
    expectSameRead(
      () => ({
        list: [{ n: 1 }],
        gone: 1,
        get size() {
          return 1;
        },
      }),
      (it, own) => {
        const before = look(it);
        fix(own);
        const after = look(it);
        Reflect.deleteProperty(own, "gone");
        Reflect.set(own, "list", []);
        return [before, after, "gone" in it, look(it)];
      },
    ));
});

describe("identity", () => {
  test("a source has one view, and a view or a primitive gives itself", () => {
    const source = shop();
    const view = viewOf(source);
    expect(viewOf(source)).toBe(view);
    expect(viewOf(view)).toBe(view);
    expect(viewOf(source.owner)).toBe(view.owner);
    expect(viewOf({ held: view }).held).toBe(view);
    for (const value of [1, "a", null, undefined, tag, 1n, shop]) expect(viewOf(value)).toBe(value);
  });

  test("isReadonly, same and unwrap", () => {
    const source = shop();
    const view = viewOf(source);
    const heir = Object.create(view);
    expect([view, view.owner, source, heir, 1].map(isReadonly)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect([same(view, source), same(source, view), same(view, shop())]).toEqual([
      true,
      true,
      false,
    ]);
    expect(unwrap(view.owner)).toBe(source.owner);
    expect(unwrap(heir)).toBe(heir);
  });

  test("a revoked proxy is not a view", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(isReadonly(proxy)).toBe(false);
  });

  test("nothing is read up front", () => {
    let reads = 0;
    viewOf({
      get n() {
        return ++reads;
      },
    });
    expect(reads).toBe(0);
  });

  test("functions in plain data are untouched", () => {
    const act = () => 1;
    const view = viewOf({ act, list: [act], map: new Map([[1, act]]) });
    expect([view.act, view.list[0], view.map.get(1)].every((it) => it === act)).toBe(true);
  });
});

describe("deep: false", () => {
  test("guards the top level only", () => {
    const source = [{ n: 1 }];
    const view = viewOf(source, { deep: false });
    refusal(() => view.pop());
    for (const item of view) item.n++;
    expect(view[0]).toBe(source[0]);
    expect(source[0].n).toBe(2);
    expect(viewOf(source, { deep: false })).toBe(view);
  });

  test("never weakens a deep view", () => {
    const source = { child: {} };
    const [shallow, deep] = [viewOf(source, { deep: false }), viewOf(source)];
    expect(viewOf(deep, { deep: false })).toBe(deep);
    expect(viewOf({ shallow }).shallow).toBe(deep);
    expect(viewOf(shallow)).toBe(deep);
  });

  test("a bad option is an error", () => {
    expect(() => viewOf({}, { shallow: true } as never)).toThrow(/no option "shallow".*deep/);
    expect(() => viewOf({}, { deep: 0 } as never)).toThrow(/"deep".*true or false/);
  });
});

test("withReadonlyArgs guards each argument, and leaves `this` alone", () => {
  const self = {};
  const probe = withReadonlyArgs(function probe(this: unknown, a: unknown, b: unknown) {
    return [this === self, isReadonly(a), b];
  });
  expect(probe.call(self, [], 2)).toEqual([true, true, 2]);
  expect([probe.name, probe.length]).toEqual(["probe", 2]);
  expect(() => withReadonlyArgs(1 as never)).toThrow("withReadonlyArgs() needs a function.");
});
