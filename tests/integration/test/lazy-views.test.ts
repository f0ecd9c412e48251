import { deferred, isInitialized, lazy, memoize, reset } from "@constguard/lazy";
import {
  asReadonly,
  borrow,
  configure,
  copy,
  isReadonly,
  readonly,
  ReadonlyError,
  same,
} from "@constguard/readonly";
import { describe, expect, test, vi } from "vitest";
import { takeWarnings } from "../../support/warnings.js";

let runs = 0;

class Shelf {
  items = [{ name: "tea" }];
  held = lazy(() => this.index());
  arrow = memoize(() => this.index());
  #secret = 1;
  index() {
    runs++;
    return { first: this.items[0] };
  }
  @lazy get getter() {
    return this.index();
  }
  @lazy({ dependsOn: (self) => [self.items] }) get dependent() {
    return this.index();
  }
  @memoize method() {
    return this.#secret && this.index();
  }
  /** A watched call, since it uses #private. */
  @readonly watch(use) {
    return this.#secret && use.read(this);
  }
}

const reads = {
  "@lazy": (shelf) => shelf.getter,
  dependsOn: (shelf) => shelf.dependent,
  "@memoize": (shelf) => shelf.method(),
  "a Lazy in a field": (shelf) => shelf.held.value,
  "memoize() in a field": (shelf) => shelf.arrow(),
};

const askers = {
  "the owner": (shelf, read) => read(shelf),
  "a view": (shelf, read) => read(asReadonly(shelf)),
  "a borrow": (shelf, read) => borrow(shelf, read),
  "a watched call": (shelf, read) => shelf.watch({ read }),
};

describe.each(Object.entries(reads))("%s", (_, read) => {
  test.each(Object.entries(askers))("gives each its own constness if %s is first", (_, ask) => {
    for (const shelf of [new Shelf(), Object.freeze(new Shelf())]) {
      runs = 0;
      ask(shelf, read);
      expect(read(shelf).first).toBe(shelf.items[0]);
      expect(isReadonly(read(shelf))).toBe(false);
      expect(read(asReadonly(shelf))).toBe(asReadonly(read(shelf)));
      expect(runs).toBe(1);
    }
  });

  test.each(Object.entries(askers).slice(1))("cannot be changed by %s", (_, ask) => {
    const shelf = new Shelf();
    const change = () => ask(shelf, (it) => (read(it).first.name = "jam"));
    expect(change).toThrow(ReadonlyError);
    expect(change).toThrow(ReadonlyError);
    expect(shelf.items).toEqual([{ name: "tea" }]);
  });

  test("ends with the borrow that read it", () => {
    const { kept } = borrow(new Shelf(), (view) => ({ kept: read(view) }));
    expect(() => kept.first).toThrow("its borrow() has ended");
  });
});

describe("resetting", () => {
  test.each(Object.entries(askers).slice(1))("is refused to %s", (_, ask) => {
    const shelf = new Shelf();
    const first = shelf.getter;
    expect(ask(shelf, (it) => isInitialized(it, "getter"))).toBe(true);
    expect(() => ask(shelf, (it) => reset(it))).toThrow("Cannot call reset() on Shelf");
    expect(shelf.getter).toBe(first);
  });

  test("a Lazy cannot be reset or disposed through a view", () => {
    const { held } = asReadonly(new Shelf());
    expect([held.initialized, isReadonly(held.value), held.initialized]).toEqual([
      false,
      true,
      true,
    ]);
    expect(() => held.reset()).toThrow("Cannot call reset() on Shelf.held");
    expect(() => held[Symbol.dispose]()).toThrow(ReadonlyError);
    expect(held.initialized).toBe(true);
  });

  test("warn lets it through, and does not report the filling of a cache", async () => {
    configure({ mode: "warn" });
    const view = asReadonly(new Shelf());
    for (const read of Object.values(reads)) read(view);
    reset(view, "getter");
    expect(isInitialized(view, "getter")).toBe(false);
    expect(await takeWarnings()).toEqual([expect.stringContaining("Cannot call reset()")]);
  });
});

test("caches work with the guards off", () => {
  configure({ mode: "off" });
  const shelf = asReadonly(new Shelf());
  for (const read of Object.values(reads)) expect(read(shelf)).toBe(read(shelf));
});

