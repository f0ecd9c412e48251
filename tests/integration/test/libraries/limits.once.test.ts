// Each limit that docs/libraries.md states.
import { asReadonly, copy, isReadonly, ReadonlyError } from "@constguard/readonly";
import { isReactive, reactive, ref } from "@vue/reactivity";
import { List } from "immutable";
import * as mobx from "mobx";
import mongoose from "mongoose";
import { expect, test } from "vitest";

test("a copy is not reactive", () => {
  const mine = copy({ vue: reactive({ a: 1 }), count: ref(2), map: mobx.observable.map({ a: 3 }) });
  expect([isReactive(mine.vue), mine.count.value]).toEqual([false, 2]);
  expect(mine.map).toStrictEqual(new Map([["a", 3]]));
  expect(() => copy(mobx.observable.box(1))).toThrow(ReadonlyError);
});

test("reactions see the write of a bound action, and then that it is put back", () => {
  class Counter {
    count = 1;
    constructor() {
      mobx.makeAutoObservable(this);
    }
    raise = () => this.count++;
  }
  const counter = new Counter();
  const seen: number[] = [];
  const stop = mobx.autorun(() => seen.push(counter.count));
  expect(() => asReadonly(counter).raise()).toThrow(ReadonlyError);
  stop();
  expect(seen).toEqual([1, 2, 1]);
  expect(() => copy(counter).raise()).toThrow(ReadonlyError);
});

test("MobX's set and remove are refused in its development build only", async () => {
  const view = asReadonly(mobx.observable({ a: 1 }));
  expect(() => mobx.set(view, "a", 2)).toThrow(ReadonlyError);
  expect(() => mobx.remove(view, "a")).toThrow(ReadonlyError);

  const { default: production } = await import("mobx/dist/mobx.cjs.production.min.js");
  const state = production.observable({ a: 1 });
  production.set(asReadonly(state), "a", 2);
  expect(state.a).toBe(2);
});

test("an update of an Immutable collection is a view, and only the view sees through views", () => {
  const list = List([{ id: 1 }]);
  const view = asReadonly(list) as typeof list;
  expect([view.push({ id: 2 }), view.filter(Boolean)].map(isReadonly)).toEqual([true, false]);
  expect([view.equals(list), list.equals(view)]).toEqual([true, false]);
});

test("a Mongoose virtual is trusted, save is refused, and a subdocument's copy is plain", () => {
  const options = { autoCreate: false, autoIndex: false, bufferCommands: false };
  const part = new mongoose.Schema({ a: Number }, { _id: false });
  const schema = new mongoose.Schema({ reads: Number, part }, options);
  schema.virtual("next").get(function () {
    return ++this.reads!;
  });
  const view: any = asReadonly(new (mongoose.model("Page", schema))({ reads: 0, part: { a: 1 } }));
  expect([view.next, view.reads]).toEqual([1, 1]);
  for (const name of ["save", "validate", "populate"]) {
    expect(() => view[name]()).toThrow(ReadonlyError);
  }
  expect(copy(view.part)).toStrictEqual({ a: 1 });
});
