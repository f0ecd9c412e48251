import { asReadonly } from "@constguard/readonly";

const cart = { items: [{ name: "Tea", price: 4 }] };
const view = asReadonly(cart);

// The owner writes as before, and the view keeps up.
cart.items.push({ name: "Scones", price: 6 });
console.log(view.items.map((item) => item.name));

// This was meant to work out a price, not to change one.
function salePrice(item: { price: number }): number {
  return (item.price /= 2);
}
console.log(view.items.map(salePrice));

// Output:
// [ 'Tea', 'Scones' ]
// Error on line 12: ReadonlyError: Cannot set Object.items[0].price: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
