import { isInitialized, lazy, memoize, reset } from "@constguard/lazy";
import { expect, test } from "vitest";

class Report {
  title = "report";
  @lazy get rows() {
    return [];
  }
  @lazy get total() {
    return {};
  }
  @memoize page(number) {
    return [number];
  }
}

const keys = ["rows", "total", "page"];
const filled = (report) => keys.filter((key) => isInitialized(report, key));
const read = (report) => (report.rows, report.total, report.page(1), report);

test("isInitialized computes nothing, and follows each member", () => {
  const report = new (class extends Report {})();
  expect([filled(report), filled(report)]).toEqual([[], []]);
  report.total;
  report.page(1);
  expect(filled(report)).toEqual(["total", "page"]);
});

test.each(keys)("reset with the key %s forgets only that, for only that instance", (key) => {
  const [report, other] = [read(new Report()), read(new Report())];
  reset(report, key);
  expect(filled(report)).toEqual(keys.filter((it) => it !== key));
  expect(filled(other)).toEqual(keys);
});

test("reset with no key forgets everything, and may come before any read", () => {
  const report = new Report();
  reset(report);
  reset(report, "rows");
  const [rows, page] = [report.rows, report.page(1)];
  reset(report);
  expect([filled(report), Reflect.ownKeys(report)]).toEqual([[], ["title"]]);
  expect(report.rows).not.toBe(rows);
  expect(report.page(1)).not.toBe(page);
});

test.each([reset, isInitialized])("%o refuses what is not a cached member", (use) => {
  class Other {
    get rows() {
      return [];
    }
  }
  expect(() => use(new Report(), "title")).toThrow("and Report.title is neither.");
  expect(() => use(new Report(), "rowz")).toThrow("and Report.rowz is neither.");
  expect(() => use(new Other(), "rows")).toThrow("and Other.rows is neither.");
  expect(() => use(Report, "rows")).toThrow("and Report.rows is neither.");
  expect(() => use(undefined, "rows")).toThrow(`${use.name}() needs an object.`);
});

test("isInitialized needs a key", () => {
  expect(() => isInitialized(new Report())).toThrow("Report.undefined is neither.");
});
