import { expect, test } from "vitest";
import * as off from "../src/off.js";

const { asReadonly, borrow, copy, guarded, readonly, readonlyArgs } = off as any;
const { assertUnchanged, nonmutating } = off as any;

test("the off build compares nothing", () => {
  class Counter {
    count = 0;
    @nonmutating next() {
      return ++this.count;
    }
    @nonmutating({ args: true }) skip() {
      return assertUnchanged(this, (it) => it.next());
    }
  }
  expect(new Counter().skip()).toBe(1);
});

test("the off build guards nothing, and still copies", () => {
  @readonly
  @guarded({ strict: true })
  class Order {
    @readonly items = [1];
    @readonly() @readonlyArgs(0) add(more: number[]) {
      this.items = [...this.items, more.pop()!];
    }
  }
  const order = new Order();
  borrow(asReadonly(order), (it: Order) => it.add([2]));
  const mine = copy(order);
  mine.items.push(3);
  expect([order.items, mine.items, mine instanceof Order]).toEqual([[1, 2], [1, 2, 3], true]);
});
