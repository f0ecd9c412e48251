import { inspect } from "node:util";
import { deferred, isInitialized, lazy, LazyCycleError, reset } from "@constguard/lazy";
import { expect, test, vi } from "vitest";

class Counter {
  #count = 0;
  label = "counter";
  get count() {
    return this.#count;
  }
  set count(count) {
    this.#count = count;
  }
  get parser() {
    return parseInt;
  }
  @lazy get first() {
    return this.#count;
  }
  add() {
    this.#count++;
    return this;
  }
}

test("builds once, at first use, and not when it is stored or logged", () => {
  const factory = vi.fn(() => new Counter());
  const counter = deferred(factory);
  expect(lazy(() => counter).value === counter).toBe(true);
  expect(inspect(counter)).toBe("[deferred]");
  expect(factory).not.toHaveBeenCalled();
  expect([counter.label, counter.count]).toEqual(["counter", 0]);
  expect(inspect(counter)).toBe("Counter { label: 'counter' }");
  expect(factory).toHaveBeenCalledTimes(1);
});

test("behaves as an instance with #private state", () => {
  const counter = deferred(() => new Counter());
  counter.count = 5;
  expect(counter.add().add()).toBe(counter);
  expect(counter.count).toBe(7);
  expect(counter).toBeInstanceOf(Counter);
  expect([counter.constructor, counter.parser]).toEqual([Counter, parseInt]);
  expect(counter.add).toBe(counter.add);
});

test("behaves as a built-in", () => {
  const prices = deferred(() => new Map([["tea", 3]]));
  prices.set("jam", 4);
  expect([prices.size, Object.fromEntries(prices)]).toEqual([2, { tea: 3, jam: 4 }]);
  expect(+deferred(() => new Date(5))).toBe(5);
  const list = deferred(() => [1, 2]);
  Object.keys(list);
  list.push(3);
  expect([[...list], Object.keys(list), list.length]).toEqual([[1, 2, 3], ["0", "1", "2"], 3]);
});

test("passes every operation on to the object", () => {
  const real = { a: 1, b: 2 };
  const standIn = deferred(() => real);
  standIn.c = 3;
  delete standIn.a;
  Object.defineProperty(standIn, "fixed", { value: 4 });
  expect(Object.getOwnPropertyDescriptors(standIn)).toEqual(Object.getOwnPropertyDescriptors(real));
  expect([JSON.stringify(standIn), "a" in standIn, real.fixed]).toEqual([
    '{"b":2,"c":3}',
    false,
    4,
  ]);
  Object.setPrototypeOf(standIn, null);
  Object.freeze(standIn);
  expect([Object.getPrototypeOf(real), Object.isFrozen(real)]).toEqual([null, true]);
});

test("stands in for a frozen object", () => {
  const standIn = deferred(() => Object.freeze({ list: [1], twice: (n) => n * 2 }));
  expect(Object.isFrozen(standIn)).toBe(true);
  expect([standIn.list, standIn.twice(2)]).toEqual([[1], 4]);
  expect(Object.keys(standIn)).toEqual(["list", "twice"]);
  expect(() => (standIn.list = [])).toThrow(TypeError);
});

test("reset and isInitialized reach the object", () => {
  const counter = deferred(() => new Counter());
  expect([counter.first, counter.add().first]).toEqual([0, 0]);
  expect(isInitialized(counter, "first")).toBe(true);
  reset(counter);
  expect(counter.first).toBe(1);
});

test("tries again after a throw or a rejection", async () => {
  const texts = ["{", '{"ok":1}', "{", '{"ok":2}'];
  const config = deferred(() => JSON.parse(texts.shift()));
  expect(() => config.ok).toThrow(SyntaxError);
  expect(config.ok).toBe(1);
  const promised = deferred(async () => JSON.parse(texts.shift()));
  expect(await promised.catch((error) => error)).toBeInstanceOf(SyntaxError);
  expect(await promised).toEqual({ ok: 2 });
});

test("an object that needs itself is a cycle", () => {
  const config = deferred(() => ({ port: config.port }));
  expect(() => config.port).toThrow(LazyCycleError);
});

test("needs a factory of objects", () => {
  expect(() => deferred({})).toThrow("deferred() needs a function.");
  for (const result of [1, null, () => {}]) {
    expect(() => deferred(() => result).name).toThrow("must return an object. Use lazy() instead.");
  }
});
