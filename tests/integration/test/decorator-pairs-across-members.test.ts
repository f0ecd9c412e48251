// Each class decorator, with each member decorator inside it.
import { invariant } from "@constguard/invariant";
import { isInitialized, lazy, memoize, reset } from "@constguard/lazy";
import {
  asReadonly,
  guarded,
  isReadonly,
  mutable,
  nonmutating,
  readonly,
  readonlyArgs,
  ReadonlyError,
  same,
} from "@constguard/readonly";
import { describe, expect, test } from "vitest";

const onClass = {
  readonly,
  mutable,
  guarded,
  strict: guarded({ strict: true }),
  invariant: invariant((self) => self.summary.length === 1 && self.peek().length === 0),
};

describe.each(Object.entries(onClass))("in a %s class", (name, decorator) => {
  @decorator
  class Target {
    items = [];
    @readonly accessor fixed = [];
    @mutable hits = 0;
    @readonly peek() {
      return this.items;
    }
    @mutable grow() {
      this.grown = true;
    }
    @readonlyArgs @readonly accepts(list) {
      return isReadonly(list);
    }
    @lazy get summary() {
      return [this.items];
    }
    @memoize page(number) {
      return [number];
    }
    @memoize @readonly safePage(number) {
      return [number];
    }
    @nonmutating report() {
      this.hits++;
      this.grow();
      return [this.summary, this.page(1), this.peek(), this.fixed].flat(2);
    }
    @nonmutating spoil() {
      this.page(2);
      this.items.push(1);
    }
    @lazy static get table() {
      return [];
    }
    @memoize static of(size) {
      return [size];
    }
  }

  test("@readonly, @mutable and @readonlyArgs members work", () => {
    const view = asReadonly(new Target());
    expect(() => view.fixed.push(1)).toThrow(ReadonlyError);
    expect(() => view.peek().push(1)).toThrow(ReadonlyError);
    view.grow();
    expect([++view.hits, view.grown, view.accepts([])]).toEqual([1, true, true]);
  });

  test("@nonmutating members can use all the others", () => {
    const target = new Target();
    expect([target.report(), asReadonly(target).report()]).toEqual([[1], [1]]);
    expect([target.hits, target.grown]).toEqual([2, true]);
    expect(() => target.spoil()).toThrow("Target.spoil() changed Target.items[0]");
    expect(target.items).toEqual([]);
  });

  test("@lazy works, and can be reset", () => {
    const target = new Target();
    const first = target.summary;
    expect(same(asReadonly(target).summary, first)).toBe(true);
    expect(isReadonly(first)).toBe(name === "readonly");
    reset(target, "summary");
    expect(same(target.summary, first)).toBe(false);
  });

  test("@memoize works, but does not excuse a method from strict", () => {
    const target = new Target();
    const view = asReadonly(target);
    expect(same(view.safePage(1), target.safePage(1))).toBe(true);
    if (name === "strict") expect(() => view.page(1)).toThrow("Mark the method @readonly");
    else expect(same(view.page(1), target.page(1))).toBe(true);
  });

  test("static caches work", () => {
    expect(Target.table).toBe(Target.table);
    expect(Target.of(1)).toBe(Target.of(1));
    reset(Target, "table");
    expect(["table", "of"].map((key) => isInitialized(Target, key))).toEqual([false, true]);
  });
});

test("callers of an async @memoize method share one promise under @invariant, and can retry", async () => {
  let tries = 0;
  @invariant(() => true)
  class Client {
    @memoize async load() {
      if (!tries++) throw new Error("offline");
      return tries;
    }
  }
  const client = new Client();
  const first = client.load();
  expect(client.load()).toBe(first);
  expect(await first.catch(() => client.load())).toBe(2);
  expect(client.load()).toBe(client.load());
});
