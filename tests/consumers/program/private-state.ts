import { asReadonly, defineGuard, isReadonly, mutable, readonly } from "@constguard/readonly";
import { show } from "./report.js";

@readonly
class Money {
  #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  static sum(a: Money, b: Money): Money {
    return new Money(a.#cents + b.#cents);
  }
  static is(value: object): boolean {
    return #cents in value;
  }
  get cents(): number {
    return this.#cents;
  }
  equals(other: Money): boolean {
    return this.#cents === other.#cents;
  }
  toJSON(): string {
    return this.#format();
  }
  #format(): string {
    return (this.#cents / 100).toFixed(2);
  }
}

class Account {
  #entries = [{ amount: 5 }];
  #reads = 0;
  audits = 0;
  get last(): { amount: number } {
    return this.#entries[0];
  }
  @readonly size(): number {
    return this.#entries.length;
  }
  @readonly async sizeLater(): Promise<number> {
    await null;
    return this.#entries.length;
  }
  @readonly audit(): void {
    this.audits += this.#entries.length;
  }
  @mutable read(): number {
    return ++this.#reads;
  }
  deposit(amount: number): void {
    this.#entries.push({ amount });
  }
  bump(): void {
    this.#reads++;
  }
  async clearLater(): Promise<void> {
    await null;
    this.#entries = [];
  }
  *[Symbol.iterator](): Iterator<{ amount: number }> {
    yield* this.#entries;
  }
}

class Foreign {
  #value = 1;
  peek(): number {
    return this.#value;
  }
  poke(): void {
    this.#value = 2;
  }
}
defineGuard(Foreign, { readers: ["peek"] });

export async function run(): Promise<void> {
  const price = new Money(150);
  await show("value class", () => [price.cents, price, price.equals(new Money(150))]);
  await show("static", () => Money.sum(price, price));
  await show("brand check", () => [Money.is(price), Money.is({})]);

  const account = new Account();
  const view = asReadonly(account);
  await show("const reads", async () => [view.size(), account.size(), await view.sizeLater()]);
  await show("getter", () => [view.last, isReadonly(view.last)]);
  await show("iterator", () => [...view].map(isReadonly));
  await show("public write", () => view.audit());
  await show("mutable", () => view.read());
  await show("unmarked", () => view.deposit(1));
  await show("unmarked increment", () => view.bump());
  await show("unmarked async", () => view.clearLater());
  await show("unchanged", () => [account.size(), account.audits, account.read()]);
  await show("foreign reader", () => asReadonly(new Foreign()).peek());
  await show("foreign writer", () => asReadonly(new Foreign()).poke());
}
