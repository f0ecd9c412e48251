import { computed, isSignal, linkedSignal, signal } from "@angular/core";
import { asReadonly, assertUnchanged, borrow, isReadonly, nonmutating } from "@constguard/readonly";
import { copy, mutable, readonly, same } from "@constguard/readonly";
import { describe, expect, test, vi } from "vitest";
import { codesInWarnMode } from "../builds/support/warn-mode.js";

class Basket {
  prices = signal([2, 3]);
  shown = this.prices.asReadonly();
  total = computed(() => this.prices().reduce((sum, price) => sum + price));
  choice = linkedSignal(() => this.prices()[0]);
  @mutable reads = signal(0);

  @readonly onView(use) {
    return use(this);
  }
  @nonmutating compared(use) {
    return use(this);
  }
}

/** Its `#private` field makes the call a watched one. */
class Lender extends Basket {
  #use;
  @mutable plan(use) {
    this.#use = use;
  }
  @readonly watched() {
    return this.#use(this);
  }
}

const guards = {
  "a view": (basket, use) => use(asReadonly(basket)),
  "a view of plain data": (basket, use) =>
    use({ ...asReadonly({ ...basket }), reads: basket.reads }),
  "a @readonly method": (basket, use) => basket.onView(use),
  "a watched call": (basket, use) => (basket.plan(use), basket.watched()),
  "a @nonmutating method": (basket, use) => basket.compared(use),
};

describe.each(Object.entries(guards))("in %s", (_name, guard) => {
  test("to call a signal is a read, which a computed value follows", () => {
    const basket = new Lender();
    const read = (it) => `${it.prices()} ${it.shown()} ${it.total()} ${it.choice()}`;
    const text = computed(() => guard(basket, read));
    expect(text()).toBe("2,3 2,3 5 2");
    basket.prices.set([4]);
    expect(text()).toBe("4 4 4 4");
  });

  test("a computed value depends on no signal that was not read", () => {
    const basket = new Lender();
    const compute = vi.fn(() => guard(basket, (it) => it.reads()));
    const reads = computed(compute);
    reads();
    basket.prices.set([4]);
    reads();
    expect(compute).toHaveBeenCalledTimes(1);
  });

  test.each<[string, (it: any) => unknown]>([
    ["set", (it) => it.prices.set([9])],
    ["update", (it) => it.prices.update(() => [9])],
    ["a change to the value", (it) => it.prices().push(9)],
    ["the same by way of asReadonly()", (it) => it.prices.asReadonly()().push(9)],
  ])("%s is a write, and does not last", (_write, write) => {
    const basket = new Lender();
    expect(() => guard(basket, write)).toThrow(/^Cannot .*\.(prices|shown)/);
    expect([basket.prices(), basket.total()]).toEqual([[2, 3], 5]);
    expect(codesInWarnMode(() => guard(basket, write))).not.toEqual([]);
    expect(basket.prices()).toContain(9);
  });

  test("to set a linked signal is a write, and a @mutable one may be set", () => {
    const basket = new Lender();
    expect(() => guard(basket, (it) => it.choice.set(9))).toThrow(".choice");
    guard(basket, (it) => it.reads.set(1));
    expect(basket.reads()).toBe(1);
  });
});

test("the view of a signal is a signal, wherever it is found", () => {
  const count = signal(1);
  const view: any = asReadonly({ list: [count], map: new Map([[count, count]]) });
  const found = [asReadonly(count), view.list[0], ...view.list, view.map.get(view.list[0])];
  for (const it of found) {
    expect([isSignal(it), isReadonly(it), same(it, count), it()]).toEqual([true, true, true, 1]);
    expect(() => it.set(2)).toThrow("Cannot call set()");
  }
  const kept = borrow(count, (it) => it);
  expect(() => kept()).toThrow("borrow() has ended");
});

test("a computed value that a watched call fills holds no view", () => {
  class Report {
    #title = "rows";
    rows = [{}];
    first = computed(() => this.rows[0]);
    @readonly describe() {
      return `${this.#title} ${typeof this.first()}`;
    }
  }
  const report = new Report();
  expect([report.describe(), isReadonly(report.first())]).toEqual(["rows object", false]);
});

test("a write stays if the signal cannot be set back, and so do those beside it", () => {
  const hidden = signal(1);
  const state = { shown: hidden.asReadonly(), edits: 0 };
  expect(() => assertUnchanged(state, (it) => hidden.set(++it.edits + 1))).toThrow(
    "The changes stay: Object.shown()",
  );
  expect([hidden(), state.edits]).toEqual([2, 1]);
});

test("copy refuses a signal, which would write to the original", () => {
  expect(() => copy(asReadonly({ count: signal(1) }))).toThrow("Cannot copy Object.count");
});

test("only a view guards the result of a computed signal", () => {
  const state = { list: computed(() => [1, 2]) };
  expect(assertUnchanged(state, (it) => it.list().reverse())).toEqual([2, 1]);
  expect(() => asReadonly(state).list().reverse()).toThrow("Cannot call reverse()");
});
