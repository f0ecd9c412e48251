import { configure, readonly, ReadonlyError } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { isCollected } from "../../../tests/support/garbage.js";
import { takeWarnings } from "../../../tests/support/warnings.js";
import { refusal, viewOf, violationsOf, type Row } from "./support.js";

class Order {
  items = [{ price: 1 }, { price: 2 }, { price: 3 }];
  byEmail = new Map([["ada@example.com", { visits: 1 }]]);
  labels: any = { "gift wrap": {}, [Symbol.for("note")]: {} };
  placed = new Date(0);
  count = 0;
  bump = () => this.count++;
}

describe("ReadonlyError", () => {
  test("says what was tried, where, and what to do", () => {
    const error = refusal(() => viewOf(new Order()).items.push(1));
    expect(error).toBeInstanceOf(TypeError);
    expect({ ...error, name: error.name, message: error.message }).toEqual({
      name: "ReadonlyError",
      code: "readonly",
      operation: "call push()",
      path: "Order.items",
      message:
        "Cannot call push() on Order.items: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.",
    });
  });

  const writes: Row[] = [
    ["Order.items[2].price", (it) => (it.items[2].price = "secret")],
    ["Order.items[1].price", (it) => delete it.items.find((item: any) => item.price === 2).price],
    ["Order.items[0].price", (it) => Object.assign([...it.items][0], { price: "secret" })],
    ["Order.byEmail.get(…).visits", (it) => it.byEmail.get("ada@example.com").visits++],
    ["Order.byEmail", (it) => it.byEmail.set("secret", 1)],
    ['Order.labels["gift wrap"]', (it) => Object.freeze(it.labels["gift wrap"])],
    ["Order.labels[note].x", (it) => (it.labels[Symbol.for("note")].x = 1)],
    ["Order.placed", (it) => it.placed.setTime(1)],
    ["Order.count", (it) => it.bump()],
  ];

  test.each(writes)(
    "has the path %s, no values, and a stack from the user's line",
    (path, write) => {
      const error = refusal(() => write(viewOf(new Order())));
      expect(error.path).toBe(path);
      expect(error.message).not.toMatch(/secret|example/);
      expect(error.stack!.split("\n")[1]).toContain("errors.test.ts");
    },
  );

  test("gives the route that was taken last", () => {
    const shared = {};
    const view = viewOf({ first: shared, second: shared });
    view.first;
    expect(refusal(() => (view.second.x = 1)).path).toBe("Object.second.x");
    expect(refusal(() => (viewOf(shared).x = 1)).path).toBe("Object.x");
  });

  test("keeps a path short round a cycle, and down a long chain", () => {
    const parent: any = { child: {} };
    parent.child.parent = parent;
    expect(refusal(() => (viewOf(parent).child.parent.child.x = 1)).path).toBe("Object.child.x");

    let chain = {};
    for (let n = 0; n < 50_000; n++) chain = { next: chain };
    let view = viewOf(chain);
    while (view.next) view = view.next;
    expect(refusal(() => (view.x = 1)).path).toMatch(/^…(\.next){0,40}\.x$/);
  });

  test("runs none of the user's code", () => {
    let runs = 0;
    class Nosy {
      static get name() {
        return String(runs++);
      }
      get [Symbol.toStringTag]() {
        return String(runs++);
      }
      toString() {
        return String(runs++);
      }
    }
    refusal(() => (viewOf(new Nosy()).x = new Nosy()));
    expect(runs).toBe(0);
  });

  test("a subclass of it is not matched by every ReadonlyError", () => {
    class Special extends ReadonlyError {}
    expect(refusal(() => viewOf([]).pop())).not.toBeInstanceOf(Special);
    expect(new Special("readonly", "set", "x")).toBeInstanceOf(Special);
  });
});

describe("memory", () => {
  test("a child's view does not keep its parent alive", async () => {
    const [parent, child] = (() => {
      const source = { child: {} };
      return [new WeakRef(source), viewOf(source).child];
    })();
    expect(await isCollected(parent)).toBe(true);
    expect(refusal(() => (child.x = 1)).path).toBe("Object.child.x");
  });

  test("views are collected with their sources", async () => {
    const references = (() => {
      const source = new Order();
      const view = viewOf(source);
      [...view.items, ...view.byEmail, view.placed.getTime(), view.bump, view.items.map];
      return [source, view, source.items, view.items, view.placed].map((it) => new WeakRef(it));
    })();
    for (const reference of references) expect(await isCollected(reference)).toBe(true);
  });
});

describe("configure", () => {
  test("returns the previous settings, and changes only those given", () => {
    const onViolation = () => {};
    expect(configure({ onViolation })).toEqual({ mode: "throw", onViolation: undefined });
    expect(configure({ mode: "off" })).toEqual({ mode: "throw", onViolation });
    expect(configure({})).toEqual({ mode: "off", onViolation });
  });

  test.each([
    { mode: "loud" },
    { mode: "off", onViolation: 1 },
    { mode: "off", level: 1 },
    "off",
    null,
  ])("rejects %j and changes nothing", (bad) => {
    expect(() => configure(bad as never)).toThrow(/configure\(\)/);
    expect(configure({}).mode).toBe("throw");
  });

  test("warn lets each write through, and reports it", () => {
    const order = new Order();
    const view = viewOf(order);
    const reported = violationsOf(() => {
      view.items.reverse();
      view.labels = view.items[0];
      view.placed.setTime(5);
      view.bump();
      Object.freeze(view.items[0]);
    });
    expect(reported.map((it) => it.operation).slice(0, 5)).toEqual([
      "call reverse()",
      "set",
      "call setTime()",
      "set",
      "freeze",
    ]);
    expect(order.labels).toBe(order.items[0]);
    expect([order.labels.price, +order.placed, order.count]).toEqual([3, 5, 1]);
    expect(Object.isFrozen(order.labels)).toBe(true);
  });

  test("warn uses the console once per place", async () => {
    configure({ mode: "warn" });
    const view = viewOf(new Order());
    for (const item of view.items) item.price = 0;
    view.items[0].price = 0;
    expect(await takeWarnings()).toEqual([
      expect.stringContaining("Cannot set Order.items[0].price"),
      expect.stringContaining("Cannot set Order.items[0].price"),
    ]);
  });

  test("off hands out sources, and older views stop refusing", () => {
    const order = new Order();
    const view = viewOf(order);
    configure({ mode: "off" });
    @readonly
    class Point {
      @readonly tags: string[] = [];
      @readonly self() {
        return this;
      }
    }
    const point = new Point();
    point.tags = ["a"];
    point.self().tags.push("b");
    view.count = 2;
    expect(viewOf(order)).toBe(order);
    expect([point.tags, order.count]).toEqual([["a", "b"], 2]);
  });
});
