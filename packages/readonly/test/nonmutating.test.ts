import {
  asReadonly,
  assertUnchanged,
  configure,
  isReadonly,
  mutable,
  nonmutating,
  readonly,
} from "@constguard/readonly";
import { describe, expect, test, vi } from "vitest";
import { takeWarnings } from "../../../tests/support/warnings.js";
import { refusal, violationsOf } from "./support.js";

class Cart {
  lines: any[] = [{ count: 1 }];
  log: string[] = [];
  depth = 0;

  @nonmutating run(action, ...args) {
    return action(this, ...args);
  }
  @nonmutating({ args: true }) runOn(action, ...args) {
    return action(...args);
  }
  @nonmutating get last() {
    return this.lines.pop();
  }
  @readonly onView(action) {
    return action(this);
  }
  @mutable note(action = (it) => it.log.push("read")) {
    action(this);
  }
}

/** An object that counts how often a snapshot looks at it. */
function spied() {
  const getOwnPropertyDescriptor = vi.fn(Reflect.getOwnPropertyDescriptor);
  const spy = new Proxy({ a: 1 }, { getOwnPropertyDescriptor });
  return {
    spy,
    looks: () => getOwnPropertyDescriptor.mock.calls.filter(([, key]) => key === "a").length,
  };
}

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id }));

describe("a change", () => {
  test("names the method and the paths, at the caller's line", () => {
    const cart = new Cart();
    const error = refusal(() => cart.run((it) => [it.depth++, it.lines[0].count++]));
    expect(error.message).toBe(
      "Cannot set Cart.depth: @nonmutating Cart.run() changed Cart.depth, Cart.lines[0].count. " +
        "They were put back. Change a copy(), or mark the field @mutable.",
    );
    expect(error.stack!.split("\n")[1]).toContain("nonmutating.test.ts");
    expect("cause" in error).toBe(false);
    expect(refusal(() => cart.last).message).toContain("@nonmutating Cart.last changed");
    expect(cart).toEqual(new Cart());
  });

  test("to a static accessor field is put back", () => {
    class Ids {
      static accessor last = 0;
      @nonmutating static next() {
        return ++this.last;
      }
    }
    expect(refusal(() => Ids.next()).path).toBe("Ids.last");
    expect(Ids.last).toBe(0);
  });

  test("to an argument counts only with args: true", () => {
    const list = [2, 1];
    expect(refusal(() => new Cart().runOn((it) => it.sort(), list)).path).toBe("Array[0]");
    expect(list).toEqual([2, 1]);
    expect(new Cart().run((_, it) => it.sort(), list)).toEqual([1, 2]);
  });

  test("stays in warn mode, and the method's result or error goes on", () => {
    const cart = new Cart();
    const reported = violationsOf(() => {
      expect(cart.run((it) => ++it.depth)).toBe(1);
      expect(() => cart.run((it) => it.depth++ && JSON.parse("{"))).toThrow(SyntaxError);
    });
    expect(reported.map(({ path, cause }) => [path, cause instanceof SyntaxError])).toEqual([
      ["Cart.depth", false],
      ["Cart.depth", true],
    ]);
    expect(cart.depth).toBe(2);
  });

  test("is not looked for in off mode", () => {
    const { spy, looks } = spied();
    const cart = Object.assign(new Cart(), { spy });
    const view = asReadonly(cart);
    configure({ mode: "off" });
    expect([cart.run((it) => ++it.depth), view.run(() => ++cart.depth), looks()]).toEqual([
      1, 2, 0,
    ]);
  });

  test("to an instance of a @mutable class counts only in its own method", () => {
    @mutable
    class Counter {
      count = 0;
      @nonmutating next() {
        return ++this.count;
      }
    }
    const counter = new Counter();
    Object.assign(new Cart(), { counter }).run(() => counter.count++);
    expect(refusal(() => counter.next()).path).toBe("Counter.count");
    expect(counter.count).toBe(1);
  });
});

test("a bad option is refused when the class is defined", () => {
  expect(() => nonmutating({ deep: true } as never)).toThrow('@nonmutating has no option "deep"');
  expect(() => nonmutating({ args: 1 } as never)).toThrow("must be true or false");
});

