import { asReadonly, isReadonly } from "@constguard/readonly";

const stock = new Map([
  ["tea", { count: 12, expires: new Date("2031-03-01") }],
  ["jam", { count: 3, expires: new Date("2030-06-15") }],
]);
const view = asReadonly(stock);

for (const [name, { count }] of view) console.log(name, count);

// A new array is yours to sort. What it holds is still guarded.
const scarcest = [...view.values()];
scarcest.sort((a, b) => a.count - b.count);
console.log(isReadonly(scarcest), isReadonly(scarcest[0]));

// @ts-expect-error Here the compiler objects as well.
view.get("jam")?.expires.setFullYear(2040);

// Output:
// tea 12
// jam 3
// false true
// Error on line 17: ReadonlyError: Cannot call setFullYear() on Map.get(…).expires: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
