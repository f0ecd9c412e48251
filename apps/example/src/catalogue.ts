import { lazy } from "@constguard/lazy";
import { mutable, readonly, type Mutable } from "@constguard/readonly";
import type { Money } from "./money.js";

export interface Product {
  name: string;
  aisle: string;
  price: Money;
}

export class Catalogue {
  @readonly products: Map<string, Product>;
  @mutable lookUps: Mutable<number> = 0;

  constructor(products: Product[]) {
    this.products = new Map(products.map((product) => [product.name, product]));
  }

  /** A const method. It may still count, because the counter is `@mutable`. */
  @readonly find(name: string): Product {
    this.lookUps++;
    const product = this.products.get(name);
    if (!product) throw new RangeError(`The shop has no ${name}.`);
    return product;
  }

  /** Filling this cache is not a write, so a reader may be the first to ask. */
  @lazy get byAisle(): Map<string, string[]> {
    const index = new Map<string, string[]>();
    for (const { name, aisle } of this.products.values()) {
      index.set(aisle, [...(index.get(aisle) ?? []), name]);
    }
    return index;
  }
}
