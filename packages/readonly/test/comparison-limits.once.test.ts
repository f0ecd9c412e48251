// Each test pins a limit that the Guarantees page states for comparisons.
import { asReadonly, assertUnchanged, guarded, nonmutating, readonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { refusal } from "./support.js";

test("a plain #field is not seen, and a decorated accessor is", () => {
  class Counter {
    #plain = 0;
    @guarded accessor #seen = { count: 0 };
    @nonmutating next() {
      return ++this.#plain;
    }
    @nonmutating nextSeen() {
      return ++this.#seen.count;
    }
    @nonmutating replace() {
      this.#seen = { count: 5 };
    }
    get seen() {
      return this.#seen.count;
    }
  }
  const counter = new Counter();
  expect(counter.next()).toBe(1);
  expect(refusal(() => counter.nextSeen()).path).toBe("Counter.#seen.count");
  expect(refusal(() => counter.replace()).path).toBe("Counter.#seen");
  expect(counter.seen).toBe(0);
});

test.each<[string, () => unknown, (part: any) => unknown]>([
  ["a WeakMap's entries", () => new WeakMap(), (it) => it.set(it, 1).has(it)],
  ["an iterator's position", () => [1].values(), (it) => it.next().value === 1],
  ["a function's properties", () => () => {}, (it) => (it.isMarked = true)],
  ["a long typed array's names", () => new Uint8Array(1025), (it) => (it.isMarked = true)],
  [
    "what a getter stores",
    (count = 0) => ({
      get next() {
        return ++count;
      },
    }),
    (it) => it.next === 1,
  ],
])("%s cannot be seen", (_name, make, write) => {
  expect(assertUnchanged({ part: make() }, ({ part }) => write(part))).toBe(true);
});

test("a write that is undone before the call ends is not seen", () => {
  expect(assertUnchanged([1, 2], (it) => it.reverse().reverse())).toEqual([1, 2]);
});

test("a callback's write counts as the method's", () => {
  class List {
    items = [{ isDone: false }];
    @nonmutating each(visit) {
      this.items.forEach(visit);
    }
  }
  expect(refusal(() => new List().each((it) => (it.isDone = true))).message).toContain(
    "List.each()",
  );
});

test("while assertUnchanged waits, anyone's write counts", async () => {
  const value = { count: 0 };
  const pending = assertUnchanged(value, async () => {});
  value.count++;
  await expect(pending).rejects.toMatchObject({ path: "Object.count" });
});

test("a proxy that invents a new part at each look is always changed", () => {
  const describe = (): PropertyDescriptor => ({ value: {}, configurable: true });
  const restless = new Proxy({ a: 1 }, { getOwnPropertyDescriptor: describe });
  expect(refusal(() => assertUnchanged(restless, () => {})).path).toBe("Object.a");
});

test("in a @readonly class, this is the real object and not the instance that callers hold", () => {
  @readonly
  class Money {
    @nonmutating isIn(list) {
      return list.includes(this);
    }
  }
  const zero = new Money();
  expect(zero.isIn([zero])).toBe(false);
});

test("through a view, views inside an argument stay views", () => {
  class Shelf {
    item = {};
    @nonmutating isIn(list) {
      return list.includes(this.item);
    }
  }
  const view = asReadonly(new Shelf());
  expect(view.isIn([view.item])).toBe(false);
});
