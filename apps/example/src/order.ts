import { readonly } from "@constguard/readonly";
import type { Product } from "./catalogue.js";
import { Money } from "./money.js";

export interface Line {
  product: Product;
  quantity: number;
}

export class Order {
  lines: Line[] = [];

  constructor(public placedAt: Date) {}

  add(product: Product, quantity: number): void {
    this.lines.push({ product, quantity });
  }

  @readonly total(): Money {
    const amounts = this.lines.map(({ product, quantity }) => product.price.times(quantity));
    return amounts.reduce((sum, amount) => sum.plus(amount), new Money(0));
  }

  @readonly toString(): string {
    const lines = this.lines.map(({ product, quantity }) => `${quantity} ${product.name}`);
    return `${lines.join(", ")}; placed ${this.placedAt.toISOString().slice(0, 10)}`;
  }
}
