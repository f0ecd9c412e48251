import { EventEmitter } from "node:events";
import { asReadonly, assertUnchanged, isReadonly, nonmutating } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { refusal } from "./support.js";

class Pool extends EventEmitter {
  idle = [{ isBusy: false }];
  take() {
    const client = this.idle.pop()!;
    client.isBusy = true;
    return client;
  }
}

class Repository {
  queries = 0;
  pool = new Pool();
  @nonmutating run(action) {
    return action(this);
  }
}

describe("a comparison", () => {
  test("leaves every change, if one is in an emitter", () => {
    const repository = new Repository();
    const { message } = refusal(() => repository.run((it) => [it.queries++, it.pool.take()]));
    expect(message).toMatch(/The changes stay: Repository\.pool\.idle.* an event emitter/);
    expect([repository.queries, repository.pool.idle]).toEqual([1, []]);
  });

  test("leaves a change behind an emitter, though a shorter way leads to it", () => {
    const pool = new Pool();
    const [client] = pool.idle;
    const error = refusal(() => assertUnchanged({ client, pool }, () => (client.isBusy = true)));
    expect([error.path, client.isBusy]).toEqual(["Object.client.isBusy", true]);
  });

  test("puts back the changes beside an emitter, even one that knows its owner", () => {
    const repository = new Repository();
    Object.assign(repository.pool, { owner: repository });
    expect(refusal(() => repository.run((it) => it.queries++)).message).toContain("put back");
    expect(repository.queries).toBe(0);
  });

  test.each([
    ["an EventEmitter", () => new EventEmitter()],
    ["an EventTarget", () => new EventTarget()],
    ["a plain object with on and emit", () => ({ on() {}, emit() {} })],
  ])("leaves a change to %s that is itself compared", (_name, make) => {
    const emitter = Object.assign(make(), { count: 0 });
    expect(refusal(() => assertUnchanged(emitter, (it) => it.count++)).message).toContain(
      "The change stays",
    );
    expect(emitter.count).toBe(1);
  });

  test("does not take away the callback of a library's promise", () => {
    class Future {
      callbacks: unknown[] = [];
      then(callback) {
        this.callbacks.push(callback);
      }
    }
    const job = { done: new Future() };
    const { message } = refusal(() => assertUnchanged(job, ({ done }) => done.then(() => {})));
    expect([message, job.done.callbacks.length]).toEqual([expect.stringContaining("promise"), 1]);
  });

  test("does not take away a listener", () => {
    const repository = new Repository();
    refusal(() => repository.run(({ pool }) => pool.on("drain", () => {})));
    expect(repository.pool.listenerCount("drain")).toBe(1);
  });
});

describe("a watched call", () => {
  class Gauge extends EventEmitter {
    level = 0;
    marks = [1];
    last: unknown;
    raise = () => {
      this.last = this.marks;
      this.emit("level", ++this.level);
    };
  }

  test("leaves what an emitter's listeners have heard of, with no view in it", () => {
    const gauge = new Gauge();
    let heard;
    gauge.on("level", (level) => (heard = level));
    const error = refusal(() => asReadonly(gauge).raise());
    expect([error.code, gauge.level, heard, isReadonly(gauge.last)]).toEqual([
      "readonly",
      1,
      1,
      false,
    ]);
    expect(error.stack).toMatch(
      /What the call changed stays: Gauge\.level is in or behind an event/,
    );
  });

  test("leaves a pool that it could not guard with a view", () => {
    class Frozen {
      pool = new Pool();
      take = () => this.pool.take();
    }
    const frozen = Object.freeze(new Frozen());
    expect(refusal(() => asReadonly(frozen).take()).message).toContain("stays");
    expect(frozen.pool.idle).toEqual([]);
  });
});

describe("search parameters", () => {
  const href = "https://example.com/?name=a%20b&draft";

  test.each([
    ["before", (url) => [url, url.searchParams]],
    ["after", (url) => [url.searchParams, url]],
  ])("get their spelling back from a URL that is compared %s them", (_name, valueFor) => {
    const url = new URL(href);
    refusal(() => assertUnchanged(valueFor(url), () => url.searchParams.delete("draft")));
    expect(url.href).toBe(href);
  });

  test("are put back without their URL if they have only one spelling", () => {
    const url = new URL("https://example.com/?page=2&sort=name");
    refusal(() => assertUnchanged(url.searchParams, (it) => it.delete("page")));
    expect(url.search).toBe("?page=2&sort=name");
  });

  test("are otherwise left as they were written", () => {
    const { searchParams } = new URL(href);
    const error = refusal(() => assertUnchanged(searchParams, (it) => it.delete("draft")));
    expect(error.message).toMatch(/The change stays: .* may belong to a URL/);
    expect(searchParams.has("draft")).toBe(false);
  });
});
