// Reads that have a library write to its own object, or that take a second look at it.
import { asReadonly, assertUnchanged, isReadonly } from "@constguard/readonly";
import * as mobx from "mobx";
import moment from "moment";
import { ReplaySubject } from "rxjs";
import { expect, test } from "vitest";
import { z } from "zod3";
import { sent } from "./support/sample.js";

test("the error of a failed safeParse is no change, and is guarded", () => {
  expect(assertUnchanged(z.string().safeParse(1), (it) => it.error!.issues.length)).toBe(1);
  const view: any = asReadonly(z.string().safeParse(1));
  expect(() => view.error.issues.pop()).toThrow("Object.error.issues");
  expect(() => ((asReadonly({}) as any)._error = 1)).toThrow("Object._error");
});

test("a ReplaySubject's values may expire during a comparison, and none may be added", () => {
  let time = 0;
  const subject = new ReplaySubject(5, 10, { now: () => time });
  subject.next("old");
  time = 20;
  expect(assertUnchanged(subject, sent)).toEqual([]);
  expect(() => assertUnchanged(subject, (it) => it.next("new"))).toThrow("ReplaySubject._buffer");
});

test.runIf("union" in Set.prototype)("a MobX Set combines with others as it does unguarded", () => {
  const [first, second, third] = [{ id: 1 }, { id: 2 }, { id: 3 }];
  const source: any = mobx.observable.set([first, second], { deep: false });
  const view: any = asReadonly(source);
  const names = "union intersection difference symmetricDifference isSubsetOf isDisjointFrom";
  const plainly = (result) => (result instanceof Set ? [...result].map(({ id }) => id) : result);
  for (const other of [new Set([third, second]), new Map([[second, 0]]), source]) {
    for (const name of names.split(" ")) {
      expect(plainly(view[name](other)), name).toEqual(plainly(source[name](other)));
    }
  }
  expect([...view.union(new Set([third, asReadonly(second)]))].map(isReadonly)).toEqual([
    false,
    true,
    true,
  ]);
  expect(view.union(view).size).toBe(2);
});

test("a write to a moment is told to use a copy, and not to exempt the date", () => {
  const view: any = asReadonly({ due: moment(0), delay: moment.duration(1) });
  for (const write of [
    () => view.due.add(1, "day"),
    () => view.due.utc(),
    () => view.delay.add(1),
  ]) {
    expect(write).toThrow(/made it so\. Change a copy\(\)\.$/);
  }
});
