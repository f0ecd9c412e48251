import { asReadonly, ReadonlyError } from "@constguard/readonly";
import { UTCDate } from "@date-fns/utc";
import { klona } from "klona/full";
import { expect, test } from "vitest";

test("a native method under another name counts as the one that it is", () => {
  const date = new UTCDate(0);
  const view = asReadonly(date) as UTCDate;
  expect(() => view.setHours(3)).toThrow(ReadonlyError);
  date.setHours(5);
  expect([view.getHours(), view.toISOString()]).toEqual([5, "1970-01-01T05:00:00.000Z"]);
});

test("a subclass that applies a native setter to itself is refused, and its reads work", () => {
  class Stamp extends Date {
    reset() {
      Date.prototype.setTime.call(this, 0);
    }
    millis() {
      return Date.prototype.getTime.call(this);
    }
    get seconds() {
      return Date.prototype.getTime.call(this) / 1000;
    }
  }
  const stamp = new Stamp(2000);
  const view = asReadonly(stamp) as Stamp;
  expect(() => view.reset()).toThrow(ReadonlyError);
  expect([view.millis(), view.seconds, stamp.getTime()]).toEqual([2000, 2, 2000]);
});

test("a cloner that copies descriptors gets a Date of its own", () => {
  const due = new Date(5);
  const clone = klona(asReadonly({ due })).due as Date;
  expect([clone.setTime(6), clone.getTime(), due.getTime()]).toEqual([6, 6, 5]);
});
