import { asReadonly, configure } from "@constguard/readonly";

configure({ mode: "warn" }); // Try "throw", then "off".

interface Order {
  total: number;
  note?: string;
}

function printReceipt(order: Order): void {
  order.total = Math.round(order.total);
  delete order.note;
  console.log(`Total: ${order.total}`);
}

const orders: Order[] = [
  { total: 9.6, note: "Ring twice" },
  { total: 20.2, note: "A gift" },
];

// Each faulty line is reported once, and the program runs on.
for (const order of asReadonly(orders)) printReceipt(order);
console.log(orders);

// Reported: 11
// Output:
// Warning on line 11: ReadonlyError: Cannot set Array[0].total: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
// Warning on line 12: ReadonlyError: Cannot delete Array[0].note: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
// Total: 10
// Total: 20
// [ { total: 10 }, { total: 20 } ]
