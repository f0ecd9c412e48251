import { invariant } from "@constguard/invariant";
import { asReadonly, guarded, readonly } from "@constguard/readonly";
import { show } from "./report.js";

@invariant((self: Stock) => self.left >= 0, "never negative")
@guarded
@invariant((self: Stock) => self.left <= 10, "fits the shelf")
class Stock {
  @readonly codes = ["tea"];
  #left: number;
  constructor(left: number) {
    this.#left = left;
  }
  get left(): number {
    return this.#left;
  }
  set left(left: number) {
    this.#left = left;
  }
  take(count: number): number {
    return (this.#left -= count);
  }
  swap(count: number): number {
    this.take(count);
    return this.take(-count);
  }
  async takeLater(count: number): Promise<void> {
    await null;
    this.#left -= count;
  }
}

class Shelf extends Stock {
  flood(): void {
    this.left = 99;
  }
}

@readonly
@invariant((self: Span) => self.from <= self.to)
class Span {
  constructor(
    public from: number,
    public to: number,
  ) {}
}

export async function run(): Promise<void> {
  await show("kept", () => new Stock(5).take(2));
  await show("inner calls", () => new Stock(5).swap(9));
  await show("constructor", () => new Stock(11));
  await show("method", () => new Stock(5).take(6));
  await show("setter", () => (new Stock(5).left = -1));
  await show("async", () => new Stock(5).takeLater(6));
  await show("subclass", () => new Shelf(5).flood());
  await show("with guarded", () => new Stock(5).codes.pop());
  await show("through a view", () => asReadonly(new Stock(5)).take(1));
  await show("with readonly", () => (new Span(1, 2).to = 0));
  await show("readonly constructor", () => new Span(2, 1));
}
