import { inspect } from "node:util";
import { invariant, InvariantError } from "@constguard/invariant";
import { describe, expect, test, vi } from "vitest";
import { Account, brokenAt, placeOf, solvent, thrownBy } from "./support.js";

describe("when it is checked", () => {
  test("at the end of the constructor, and round each outermost call", () => {
    const seen = [];
    @invariant((self) => seen.push(self.step) > 0)
    class Steps {
      step = 0;
      constructor() {
        this.twice();
      }
      once() {
        this.step++;
      }
      twice() {
        this.once();
        this.once();
      }
    }
    new Steps().twice();
    expect(seen).toEqual([2, 2, 4]);
  });

  test("each phase is named, and nothing is rolled back", () => {
    expect(brokenAt(() => new Account(-1))).toBe("construct Account.constructor");
    const account = new Account();
    expect(account.withdraw(10)).toBe(0);
    expect(brokenAt(() => account.withdraw(1))).toBe("after Account.withdraw");
    expect(brokenAt(() => account.deposit(5))).toBe("before Account.deposit");
    expect(account.balance).toBe(-1);
    account.balance = 0;
    expect(account.deposit(5)).toBe(5);
  });

  test("a setter is checked, and a getter and the console are not", () => {
    const account = new Account();
    expect(brokenAt(() => (account.funds = -1))).toBe("after Account.funds");
    expect([account.funds, inspect(account)]).toEqual([-1, "Account { balance: -1 }"]);
  });

  test("an accessor and a method with a symbol for a key are checked", () => {
    @solvent
    class Till {
      accessor balance = 1;
      [Symbol.dispose]() {
        this.balance = -1;
      }
    }
    expect(brokenAt(() => (new Till().balance = -1))).toBe("after Till.balance");
    expect(brokenAt(() => new Till()[Symbol.dispose]())).toMatch(/^after Till\.\[\w+\.dispose]$/);
  });

  test("inner and re-entrant calls may break it for a while", () => {
    const account = new Account();
    const listener = () => account.deposit(1);
    account.run(() => (account.withdraw(50), listener(), account.deposit(49)));
    expect(account.balance).toBe(10);
    expect(brokenAt(() => account.run(() => account.withdraw(50)))).toBe("after Account.run");
  });

  test("a call on another instance is outermost for that one", () => {
    const [one, other] = [new Account(), new Account()];
    expect(brokenAt(() => one.run(() => other.withdraw(11)))).toBe("after Account.withdraw");
    expect(brokenAt(() => one.withdraw(11))).toBe("after Account.withdraw");
  });

  test("a finished instance is checked while another is being built", () => {
    @solvent
    class Branch extends Account {
      constructor(parent = undefined) {
        super();
        parent?.withdraw(11);
      }
    }
    expect(brokenAt(() => new Branch(new Branch()))).toBe("after Branch.withdraw");
  });

  test("a bound method and a frozen instance are checked", () => {
    @invariant((self) => self.items.length < 1)
    class Slot {
      items = [];
      constructor() {
        this.add = this.add.bind(this);
        Object.freeze(this);
      }
      add() {
        this.items.push(1);
      }
    }
    expect(brokenAt(new Slot().add)).toBe("after Slot.add");
  });

  test("a method used on the prototype, on nothing or on a stranger just runs", () => {
    const { run } = Account.prototype;
    const selves = [Account.prototype, undefined, { balance: -1 }, Object.create(null)];
    expect(selves.map((self) => run.call(self, (it) => it === self))).not.toContain(false);
  });

  test("each step of a generator is a call", () => {
    class Plan extends Account {
      *instalments() {
        for (;;) {
          this.withdraw(100);
          this.balance += 94;
          yield this.balance;
        }
      }
    }
    const seen = [];
    const error = thrownBy(() => {
      for (const balance of new Plan().instalments()) seen.push(balance);
    });
    expect([seen, placeOf(error)]).toEqual([[4], "after Plan.instalments"]);
  });
});

describe("the error", () => {
  test("says where, what and what to do, from the user's line", () => {
    const error = thrownBy(() => new Account().withdraw(11));
    expect(error).toBeInstanceOf(InvariantError);
    expect([error.name, error.code, "cause" in error]).toEqual([
      "InvariantError",
      "invariant",
      false,
    ]);
    expect(error.message).toBe(
      "An invariant of Account is broken after Account.withdraw: the balance is not negative. " +
        "Restore it before the call ends, or check the arguments first.",
    );
    for (const { stack } of [error, thrownBy(() => new Account(-1))]) {
      expect(stack.split("\n")[1]).toContain("calls.test.ts");
    }
  });

  test("quotes a check that has no message", () => {
    @invariant((self) => self.size > 0)
    class Empty {}
    expect(() => new Empty()).toThrow("(self) => self.size > 0");
  });

  test.each([new Error("failed"), undefined])("has what the method threw as its cause", (cause) => {
    const account = new Account();
    const failAfter = (amount) => () =>
      account.run(() => {
        account.withdraw(amount);
        throw cause;
      });
    expect(thrownBy(failAfter(1))).toBe(cause);
    const error = thrownBy(failAfter(50));
    expect(placeOf(error)).toBe("after Account.run");
    expect(error).toHaveProperty("cause", cause);
  });

  test("a constructor that throws is not checked", () => {
    const holds = vi.fn();
    @invariant(holds)
    class Failing {
      constructor() {
        throw new RangeError("no");
      }
    }
    expect(() => new Failing()).toThrow(RangeError);
    expect(holds).not.toHaveBeenCalled();
  });

  test("stacked invariants are checked from the top down", () => {
    @invariant((self) => self.size > 0, "first.")
    @invariant((self) => self.size > 5, "second")
    class Sized {
      constructor(public size) {}
    }
    expect(() => new Sized(0)).toThrow(": first. Check");
    expect(() => new Sized(1)).toThrow(": second. Check");
    expect(new Sized(6).size).toBe(6);
  });

  test("a check that throws counts as broken", () => {
    @invariant((self) => self.head.size > 0, "has a head")
    class List {
      head = { size: 1 };
      clear() {
        this.head = null;
      }
    }
    const error = thrownBy(() => new List().clear());
    expect(placeOf(error)).toBe("after List.clear");
    expect(error.message).toContain("has a head (the check threw: ");
    expect(error.cause).toBeInstanceOf(TypeError);
  });
});
