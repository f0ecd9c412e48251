import { guarded, isReadonly, mutable, readonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

class Account {
  @guarded accessor #entries = [1];
  @readonly accessor #limits = [5];
  @mutable #looks = 0;
  add() {
    this.#entries = [...this.#entries];
    return this.#entries.push(2);
  }
  raise() {
    this.#limits.push(9);
  }
  get entries() {
    return this.#entries;
  }
  get cleared() {
    return (this.#entries = []);
  }
  get popped() {
    return this.#entries.pop();
  }
  get looks() {
    return ++this.#looks;
  }
  @readonly audit() {
    this.#record();
    return this.#self();
  }
  @mutable #record() {
    this.#entries.push(0);
  }
  @readonly #self() {
    return this;
  }
}

test("@guarded accessor #field is read-only during watched calls only", () => {
  const account = new Account();
  const view = viewOf(account);
  expect(refusal(() => view.cleared).path).toBe("Account.#entries");
  expect(refusal(() => view.popped).path).toBe("Account.#entries");
  expect([account.add(), view.entries, isReadonly(account.entries)]).toEqual([2, [1, 2], false]);
});

test("other decorators work on private members", () => {
  const account = new Account();
  refusal(() => account.raise());
  expect([viewOf(account).looks, isReadonly(account.audit()), account.entries]).toEqual([
    1,
    true,
    [1, 0],
  ]);
});

test("@readonly on a plain #field asks for an accessor", () => {
  expect(
    () =>
      class {
        @(readonly as any) #id = 1;
      },
  ).toThrow('Write "@readonly accessor #id".');
});
