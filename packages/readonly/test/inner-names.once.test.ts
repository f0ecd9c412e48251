import { isReadonly, readonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { takeWarnings } from "../../../tests/support/warnings.js";

// Called by hand, a decorator leaves the name inside the class bound as esbuild does.
const decorate = <T>(type: T): T => (readonly as any)(type);

test("an instance that a class makes of itself is guarded when it is returned", async () => {
  const Outer = decorate(
    class Point {
      static made = 0;
      #x: number;
      constructor(x: number) {
        this.#x = x;
        Point.made++;
      }
      static of(x: number) {
        return new Point(x);
      }
      static async pair() {
        return { both: [new Point(1), new Point(2)] };
      }
      get next() {
        return new Point(this.#x + 1);
      }
    },
  );
  const made = [Outer.of(1), Outer.of(1).next, ...(await Outer.pair()).both];
  expect(made.map((it) => isReadonly(it) && it instanceof Outer)).toEqual([true, true, true, true]);
  expect(Outer.made).toBe(5);
});

test("one in a static field is guarded with no warning, also in a static block", async () => {
  const Outer: any = decorate(
    class Point {
      static {
        (this as any).origin = new Point();
      }
    },
  );
  expect([isReadonly(Outer.origin), await takeWarnings()]).toEqual([true, []]);
});

test("one that may escape in another way gets a warning with the fix", async () => {
  decorate(
    class Link {
      static addTo(list: unknown[]) {
        list.push(new Link());
      }
    },
  );
  expect(await takeWarnings()).toEqual([expect.stringMatching(/"new Link" inside Link.*outside/)]);
});
