import { describe, test } from "vitest";
import { expectRefused, expectSameRead, type Row } from "./support.js";

export const tagOf = (value: unknown) => Object.prototype.toString.call(value);

/** Tests that each read is unchanged and each write refused, on a value held in a view. */
export function suite(
  name: string,
  make: () => unknown,
  reads: Row[1][],
  writes: Row[1][],
  probe?: (it: any) => unknown,
) {
  const nested = () => ({ it: make() });
  describe(name, () => {
    test.each(reads.map((read) => [String(read), read] as const))("reads %s", (_, read) =>
      expectSameRead(nested, (view, own) => read(view.it, own.it)),
    );
    test.each(writes.map((write) => [String(write), write] as const))("refuses %s", (_, write) =>
      expectRefused(nested, (view) => write(view.it), probe && ((own) => probe(own.it))),
    );
  });
}
