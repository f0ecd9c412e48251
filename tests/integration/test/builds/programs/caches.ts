import assert from "node:assert/strict";
import { deferred, isInitialized, lazy, memoize, reset } from "@constguard/lazy";
import { asReadonly } from "@constguard/readonly";
import { refused, unhandledRejectionsOf } from "../support/observe.js";
import { Request } from "../support/request.js";

class Report {
  @lazy get rows() {
    return [];
  }
  @memoize page(number) {
    return [number];
  }
}

export const resets = {
  "reset empties a lazy value, for its owner only"() {
    let builds = 0;
    const value = lazy(() => ++builds);
    value.value;
    refused(() => reset(asReadonly(value)));
    assert.equal(value.initialized, true);
    reset(value);
    assert.deepEqual([value.initialized, value.value], [false, 2]);
  },

  "reset refuses what can have no cache"() {
    const square = (n) => n * n;
    const cached = memoize(square);
    const report = new Report();
    report.page(1);
    const wrong = [square, cached.bind(null), report.page, Report, {}, { field: lazy(square) }];
    for (const it of wrong) assert.throws(() => reset(it), /found no cache.*Pass the result/);
    assert.throws(() => reset(Report.prototype), /Pass each instance/);
    assert.equal(isInitialized(report, "page"), true);
  },

  "reset refuses a proxy that hides where the value is kept"() {
    const report = new Report();
    report.rows;
    assert.throws(() => reset(new Proxy(report, {})), /\.rows.*object behind it/);
  },

  "reset may come before the first read"() {
    class Mixed {}
    const rows = Object.getOwnPropertyDescriptor(Report.prototype, "rows");
    Object.defineProperty(Mixed.prototype, "rows", rows);
    const unread = [new Report(), new Mixed(), deferred(() => new Report()), memoize(Number)];
    for (const it of unread) assert.doesNotThrow(() => reset(it));
  },
};

function readersOf(start) {
  class Loader {
    @lazy get value() {
      return start();
    }
    @memoize load() {
      return start();
    }
    @memoize async loadAsync() {
      return start();
    }
  }
  const [loader, value, load] = [new Loader(), lazy(start), memoize(start)];
  const members = [() => loader.value, () => loader.load(), () => loader.loadAsync()];
  return [() => value.value, () => load(), ...members];
}

const failures = [() => Promise.reject("lost"), () => new Request(Promise.reject("lost"))];

export const promises = {
  async "a rejection that nobody handles is reported, once"() {
    for (const read of failures.flatMap(readersOf)) {
      assert.deepEqual(await unhandledRejectionsOf(() => [read(), read()]), ["lost"]);
    }
  },

  async "a rejection that one caller handles is not"() {
    for (const read of failures.flatMap(readersOf)) {
      const handle = () => [read(), read().catch(() => {})];
      assert.deepEqual(await unhandledRejectionsOf(handle), []);
    }
  },

  async "a cached promise keeps its class and its state"() {
    const request = new Request(Promise.resolve("body"));
    const { value } = lazy(() => request);
    assert.ok(value instanceof Request);
    assert.equal(value.cancel(), value);
    assert.deepEqual([request.isCancelled, await value], [true, "body"]);
  },

  async "a view can await a cached promise of any class"() {
    class Task extends Promise<number[]> {}
    const rows = async () => [1];
    for (const start of [rows, () => Task.resolve(rows()), () => new Request(rows())]) {
      const seen = await asReadonly(lazy(start)).value;
      assert.equal(seen[0], 1);
      refused(() => seen.push(2));
    }
  },

  "a generator is refused"() {
    assert.throws(() => memoize(async function* () {}), /use up the generator/);
    assert.throws(() => {
      class Pages {
        @memoize *all() {}
      }
      return Pages;
    }, /use up the generator/);
  },
};
