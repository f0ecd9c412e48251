import { configure, invariant } from "@constguard/invariant";
import { expect, test, vi } from "vitest";
import { takeWarnings } from "../../../tests/support/warnings.js";
import { Account, brokenAt, placeOf, thrownBy } from "./support.js";

function collect() {
  const reported = [];
  configure({ mode: "warn", onViolation: (error) => reported.push(error) });
  return reported;
}

test("warn reports each broken check, and lets the call through", async () => {
  const reported = collect();
  const account = new Account(-1);
  expect([account.deposit(1), account.withdraw(2)]).toEqual([0, -2]);
  expect(await new Account().runAsync((it) => it.withdraw(11))).toBe(-1);
  expect(reported.map(placeOf)).toEqual([
    "construct Account.constructor",
    "before Account.deposit",
    "after Account.withdraw",
    "after Account.runAsync",
  ]);
});

test("warn leaves the method's own error as it is", () => {
  const [reported, cause] = [collect(), new Error("failed")];
  const fail = (account) => {
    account.withdraw(11);
    throw cause;
  };
  expect(thrownBy(() => new Account().run(fail))).toBe(cause);
  expect(reported.map((error) => error.cause)).toEqual([cause]);
});

test("warn reports every stacked rule, and survives a check that throws", () => {
  const reported = collect();
  @invariant((self) => self.missing.size > 0, "first")
  @invariant(() => false, "second")
  class Hopeless {}
  expect(new Hopeless()).toBeInstanceOf(Hopeless);
  expect(reported.map(({ message }) => /first|second/.exec(message)[0])).toEqual([
    "first",
    "second",
  ]);
});

test("the console gets one warning per place", async () => {
  configure({ mode: "warn" });
  for (let round = 0; round < 3; round++) new Account().withdraw(11);
  expect(await takeWarnings()).toEqual([expect.stringContaining("after Account.withdraw")]);
});

test("onViolation may call the broken object", () => {
  const account = new Account();
  configure({ mode: "warn", onViolation: () => account.deposit(1) });
  account.withdraw(11);
  expect(account.balance).toBe(0);
});

test("off runs no check, and checks resume when it ends", () => {
  configure({ mode: "off" });
  const holds = vi.fn(() => true);
  @invariant(holds)
  class Quiet extends Account {}
  const [account, promise] = [new Quiet(-1), Promise.resolve()];
  expect(account.run(() => promise)).toBe(promise);
  expect(holds).not.toHaveBeenCalled();
  configure({ mode: "throw" });
  expect(brokenAt(() => account.deposit(1))).toBe("before Quiet.deposit");
});

test("a call in flight when the mode turns off ends unchecked", async () => {
  const account = new Account();
  const pending = account.runAsync(() => account.withdraw(11));
  configure({ mode: "off" });
  expect(await pending).toBe(-1);
  configure({ mode: "throw" });
  expect(brokenAt(() => account.deposit(1))).toBe("before Account.deposit");
});
