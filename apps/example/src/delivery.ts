export interface Delivery {
  days: number;
  giftWrap: boolean;
}

const DEFAULTS: Delivery = { days: 5, giftWrap: false };

/** This file has no marks. It means to merge two objects, but it writes to the defaults. */
export function deliveryFor(wishes: Partial<Delivery>): Delivery {
  return Object.assign(DEFAULTS, wishes);
}
