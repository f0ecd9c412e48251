import { deferred, isInitialized, lazy, memoize } from "@constguard/lazy";
import { assertUnchanged, nonmutating } from "@constguard/readonly";
import { expect, test, vi } from "vitest";

class Report {
  rows = [1, 2];
  fills = 0;
  table = lazy(() => ++this.fills);
  prices = deferred(() => ({ tea: ++this.fills }));

  @lazy get total() {
    return ++this.fills;
  }
  @memoize page(number) {
    return number + ++this.fills;
  }
  @nonmutating run(action) {
    return action(this);
  }
}

const fillAll = (it) => [it.total, it.page(10), it.table.value, it.prices.tea];

test("what a fill writes is skipped, and what the method writes around it is not", () => {
  expect(new Report().run(fillAll)).toEqual([1, 12, 3, 4]);
  const report = new Report();
  expect(() => report.run((it) => [it.rows.pop(), fillAll(it)])).toThrow("Report.rows[1]");
  expect([report.rows, report.fills, isInitialized(report, "total")]).toEqual([[1, 2], 4, true]);
});

test("a fill is skipped while assertUnchanged waits for a promise", async () => {
  const later = (it) => Promise.resolve(it).then(fillAll);
  expect(await assertUnchanged(new Report(), later)).toEqual([1, 12, 3, 4]);
});

test("a deferred object is not built for a comparison, and is compared once it is built", () => {
  const report = new Report();
  expect(report.run((it) => it.prices) === report.prices).toBe(true);
  expect(report.fills).toBe(0);
  expect(() => report.run((it) => it.prices.tea++)).toThrow("Report.prices.tea");
  expect(report.prices.tea).toBe(1);
});

test("limit: a cached value is not compared", () => {
  class Index {
    @memoize words() {
      return ["a"];
    }
    @nonmutating spoil() {
      return this.words().push("b");
    }
  }
  expect(new Index().spoil()).toBe(2);
});

test("many fills in one call take a few passes over the data, and a write is still found", () => {
  const ownKeys = vi.fn(Reflect.ownKeys);
  class Row {
    @lazy get label() {
      return "row";
    }
  }
  class Sheet {
    spy = new Proxy({}, { ownKeys });
    rows = Array.from({ length: 5000 }, () => new Row());
    @memoize @nonmutating width(at) {
      return this.rows[at].label.length;
    }
    @nonmutating widths() {
      this.widest = Math.max(...this.rows.map((_, at) => this.width(at)));
    }
  }
  expect(() => new Sheet().widths()).toThrow("Sheet.widths() changed Sheet.widest.");
  expect(ownKeys.mock.calls.length).toBeLessThan(100);
});
