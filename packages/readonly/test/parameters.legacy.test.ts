import { isReadonly, mutable, readonly } from "@constguard/readonly";
import { expect, test } from "vitest";

test("a @readonly parameter arrives as a view, from the first call on", () => {
  const { defineProperty } = Object;
  class Printer {
    print(@readonly a: object, b: object, @readonly() c: object) {
      return [this, a, b, c].map(isReadonly);
    }
    @readonly both(@readonly a: object) {
      return [this, a].map(isReadonly);
    }
    static log(@readonly a: object) {
      return isReadonly(a);
    }
  }
  expect(new Printer().print({}, {}, {})).toEqual([false, true, false, true]);
  expect(new Printer().both({})).toEqual([true, true]);
  expect(Printer.log({})).toBe(true);
  expect(Object.defineProperty).toBe(defineProperty);
});

test("a parameter that cannot be guarded says so", () => {
  expect(() => {
    class Printer {
      constructor(@(readonly as any) _options: object) {}
    }
    return Printer;
  }).toThrow(/a parameter of Printer\.constructor\. Call asReadonly\(\)/);
  expect(() => {
    class Printer {
      print(@(mutable as any) _options: object) {}
    }
    return Printer;
  }).toThrow(/@mutable cannot go on a parameter of Printer\.print/);
});
