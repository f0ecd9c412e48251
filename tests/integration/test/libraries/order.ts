import { asReadonly } from "@constguard/readonly";

export class Customer {
  tags = ["regular"];
  constructor(public name: string) {}
  greet() {
    return `Hello, ${this.name}`;
  }
}

export const makeOrder = () => ({
  id: 7,
  customer: new Customer("Ada"),
  placed: new Date("2024-02-28T10:20:30.456Z"),
  lines: [
    { name: "tea", price: 3, options: { size: "large" } },
    { name: "bun", price: 2, options: { size: "small" } },
  ],
  stock: new Map([["tea", { left: 4 }]]),
  coupons: new Set(["spring"]),
  pattern: /^tea/i,
  digest: new Uint8Array([1, 2, 3]),
});

export function orderAndView() {
  const order = makeOrder();
  return { order, view: asReadonly(order) as any };
}
