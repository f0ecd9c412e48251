import { borrow, guarded, readonly, readonlyArgs, withReadonlyArgs } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

@guarded
class Basket {
  lines: number[] = [];
  @readonly tags: string[] = [];
  @readonly id?: number = undefined;
  @readonly spoil() {
    this.lines.push(1);
  }
  @readonly get all() {
    return this.lines;
  }
  @readonlyArgs fill(list: number[]) {
    list.push(1);
  }
}

@readonly
class Point {
  x = 0;
}

const adviceOn = (write: () => unknown) => refusal(write).message;

test.each<[string, () => unknown]>([
  ["asReadonly()", () => viewOf(new Basket()).spoil()],
  ["borrow()", () => borrow([], (list: any) => list.pop())],
  ["withReadonlyArgs()", () => withReadonlyArgs((list: number[]) => list.pop())([])],
  ["@readonly on Basket.spoil", () => new Basket().spoil()],
  ["@readonly on Basket.tags", () => new Basket().tags.push("a")],
  ["@readonlyArgs on Basket.fill", () => new Basket().fill([])],
  ["@readonly on the class Point", () => new Point().x++],
])("an error names %s as the cause", (cause, write) => {
  expect(adviceOn(write)).toContain(`it is read-only. ${cause} made it so.`);
});

test("the cause follows the guard that was used last", () => {
  const basket = new Basket();
  basket.all;
  expect(adviceOn(() => viewOf(basket).lines.pop())).toContain("asReadonly() made it so");
});

test("only a write to a const method's result is offered @nonmutating", () => {
  expect(adviceOn(() => new Basket().all.push(1))).toMatch(/Basket\.all returns.*@nonmutating/);
  expect(adviceOn(() => new Basket().spoil())).not.toContain("@nonmutating");
});

test("a freeze is told to pass a copy", () => {
  expect(adviceOn(() => Object.freeze(viewOf({})))).toContain("Pass a copy() to the code that");
});

test("an assignment after a @guarded constructor is not told to add @guarded", () => {
  const advice = adviceOn(() => (new Basket().id = 1));
  expect(advice).toMatch(/ORM.*reassign: true/);
  expect(advice).not.toMatch(/(add|of a) @guarded/i);
});

describe("a class that fills its own cache", () => {
  class Version {
    text?: string;
    parts = new Map();
    toString() {
      return (this.text ??= "1.0");
    }
    get major() {
      return this.parts.set("major", 1);
    }
  }

  test("gets the defineGuard line, with its class and key", () => {
    const { version } = viewOf({ version: new Version() });
    expect(adviceOn(() => `${version}`)).toContain('defineGuard(Version, { mutable: ["text"] })');
    expect(adviceOn(() => version.major)).toContain('defineGuard(Version, { mutable: ["parts"] })');
  });

  test("gets none for a write from outside, or if it is decorated", () => {
    expect(adviceOn(() => (viewOf(new Version()).text = "2"))).not.toContain("defineGuard");
    expect(adviceOn(() => viewOf(new Basket()).spoil())).not.toContain("defineGuard");
  });
});

test("a Date that its class changes in place is not offered as a cache", () => {
  class Day {
    date = new Date(0);
    advance() {
      this.date.setDate(2);
    }
  }
  expect(adviceOn(() => viewOf(new Day()).advance())).toMatch(/Change a copy\(\)\.$/);
});
