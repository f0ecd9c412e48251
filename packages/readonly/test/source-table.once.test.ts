import { inspect, isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { isCollected } from "../../../tests/support/garbage.js";
import { sourceTable } from "../src/model/source-table.js";
import { viewOf } from "./support.js";

const sources: [string, () => object][] = [
  ["an object", () => ({ n: 1 })],
  ["an array", () => [1]],
  ["a frozen object", () => Object.freeze({ n: 1 })],
  ["a RegExp", () => /a/],
  ["a proxy", () => new Proxy({ n: 1 }, {})],
];

test.each(sources)("%s keeps its one view, and shows no trace of it", (_, make) => {
  const source = make();
  expect(viewOf(source)).toBe(viewOf(source));
  expect(Reflect.ownKeys(source)).toEqual(Reflect.ownKeys(make()));
  expect(inspect(source, { showHidden: true })).toBe(inspect(make(), { showHidden: true }));
  expect(isDeepStrictEqual(source, make())).toBe(true);
});

test.each(sources)("%s is collected with its view, however busy that was", async (_, make) => {
  const use = () => {
    const source = make();
    for (let n = 0; n < 200; n++) viewOf(viewOf(source));
    return new WeakRef(source);
  };
  expect(await isCollected(use())).toBe(true);
});

test.each(sources)("the entry of %s can be replaced, also after a freeze", (_, make) => {
  const table = sourceTable<string>();
  const source = make();
  table.set(source, "first");
  expect(table.get(source)).toBe("first");
  table.set(source, "second");
  expect(table.get(source)).toBe("second");
  table.set(Object.freeze(source), undefined);
  expect(table.get(source)).toBeUndefined();
});

test("a copy and an heir of a source get views of their own", () => {
  const source = { n: 1 };
  const view = viewOf(source);
  expect([viewOf({ ...source }) === view, viewOf(Object.create(source)) === view]).toEqual([
    false,
    false,
  ]);
});

test("a Map's get serves another Map, and follows an override", () => {
  const source: any = new Map([[1, "a"]]);
  const view = viewOf(source);
  expect([view.get === view.get, view.get.call(viewOf(new Map([[1, "b"]])), 1)]).toEqual([
    true,
    "b",
  ]);
  source.get = () => "own";
  expect(view.get(1)).toBe("own");
});
