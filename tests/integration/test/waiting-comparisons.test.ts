import { lazy, memoize, reset } from "@constguard/lazy";
import { assertUnchanged, mutable } from "@constguard/readonly";
import { expect, test, vi } from "vitest";
import { isCollected } from "../../support/garbage.js";

class Row {
  price = 5;
  reads = 0;
  @lazy get label() {
    return `read ${++this.reads}`;
  }
  @mutable touch() {
    this.reads++;
  }
}

const manyRows = () => Array.from({ length: 1000 }, () => new Row());

function makeOtherExemptCalls() {
  const double = memoize((n) => n * 2);
  return manyRows().map((row, at) => [double(at), row.label, row.touch(), reset(row)]);
}

test("other objects' caches and @mutable methods hide no write", async () => {
  const rows = manyRows();
  const pending = assertUnchanged(rows, async () => {
    await null;
    rows[7].price = 0;
  });
  makeOtherExemptCalls();
  await expect(pending).rejects.toMatchObject({ path: "Array[7].price" });
});

test("nor do they make it look at its data, or slow a @lazy getter's later reads", async () => {
  const ownKeys = vi.fn(Reflect.ownKeys);
  const pending = assertUnchanged([new Row(), new Proxy({}, { ownKeys })], async () => {});
  ownKeys.mockClear();
  makeOtherExemptCalls();
  expect(ownKeys).not.toHaveBeenCalled();
  const row = new Row();
  expect([row.label, Object.hasOwn(row, "label")]).toEqual(["read 1", true]);
  await pending;
});

test("the exempt calls of its own objects are skipped, whichever task makes them", async () => {
  const rows = [new Row(), new Row()];
  expect(rows[1].label).toBe("read 1");
  const pending = [1, 2].map(() => assertUnchanged(rows, async () => "done"));
  expect([rows[0].label, rows[0].touch(), reset(rows[1])]).toContain("read 1");
  expect(await Promise.all(pending)).toEqual(["done", "done"]);
});

test("one whose promise never settles is collected, though a part of its data lives on", async () => {
  const lasting = new Row();
  const abandon = () => {
    const data = { lasting };
    void assertUnchanged(data, () => new Promise(() => {}));
    return new WeakRef(data);
  };
  expect(await isCollected(abandon())).toBe(true);
  expect(lasting.label).toBe("read 1");
});
