import { asReadonly, copy, unwrap } from "@constguard/readonly";

// Two functions from a library that you cannot change.
function median(values: number[]): number | undefined {
  return values.sort((a, b) => a - b)[values.length >> 1];
}
function save(data: object): object {
  return structuredClone(data);
}

const scores = asReadonly([30, 10, 20]);

// It writes to its argument, so it gets one of its own.
console.log(median(copy(scores)));

// It only reads, but cannot take a proxy, so it gets the source.
console.log(save(unwrap(scores)));

// A cast changes the type and nothing else.
median(scores as number[]);

// Output:
// 20
// [ 30, 10, 20 ]
// Error on line 5: ReadonlyError: Cannot call sort() on Array: it is read-only. asReadonly() made it so. Change a copy(), or mark the field @mutable.
