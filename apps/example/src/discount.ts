import type { DeepReadonly } from "@constguard/readonly";
import type { Money } from "./money.js";
import type { Line, Order } from "./order.js";

export interface Offer {
  saving: Money;
  expires: Date;
}

const cheapestFirst = (a: DeepReadonly<Line>, b: DeepReadonly<Line>): number =>
  a.product.price.cents - b.product.price.cents;

/** A plug-in: the cheapest item is free, for a week. It changes the order twice by mistake. */
export function carelessDiscount(order: Order): Offer {
  const [cheapest] = order.lines.sort(cheapestFirst);
  const expires = order.placedAt;
  expires.setUTCDate(expires.getUTCDate() + 7);
  return { saving: cheapest!.product.price, expires };
}

/** The same plug-in, working on its own array and its own Date. */
export function mendedDiscount(order: DeepReadonly<Order>): Offer {
  const [cheapest] = order.lines.toSorted(cheapestFirst);
  const expires = new Date(order.placedAt.getTime());
  expires.setUTCDate(expires.getUTCDate() + 7);
  return { saving: cheapest!.product.price, expires };
}
