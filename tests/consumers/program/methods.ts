import { asReadonly, isReadonly, mutable, readonly, readonlyArgs } from "@constguard/readonly";
import { show } from "./report.js";

class Basket {
  items = [3, 1];
  visits = 0;
  add(item: number): number {
    return this.items.push(item);
  }
  @readonly total(): number {
    return this.items.reduce((sum, item) => sum + item);
  }
  @readonly cheapest(): number {
    return this.items.sort()[0];
  }
  @readonly get parts(): number[] {
    return this.items;
  }
  @readonly async emptyLater(): Promise<void> {
    await null;
    this.items = [];
  }
  @readonly *drain(): Generator<number | undefined> {
    yield 0;
    yield this.items.pop();
  }
  @mutable visit(): number {
    return ++this.visits;
  }
  @readonlyArgs all(a: object, b: object): boolean[] {
    return [a, b].map(isReadonly);
  }
  @readonlyArgs(1) second(a: object, b: object): boolean[] {
    return [a, b].map(isReadonly);
  }
  count = (): number => this.items.length;
  clear = (): number => (this.items.length = 0);
  boundAdd = this.add.bind(this);
}

class GiftBasket extends Basket {
  @readonly override total(): number {
    return super.total() + 1;
  }
}

export async function run(): Promise<void> {
  const basket = new Basket();
  const view = asReadonly(basket);
  await show("owner writes", () => basket.add(2));
  await show("view writes", () => view.add(4));
  await show("const reads", () => [basket.total(), view.total(), new GiftBasket().total()]);
  await show("const writes", () => basket.cheapest());
  await show("const getter", () => isReadonly(basket.parts));
  await show("after await", () => basket.emptyLater());
  await show("after yield", () => [...basket.drain()]);
  await show("mutable", () => view.visit());
  await show("arguments", () => [basket.all({}, {}), basket.second({}, {})]);
  await show("arrow reads", () => view.count());
  await show("arrow writes", () => view.clear());
  await show("bound writes", () => view.boundAdd(5));
  await show("unchanged", () => basket.items);
}
