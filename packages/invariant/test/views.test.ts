import { invariant } from "@constguard/invariant";
import {
  asReadonly,
  borrow,
  copy,
  isReadonly,
  mutable,
  readonly,
  ReadonlyError,
} from "@constguard/readonly";
import { expect, test } from "vitest";
import { Account, brokenAt, solvent, thrownBy } from "./support.js";

test("the check gets a view, so it cannot write", () => {
  let built;
  @invariant((self) => self.items.sort().length > 0)
  class Careless {
    items = (built = [2, 1]);
  }
  expect(() => new Careless()).toThrow(ReadonlyError);
  expect(built).toEqual([2, 1]);
  expect(isReadonly(new Account())).toBe(false);
});

test("the check can call the object's methods", () => {
  @invariant((self) => self.run((it) => it.balance < 20))
  class Small extends Account {}
  expect(brokenAt(() => new Small().deposit(10))).toBe("after Small.deposit");
});

@solvent
@invariant((self) => self.count() < 3, "at most two entries")
class Ledger {
  #entries = [];
  get balance() {
    return this.#entries.reduce((sum, entry) => sum + entry, 0);
  }
  @readonly count() {
    return this.#entries.length;
  }
  add(amount) {
    this.#entries.push(amount);
    return this;
  }
  toString() {
    return this.#entries.join();
  }
}

test("#private state is checked through getters and @readonly methods", () => {
  expect(() => new Ledger().add(1).add(-2)).toThrow("not negative");
  expect(() => new Ledger().add(1).add(1).add(1)).toThrow("at most two entries");
});

test("a view of such an object reads, and refuses writers, as without an invariant", () => {
  const view = asReadonly(new Ledger().add(4));
  expect([view.count(), `${view}`]).toEqual([1, "4"]);
  expect(thrownBy(() => view.add(1)).code).toBe("private-method");
  expect(view.balance).toBe(4);
});

test("a check that calls an unmarked #private method is told the fix", () => {
  @invariant((self) => self.isValid())
  class Secret {
    #size = 1;
    isValid() {
      return this.#size > 0;
    }
  }
  expect(() => new Secret()).toThrow("mark it @readonly");
});

test("a call through a view is checked, and a refused write keeps its path", () => {
  const bank = { account: new Account() };
  expect(thrownBy(() => asReadonly(bank).account.withdraw(1)).path).toBe("Object.account.balance");
  bank.account.balance = -1;
  expect(brokenAt(() => asReadonly(bank).account.run(String))).toBe("before Account.run");
});

test("an async call may outlast the borrow that it was made through", async () => {
  let pending;
  borrow(new Account(), (view) => void (pending = view.runAsync((it) => it.balance)));
  expect(await pending).toBe(10);
});

test("a copy is checked", () => {
  expect(brokenAt(() => copy(new Account()).withdraw(11))).toBe("after Account.withdraw");
});

test("inherited members keep their rules", () => {
  class Base {
    @mutable accessor balance = 0;
    @readonly accessor tags = [];
    @mutable spend() {
      this.balance--;
    }
    @readonly *all() {
      yield this.tags;
    }
  }
  @solvent
  class Child extends Base {}
  const view = asReadonly(new Child());
  view.balance = 1;
  view.spend();
  expect([view.tags, ...view.all()].map(isReadonly)).toEqual([true, true]);
  expect(() => (new Child().tags = [])).toThrow(ReadonlyError);
  expect(brokenAt(() => view.spend())).toBe("after Child.spend");
});

test("a view of a built-in's subclass still refuses its writers", () => {
  @invariant((self) => self.size < 5)
  class Few extends Set {}
  const view = asReadonly(new Few([{}]));
  expect([...view].map(isReadonly)).toEqual([true]);
  expect(() => view.add(1)).toThrow(ReadonlyError);
  expect(view.size).toBe(1);
});
