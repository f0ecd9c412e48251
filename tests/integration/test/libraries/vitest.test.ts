import { asReadonly, copy, guarded, readonly } from "@constguard/readonly";
import { describe, expect, test, vi } from "vitest";
import { thrownBy } from "../../../support/thrown.js";
import { makeOrder, orderAndView } from "./order.js";

describe.each<[string, (n: number) => object]>([
  ["an object", (n) => ({ a: { n } })],
  ["a frozen object", (n) => Object.freeze({ a: Object.freeze([n]) })],
  ["an array", (n) => [[n]]],
  ["a Map", (n) => new Map([[{ key: 1 }, { n }]])],
  ["a Set", (n) => new Set([{ n }])],
  ["a Date", (n) => new Date(n)],
  ["a RegExp", (n) => RegExp(`a{${n}}`, "g")],
  ["an Error", (n) => Object.assign(new RangeError("too far"), { by: n })],
  ["a typed array", (n) => new Uint8Array([n])],
  ["a Buffer", (n) => Buffer.from([n])],
  ["a URL", (n) => new URL(`https://example.com/${n}`)],
  ["URLSearchParams", (n) => new URLSearchParams({ n: `${n}` })],
  ["a boxed number", (n) => Object(n)],
])("the view of %s", (_name, make) => {
  test.each(["toEqual", "toStrictEqual"] as const)("%s an equal one, and no other", (matcher) => {
    const view = asReadonly(make(1));
    expect(view)[matcher](make(1));
    expect(make(1))[matcher](view);
    expect(view).not[matcher](make(2));
    expect(make(2)).not[matcher](view);
  });

  test("fails a comparison with an ordinary message", () => {
    const failure = thrownBy(() => expect(asReadonly(make(1))).toEqual(make(2)));
    expect(String(failure)).toMatch(/^AssertionError: expected/);
  });
});

test("toStrictEqual compares the bytes of an ArrayBuffer's view", () => {
  const view = asReadonly(new Uint8Array([1]).buffer);
  expect(view).toStrictEqual(new Uint8Array([1]).buffer);
  expect(view).not.toStrictEqual(new Uint8Array([2]).buffer);
});

test("a known limit: where Error.isError exists, the message of a view is not compared", () => {
  const view = asReadonly(new Error("one"));
  if ("isError" in Error) expect(view).toEqual(new Error("other"));
  else expect(view).not.toEqual(new Error("other"));
  expect(copy(view)).not.toEqual(new Error("other"));
  expect(copy(view)).toEqual(new Error("one"));
});

test("the other matchers read a view", () => {
  const { view } = orderAndView();
  expect(view).toMatchObject({ customer: { name: "Ada" }, placed: expect.any(Date) });
  expect(view).toHaveProperty("lines[1].options.size", "small");
  expect(view.lines).toHaveLength(2);
  expect(view.lines).toContainEqual(makeOrder().lines[1]);
  expect(view.coupons).toContain("spring");
  const spy = vi.fn();
  spy(view);
  expect(spy).toHaveBeenCalledWith(makeOrder());
});

test("a snapshot shows the data", () => {
  const { stock, placed, customer } = orderAndView().view;
  expect([stock, placed, customer]).toMatchInlineSnapshot(`
    [
      Map {
        "tea" => {
          "left": 4,
        },
      },
      2024-02-28T10:20:30.456Z,
      Customer {
        "name": "Ada",
        "tags": [
          "regular",
        ],
      },
    ]
  `);
});

test("decorated instances compare by their fields", () => {
  @readonly
  class Point {
    constructor(public x: number) {}
  }
  @guarded
  class Route {
    @readonly stops: Point[];
    constructor(x: number) {
      this.stops = [new Point(x)];
    }
  }
  expect(new Route(1)).toStrictEqual(new Route(1));
  expect(new Route(1)).toEqual({ stops: [{ x: 1 }] });
  expect(new Route(1)).not.toEqual(new Route(2));
});
