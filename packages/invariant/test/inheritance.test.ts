import { invariant } from "@constguard/invariant";
import { guarded } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { Account, brokenAt, solvent } from "./support.js";

describe("a decorated subclass", () => {
  @invariant((self) => self.balance <= self.limit, "within the limit")
  class Capped extends Account {
    limit = 20;
    constructor(balance) {
      super(-1);
      this.deposit(balance + 1);
    }
    withdraw(amount) {
      super.withdraw(amount + 100);
      return this.deposit(100);
    }
  }

  test("is first checked when its own constructor ends, against both rules", () => {
    expect(new Capped(5).withdraw(1)).toBe(4);
    expect(() => new Capped(21)).toThrow("within the limit");
    expect(() => new Capped(-1)).toThrow("not negative");
  });

  test("keeps both rules in inherited methods, and leaves its parent's alone", () => {
    expect(brokenAt(() => new Capped(5).deposit(16))).toBe("after Capped.deposit");
    expect(brokenAt(() => new Capped(5).withdraw(6))).toBe("after Capped.withdraw");
    expect(new Account().deposit(100)).toBe(110);
  });

  test("needs no invariant of its own to be checked at the end of its constructor", () => {
    @guarded
    class Overdrawn extends Account {
      balance = -1;
    }
    expect(brokenAt(() => new Overdrawn())).toBe("construct Overdrawn.constructor");
  });

  test("checks the methods of an undecorated class in between", () => {
    class Middle extends Account {
      drain() {
        this.balance = -1;
      }
    }
    @invariant(() => true)
    class Bottom extends Middle {}
    expect(brokenAt(() => new Bottom().drain())).toBe("after Bottom.drain");
  });
});

describe("an undecorated parent", () => {
  test("has its methods checked on the child only", () => {
    class Counter {
      balance = 0;
      down() {
        return --this.balance;
      }
    }
    const { down } = Counter.prototype;
    @solvent
    class Natural extends Counter {}
    expect(brokenAt(() => new Natural().down())).toBe("after Natural.down");
    expect([new Counter().down(), Counter.prototype.down]).toEqual([-1, down]);
  });

  test("may be a built-in", () => {
    @invariant((self) => self.size <= 1 && !self.has("bad"))
    class Single extends Map {}
    @invariant((self) => self.every((item) => item > 0))
    class Positives extends Array {}
    expect(new Single([["a", 1]]).get("a")).toBe(1);
    expect(brokenAt(() => new Single([["a", 1]]).set("b", 2))).toBe("after Single.set");
    expect([...new Positives(1, 2).map((item) => item * 2)]).toEqual([2, 4]);
    expect(brokenAt(() => new Positives().push(0))).toBe("after Positives.push");
  });
});

describe("an undecorated subclass", () => {
  const nest = (depth, action) => (depth ? [nest(depth - 1, action)] : action());

  function subclasses() {
    class Savings extends Account {
      opening = this.withdraw(1);
      constructor(balance) {
        super(-5);
        nest(300, () => this.withdraw(1));
        this.balance = balance;
      }
      drain() {
        this.balance = -1;
      }
    }
    class Junior extends Savings {
      constructor(balance) {
        super(-1);
        this.deposit(balance + 1);
      }
    }
    const nameless = (Base) =>
      class extends Base {
        gift = this.deposit(0);
      };
    return [Savings, Junior, nameless(Savings), class Bare extends Savings {}];
  }

  test.each([0, 1, 2, 3])("%i is not checked half-built, but is at its first call", (at) => {
    const Type = subclasses()[at];
    expect(new Type(3).withdraw(3)).toBe(0);
    expect(brokenAt(() => new Type(-1).deposit(5))).toMatch(/^before \w+\.deposit/);
    expect(brokenAt(() => new Type(3).drain())).toMatch(/^after \w+\.drain/);
  });

  test("with stack traces of no use, it is first checked once the running code yields", async () => {
    const [Savings] = subclasses();
    const prepare = Error.prepareStackTrace;
    let savings;
    Error.prepareStackTrace = () => "";
    try {
      savings = new Savings(-1);
    } finally {
      Error.prepareStackTrace = prepare;
    }
    await null;
    expect(brokenAt(() => savings.deposit(5))).toBe("before Savings.deposit");
  });

  test("leaves the stack trace limit as it was", () => {
    const limit = Error.stackTraceLimit;
    new (subclasses()[0])(1).deposit(1);
    expect(Error.stackTraceLimit).toBe(limit);
  });
});

test("the class keeps its name and statics, and a static instance is checked", () => {
  @invariant((self) => self.balance < 100, "small")
  class Petty extends Account {
    static shared = new Petty();
    static open() {
      return new this();
    }
  }
  expect(Petty.name).toBe("Petty");
  expect(Petty.open()).toBeInstanceOf(Petty);
  expect(() => Petty.shared.deposit(90)).toThrow("small");
});
