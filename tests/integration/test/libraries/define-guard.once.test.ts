import { asReadonly, copy, defineGuard, isReadonly, ReadonlyError } from "@constguard/readonly";
import { DayOfWeek, LocalDate } from "@js-joda/core";
import { ObjectId } from "bson";
import { buildSchema, graphqlSync, GraphQLSchema } from "graphql";
import moment from "moment";
import { Range } from "semver";
import { BehaviorSubject } from "rxjs";
import { expect, test } from "vitest";

test("one line lets semver fill its cache, also for a view that is already there", () => {
  const view = asReadonly(new Range("^1.2.0"));
  expect(() => view.toString()).toThrow('defineGuard(Range, { mutable: ["formatted"] })');
  defineGuard(Range, { mutable: ["formatted"] });
  expect([view.toString(), view.test("1.3.0")]).toEqual([">=1.2.0 <2.0.0-0", true]);
  expect(() => (view.set as unknown[]).pop()).toThrow(ReadonlyError);
});

test("one line lets graphql run a schema", () => {
  const view = asReadonly({ schema: buildSchema("type Query { hello: String }") });
  const run = () => graphqlSync({ ...view, source: "{ hello }", rootValue: { hello: "hi" } });
  expect(run).toThrow('defineGuard(GraphQLSchema, { mutable: ["__validationErrors"] })');
  defineGuard(GraphQLSchema, { mutable: true });
  expect(run()).toEqual({ data: { hello: "hi" } });
});

test("one line keeps the identity of js-joda's constants", () => {
  const view = asReadonly({ day: DayOfWeek.MONDAY, date: LocalDate.of(2024, 1, 1) });
  expect(view.day.equals(DayOfWeek.MONDAY)).toBe(false);
  defineGuard(DayOfWeek, { mutable: true });
  expect(view.day.equals(DayOfWeek.MONDAY)).toBe(true);
  expect(view.date.dayOfWeek()).toBe(view.day);
  expect(copy(view).day).toBe(DayOfWeek.MONDAY);
});

test("a user's line wins over the table", () => {
  class Id extends ObjectId {}
  class Signal extends BehaviorSubject<number> {}
  defineGuard(Id, { readers: ["toHexString"] });
  defineGuard(Signal, { mutable: true });
  const view = asReadonly({ id: new Id(), other: new ObjectId(), signal: new Signal(1) });
  expect([isReadonly(view.id), isReadonly(view.other)]).toEqual([true, false]);
  expect(view.id.toHexString()).toHaveLength(24);
  expect(() => view.id.getTimestamp()).toThrow(/does not list it/);
  view.signal.next(2);
  expect(view.signal.value).toBe(2);
});

test("a user's fields add to those of the table", () => {
  const view: any = asReadonly(moment.utc(0));
  defineGuard(view.constructor, { mutable: ["note"] });
  view.note = "mine";
  expect([view.note, view.format("YYYY")]).toEqual(["mine", "1970"]);
});
