import { asReadonly, isReadonly } from "@constguard/readonly";
import { addDays } from "date-fns/addDays";
import { compareDesc } from "date-fns/compareDesc";
import { differenceInMilliseconds } from "date-fns/differenceInMilliseconds";
import { eachDayOfInterval } from "date-fns/eachDayOfInterval";
import { format } from "date-fns/format";
import { intervalToDuration } from "date-fns/intervalToDuration";
import { isEqual } from "date-fns/isEqual";
import { isValid } from "date-fns/isValid";
import { max } from "date-fns/max";
import { set } from "date-fns/set";
import { startOfMonth } from "date-fns/startOfMonth";
import { expect, test } from "vitest";

const makeStay = () => {
  const [start, end] = [new Date(2024, 1, 28, 10, 20, 30, 456), new Date(2024, 2, 2, 9)];
  return { start, end, both: [start, end], unknown: new Date(NaN) };
};

test.each<[string, (stay: any) => unknown]>([
  ["addDays", (stay) => addDays(stay.start, 2)],
  ["set", (stay) => set(stay.start, { year: 2030 })],
  ["startOfMonth", (stay) => startOfMonth(stay.end)],
  ["differenceInMilliseconds", (stay) => differenceInMilliseconds(stay.end, stay.start)],
  ["eachDayOfInterval", (stay) => eachDayOfInterval(stay)],
  ["intervalToDuration", (stay) => intervalToDuration(stay)],
  ["max", (stay) => max(stay.both)],
  ["compareDesc", (stay) => stay.both.toSorted(compareDesc)],
  ["isEqual", (stay) => isEqual(stay.start, makeStay().start)],
  ["isValid", (stay) => [isValid(stay.start), isValid(stay.unknown)]],
])("%s gives what it gives on the source, and changes nothing", (_name, read) => {
  const stay = makeStay();
  expect(read(asReadonly(stay))).toEqual(read(makeStay()));
  expect(stay).toEqual(makeStay());
});

test("format keeps the milliseconds, and follows the owner", () => {
  const stay = makeStay();
  const { start } = asReadonly(stay);
  expect(format(start, "yyyy-MM-dd HH:mm:ss.SSS")).toBe("2024-02-28 10:20:30.456");
  stay.start.setFullYear(2025);
  expect(format(start, "yyyy")).toBe("2025");
});

test("a result is the caller's, and of the source's class", () => {
  class Birthday extends Date {}
  const next = addDays(asReadonly(new Birthday(0)), 1);
  expect(next).toBeInstanceOf(Birthday);
  expect(isReadonly(next)).toBe(false);
});