describe("through a view", () => {
  class Shelf {
    items: object[] = [{ count: 0 }];
    @nonmutating indexOf(item) {
      return this.items.indexOf(item);
    }
    @nonmutating spoil(item) {
      item.count++;
    }
    @readonly findFirst() {
      return this.indexOf(this.items[0]);
    }
  }

  test("a callback gets views, and a write behind them is found", () => {
    const cart = new Cart();
    expect(asReadonly(cart).run((it) => isReadonly(it))).toBe(true);
    expect(refusal(() => asReadonly(cart).run(() => cart.depth++)).code).toBe("changed");
  });

  test("a view as an argument stands for what the object holds", () => {
    const shelf = new Shelf();
    shelf.items.push(asReadonly({}));
    const view = asReadonly(shelf);
    expect([...view.items.map((it) => view.indexOf(it)), shelf.findFirst()]).toEqual([0, 1, 0]);
  });

  test("such an argument cannot be changed", () => {
    const other = { count: 0 };
    expect(refusal(() => asReadonly(new Shelf()).spoil(asReadonly(other))).code).toBe("changed");
    expect(other.count).toBe(0);
  });

  test("a @readonly method that it calls still refuses at the line", () => {
    const error = refusal(() => new Cart().run((it) => it.onView((view) => view.depth++)));
    expect(error.code).toBe("readonly");
  });
});

describe("a call inside another", () => {
  test("records nothing again, and the outer one finds its writes", () => {
    const { spy, looks } = spied();
    const cart = Object.assign(new Cart(), { spy });
    cart.run(() => {
      for (let n = 0; n < 50; n++) cart.runOn(() => assertUnchanged([cart], () => {}), { spy });
    });
    expect(looks()).toBe(2);
    expect(refusal(() => cart.run(() => cart.last)).path).toBe("Cart.lines[0]");
  });

  test("compares what the outer one cannot reach", () => {
    const other = new Cart();
    new Cart().run(() => expect(refusal(() => other.last).path).toBe("Cart.lines[0]"));
  });
});

describe("a @mutable method", () => {
  test("keeps its writes, but not those before or after it", () => {
    const cart = new Cart();
    const error = refusal(() =>
      cart.run((it) => [it.depth++, it.note(), it.lines.pop(), it.note()]),
    );
    expect(error.message).toContain("changed Cart.depth, Cart.lines[0], Cart.lines.length.");
    expect(cart).toEqual(Object.assign(new Cart(), { log: ["read", "read"] }));
  });

  test("adds objects that are compared from then on", () => {
    const cart = new Cart();
    const error = refusal(() =>
      cart.run((it) => [it.note(() => it.lines.push({})), (it.lines[1].a = 1)]),
    );
    expect([error.path, cart.lines]).toEqual(["Cart.lines[1].a", [{ count: 1 }, {}]]);
  });

  test("does not disturb a write that is undone later", () => {
    const cart = new Cart();
    cart.run((it) => {
      it.depth++;
      it.scratch = [];
      it.note(() => (it.noted = true));
      expect(it.depth--).toBe(1);
      it.scratch.push(1);
      delete it.scratch;
    });
    expect(cart).toEqual(Object.assign(new Cart(), { noted: true }));
  });

  test("does not excuse a @nonmutating method that it calls", () => {
    const cart = new Cart();
    expect(refusal(() => cart.run(() => cart.note(() => cart.last))).message).toContain(
      "Cart.last",
    );
  });

  test("is skipped while assertUnchanged waits for a promise", async () => {
    const cart = new Cart();
    await assertUnchanged(cart, () => Promise.resolve().then(() => cart.note()));
    expect(cart.log).toEqual(["read"]);
  });

  test("in a loop over much data costs a few passes, and other writes are still found", () => {
    class Row {
      hits = 0;
      @mutable touch() {
        this.hits++;
      }
    }
    const { spy, looks } = spied();
    const cart = Object.assign(new Cart(), { spy, lines: rowsOf(3000).map(() => new Row()) });
    const error = refusal(() => cart.run((it) => [it.lines.map((row) => row.touch()), it.depth++]));
    expect([error.path, cart.depth]).toEqual(["Cart.depth", 0]);
    expect(cart.lines.every(({ hits }) => hits === 1)).toBe(true);
    expect(looks()).toBeLessThan(50);
    return expect(takeWarnings()).resolves.toEqual([expect.stringContaining("too often to tell")]);
  });

  test("limit: in such a loop, what it can reach is not checked, and one warning says so", async () => {
    class Audited extends Cart {
      lines = rowsOf(3000);
      @nonmutating audit() {
        this.lines.forEach(() => this.note());
        return ++this.depth;
      }
    }
    const cart = new Audited();
    expect([cart.audit(), cart.audit(), cart.log.length]).toEqual([1, 2, 6000]);
    expect(await takeWarnings()).toEqual([
      expect.stringMatching(/Audited\.audit\(\).* not checked/),
    ]);
  });
});

test("one warning names a slow method and its largest field", async () => {
  class Report {
    title = {};
    rows = rowsOf(20_000);
    @nonmutating size() {
      return this.rows.length;
    }
  }
  const report = new Report();
  report.size();
  expect(await takeWarnings()).toEqual([]);
  for (let n = 0; n < 20; n++) report.size();
  expect(await takeWarnings()).toEqual([
    expect.stringMatching(
      /Report\.size\(\) has become slow.* in Report\.rows\. .*@readonly.*@mutable/,
    ),
  ]);
});
