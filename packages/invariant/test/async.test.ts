import { expect, test } from "vitest";
import { Account, brokenAt, placeOf, solvent } from "./support.js";

const outcomeOf = (promise) => promise.then((value) => `gave ${value}`, placeOf);

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** Overdraws the account until `until` settles, then pays `back` in. */
const borrowFrom = (account, until, back = 50) =>
  account.runAsync(async () => {
    account.withdraw(50);
    await until;
    return account.deposit(back);
  });

test("an async method is checked when it settles, and may break the rule until then", async () => {
  expect(await outcomeOf(borrowFrom(new Account(), null))).toBe("gave 10");
  expect(await outcomeOf(borrowFrom(new Account(), null, 1))).toBe("after Account.runAsync");
});

test("so is an ordinary method that returns a promise", async () => {
  const account = new Account();
  const result = account.run(() => Promise.resolve().then(() => account.withdraw(11)));
  expect(await outcomeOf(result)).toBe("after Account.run");
});

test("a failed check before it runs rejects", async () => {
  const account = Object.assign(new Account(), { balance: -1 });
  expect(await outcomeOf(account.runAsync(expect.unreachable))).toBe("before Account.runAsync");
});

test("its rejection passes through, or becomes the cause", async () => {
  const [account, cause] = [new Account(), new Error("offline")];
  await expect(account.runAsync(() => Promise.reject(cause))).rejects.toBe(cause);
  const error = await borrowFrom(account, Promise.reject(cause)).catch((it) => it);
  expect([placeOf(error), error.cause]).toEqual(["after Account.runAsync", cause]);
  expect(error.stack).toContain("async.test.ts");
});

test.each([
  [[0, 1], 50, ["gave -40", "gave 10"]],
  [[1, 0], 50, ["gave -40", "gave 10"]],
  [[0, 1], 1, ["gave -89", "after Account.runAsync"]],
])("two in flight are checked once the last settles: %j, %i", async (order, back, expected) => {
  const [account, gates] = [new Account(), [gate(), gate()]];
  const calls = gates.map((until) => outcomeOf(borrowFrom(account, until, back)));
  const outcomes = [];
  for (const at of order) {
    gates[at].open();
    outcomes.push(await calls[at]);
  }
  expect(outcomes).toEqual(expected);
  account.balance = 0;
  expect(brokenAt(() => account.withdraw(1))).toBe("after Account.withdraw");
});

test("a call in flight on one instance does not excuse another", async () => {
  const until = gate();
  const pending = borrowFrom(new Account(), until);
  expect(brokenAt(() => new Account().withdraw(11))).toBe("after Account.withdraw");
  until.open();
  await pending;
});

test("a call that the constructor started is in flight like any other", async () => {
  @solvent
  class Opening extends Account {
    ready = this.runAsync(async () => {
      await null;
      this.withdraw(50);
      return this.deposit(50);
    });
  }
  expect(await new Opening().ready).toBe(10);
});

test("a stored promise stays shared, keeps its extras, and outlives a failed check", async () => {
  const [account, stored] = [new Account(), gate()];
  const get = () => account.run(() => stored);
  const first = get();
  expect(get()).toBe(first);
  account.balance = -1;
  first.open("done");
  expect(await outcomeOf(first)).toBe("after Account.run");
  account.balance = 0;
  const second = get();
  expect(await second).toBe("done");
  expect(get()).toBe(second);
  expect(brokenAt(() => account.withdraw(1))).toBe("after Account.withdraw");
});

test("a thenable that is no promise is not started", () => {
  const query = { then: () => expect.unreachable() };
  expect(new Account().run(() => query)).toBe(query);
});

test("each step of an async generator is checked when it settles", async () => {
  class Plan extends Account {
    async *instalments() {
      for (;;) {
        this.withdraw(100);
        await null;
        yield this.deposit(94);
      }
    }
  }
  const steps = new Plan().instalments();
  expect(await steps.next()).toEqual({ value: 4, done: false });
  expect(await outcomeOf(steps.next())).toBe("after Plan.instalments");
});
