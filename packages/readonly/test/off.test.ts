import { expect, test } from "vitest";
import * as off from "../src/off.js";

const { asReadonly, borrow, copy, guarded, readonly, readonlyArgs } = off as any;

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
