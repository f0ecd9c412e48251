import { borrow, copy, readonly, unwrap } from "@constguard/readonly";
import { expect, test } from "vitest";
import { refusal, viewOf, violationsOf } from "./support.js";

@readonly
class Money {
  cents = 1;
}

const make = () => ({
  list: [{ n: 1 }],
  map: new Map([[1, 2]]),
  at: new Date(5),
  money: new Money(),
  ready: Promise.resolve({ n: 1 }),
});

test("lends a view, and returns the result", () => {
  expect(borrow(make(), (view) => view.list[0].n)).toBe(1);
  refusal(() => borrow(make(), (view: any) => view.list.pop()));
  expect(borrow(1, (n) => n + 1)).toBe(2);
});

test.each<[string, (view: any) => () => unknown]>([
  ["the view", (view) => () => view.list],
  ["its keys", (view) => () => Object.keys(view)],
  [
    "a child",
    ({ list: [item] }) =>
      () =>
        item.n,
  ],
  ["a method", ({ map }) => map.get.bind(map, 1)],
  [
    "a getter",
    ({ map }) =>
      () =>
        map.size,
  ],
  [
    "a Date",
    ({ at }) =>
      () =>
        at.getTime(),
  ],
  [
    "an instance of a @readonly class",
    ({ money }) =>
      () =>
        money.cents,
  ],
  [
    "an array's iterator",
    ({ list }, each = list.values()) =>
      () =>
        each.next(),
  ],
  [
    "a Map's iterator",
    ({ map }, each = map.keys()) =>
      () =>
        each.next(),
  ],
  [
    "a view of the view",
    (view, again = viewOf({ view }).view) =>
      () =>
        again.list,
  ],
  ["unwrap", (view) => () => unwrap(view)],
  ["copy", (view) => () => copy(view)],
])("%s stops working afterwards", (_, keep) => {
  expect(refusal(borrow(make(), keep)).code).toBe("borrow-ended");
});

test("other views of the source live on", () => {
  const source = make();
  const view = viewOf(source);
  borrow(view, (lent: any) => borrow(lent, (inner: any) => inner.list[0]) && lent.list[0].n);
  expect([view.list[0].n, source.money.cents]).toEqual([1, 1]);
});

test("lasts until a promise settles, either way", async () => {
  let kept: any;
  expect(await borrow(make(), async (view) => ((kept = await view.ready), kept.n))).toBe(1);
  refusal(() => kept.n);
  const failing = borrow(make(), async (view) => {
    kept = view;
    await null;
    throw new Error(`own ${view.list.length}`);
  });
  await expect(failing).rejects.toThrow("own 1");
  refusal(() => kept.list);
});

test("ends when the function throws", () => {
  let kept: any;
  expect(() =>
    borrow(make(), (view) => {
      kept = view;
      throw new Error("own");
    }),
  ).toThrow("own");
  refusal(() => kept.list);
});

test("a late use is only reported in warn mode", () => {
  const [kept] = borrow({ n: 1 }, (view) => [view]);
  expect(violationsOf(() => expect(kept.n).toBe(1)).map((it) => it.code)).toEqual(["borrow-ended"]);
});

test("needs a function", () => {
  expect(() => borrow({}, 1 as never)).toThrow("borrow() needs a function.");
});