describe("a @readonly class", () => {
  const hashed = vi.fn();
  @readonly
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    @lazy get hash() {
      hashed(this.#cents);
      return `${this.#cents}`;
    }
    equals(other) {
      return this.hash === other.hash;
    }
    @memoize plus(other) {
      return new Money(this.#cents + other.#cents);
    }
  }

  test("computes a hash once per instance", () => {
    const [a, b, c] = [new Money(1), new Money(1), new Money(2)];
    expect([a.equals(b), b.equals(a), a.equals(c), c.equals(c)]).toEqual([true, true, false, true]);
    expect(hashed.mock.calls).toEqual([[1], [1], [2]]);
  });

  test("can memoise a method that reads another instance's #private state", () => {
    const [a, b] = [new Money(1), new Money(2)];
    expect(a.plus(b).hash).toBe("3");
    expect(a.plus(b)).toBe(a.plus(b));
  });
});

test("a cached function cannot write through a view", () => {
  class Counter {
    count = 0;
    @lazy get bump() {
      return () => ++this.count;
    }
    @memoize adder(step) {
      return () => (this.count += step);
    }
  }
  const counter = new Counter();
  const view = asReadonly(counter);
  for (const get of [() => view.bump, () => view.bump, () => view.adder(2)]) {
    expect(get()).toThrow(ReadonlyError);
  }
  expect([counter.bump(), counter.adder(2)()]).toEqual([1, 3]);
});

test("a promise is shared through a view, gives a view, and is dropped if it rejects", async () => {
  const texts = ["{", "{}"];
  class Config {
    @memoize async load() {
      return JSON.parse(texts.shift());
    }
  }
  const config = new Config();
  const view = asReadonly(config);
  expect(view.load()).toBe(view.load());
  const loaded = await view.load().catch(() => view.load());
  expect(loaded).toBe(asReadonly(await config.load()));
});

test("a copy computes its own values", () => {
  class Basket {
    items = [1];
    @lazy get size() {
      return this.items.length;
    }
    @memoize has(item) {
      return this.items.includes(item);
    }
  }
  const basket = new Basket();
  expect([basket.size, basket.has(2)]).toEqual([1, false]);
  const mine = copy(asReadonly(basket));
  mine.items.push(2);
  expect([mine.size, mine.has(2), basket.size]).toEqual([2, true, 1]);
});

describe("a view as an argument", () => {
  const setUp = () => ({ order: { lines: [1] }, linesOf: memoize((order) => order.lines) });

  test("shares the result of its source", () => {
    const count = vi.fn((list) => list.length);
    const [list, cached] = [[1], memoize(count)];
    expect([cached(asReadonly(list)), cached(list), borrow(list, cached)]).toEqual([1, 1, 1]);
    expect(count).toHaveBeenCalledTimes(1);
  });

  test("stays a view in the function", () => {
    expect(() => memoize((list) => list.pop())(asReadonly([1]))).toThrow(ReadonlyError);
  });

  test("is no way to a writable part of its source", () => {
    const { order, linesOf } = setUp();
    expect(linesOf(order)).toBe(order.lines);
    expect(linesOf(asReadonly(order))).toBe(asReadonly(order.lines));
    expect(linesOf(order)).toBe(order.lines);
  });

  test("nor is it after a shallow view came first", () => {
    const { order, linesOf } = setUp();
    linesOf(asReadonly(order, { deep: false }));
    expect(isReadonly(linesOf(asReadonly(order)))).toBe(true);
  });

  test("leaves nothing of an ended borrow for later callers", () => {
    const { order, linesOf } = setUp();
    expect(borrow(order, (view) => linesOf(view) === linesOf(view))).toBe(true);
    expect(borrow(order, (view) => linesOf(view).length)).toBe(1);
    expect(linesOf(order)).toBe(order.lines);
  });
});

test("a deferred object is guarded and copied as the object that it builds", () => {
  const shop = { prices: deferred(() => new Map([["tea", { cents: 3 }]])) };
  const { prices } = asReadonly(shop);
  expect(same(prices.get("tea"), shop.prices.get("tea"))).toBe(true);
  expect(() => prices.clear()).toThrow(ReadonlyError);
  expect(() => prices.get("tea").cents++).toThrow(ReadonlyError);
  expect(copy(shop).prices).toEqual(new Map([["tea", { cents: 3 }]]));
});
