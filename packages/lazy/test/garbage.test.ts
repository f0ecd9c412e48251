import { lazy, memoize, reset } from "@constguard/lazy";
import { expect, test } from "vitest";
import { isCollected } from "../../../tests/support/garbage.js";

/** A weak reference to a new object, once `use` has had it. */
function after(use, make = () => ({})) {
  const object = make();
  use(object);
  return new WeakRef(object);
}

const never = new Promise(() => {});

class Holder {
  @lazy get plain() {
    return { owner: this };
  }
  @lazy({ dependsOn: (self) => [self] }) get dependent() {
    return { owner: this };
  }
  @lazy get pending() {
    return never;
  }
  @memoize({ max: 5 }) wrap(...args) {
    return { owner: this, args };
  }
}

test.each([
  ["@lazy", (it) => it.plain],
  ["@lazy when frozen", (it) => Object.freeze(it).plain],
  ["dependsOn", (it) => it.dependent],
  ["a pending promise", (it) => it.pending],
  ["@memoize", (it) => it.wrap(1)],
])("%s keeps no dead instance", async (_, use) => {
  expect(await isCollected(after(use, () => new Holder()))).toBe(true);
});

const live = {};

test.each([
  ["alone", (it) => [it]],
  ["after a primitive", (it) => [1, it]],
  ["before a live object", (it) => [it, live]],
  ["after a live object", (it) => [live, it, 2]],
])("a result that refers to its argument %s does not keep it", async (_, argumentsWith) => {
  const [holder, wrap] = [new Holder(), memoize((...args) => args)];
  const kept = [holder.wrap(live), wrap(live)];
  expect(await isCollected(after((it) => holder.wrap(...argumentsWith(it))))).toBe(true);
  expect(await isCollected(after((it) => wrap(...argumentsWith(it))))).toBe(true);
  expect(holder.wrap(live)).toBe(kept[0]);
  expect(wrap(live)).toBe(kept[1]);
});

test("max goes on working once an argument has died", async () => {
  let count = 0;
  const next = memoize(() => ++count, { max: 2 });
  expect(await isCollected(after(next))).toBe(true);
  expect(["a", "b", "a", "c", "b"].map((key) => next(key))).toEqual([2, 3, 2, 4, 5]);
});

test("memoize(fn) keeps neither this nor, with a key, its arguments", async () => {
  const idOf = memoize(() => [1], { key: () => "one" });
  expect(await isCollected(after((it) => idOf.call(it, it)))).toBe(true);
  expect(idOf()).toEqual([1]);
});

test("a result is held until it is dropped or reset", async () => {
  const [make, holder, value] = [memoize(Array.of, { max: 1 }), new Holder(), lazy(Array)];
  const results = [() => make(1), () => holder.plain, () => holder.wrap(1), () => value.value];
  const references = results.map((read) => new WeakRef(read()));
  const collected = () => Promise.all(references.map(isCollected));
  expect(await collected()).toEqual([false, false, false, false]);
  make(2);
  reset(holder);
  value.reset();
  expect(await collected()).toEqual([true, true, true, true]);
  expect([make(2), holder.wrap(1).args, value.value]).toEqual([[2], [1], []]);
});
