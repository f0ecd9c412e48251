import { isInitialized, lazy, memoize, reset } from "@constguard/lazy";
import { describe, expect, test } from "vitest";
import { manualJob } from "./support.js";

const member = (owner, key, read) => ({
  read,
  reset: () => reset(owner, key),
  isFilled: () => isInitialized(owner, key),
});

function host(start, options = undefined) {
  class Host {
    @lazy(options) get value() {
      return start();
    }
    @memoize load() {
      return start();
    }
    @memoize({ max: 2 }) async loadAsync() {
      return start();
    }
  }
  return new Host();
}

const kinds = {
  "lazy()"(start) {
    const it = lazy(start);
    return { read: () => it.value, reset: () => it.reset(), isFilled: () => it.initialized };
  },
  "@lazy"(start, it = host(start)) {
    return member(it, "value", () => it.value);
  },
  "@lazy with dependsOn"(start, it = host(start, { dependsOn: () => [1] })) {
    return member(it, "value", () => it.value);
  },
  "@memoize"(start, it = host(start)) {
    return member(it, "load", () => it.load(1));
  },
  "@memoize async"(start, it = host(start)) {
    return member(it, "loadAsync", () => it.loadAsync(it, 1));
  },
};

describe.each(Object.entries(kinds))("a promise from %s", (_, make) => {
  const setUp = (job = manualJob()) => ({ ...job, ...make(job.start) });

  test("is the same for every caller, pending or fulfilled", async () => {
    const { read, calls } = setUp();
    const first = read();
    expect(read()).toBe(first);
    calls[0].resolve("done");
    expect(await first).toBe("done");
    expect(read()).toBe(first);
  });

  test("is dropped before the caller's catch runs", async () => {
    const { read, calls, isFilled } = setUp();
    const retried = read().catch(() => {
      expect(isFilled()).toBe(false);
      const second = read();
      calls[1].resolve("second");
      return second;
    });
    calls[0].reject(new Error("first"));
    expect(await retried).toBe("second");
    expect([await read(), calls.length]).toEqual(["second", 2]);
  });

  test("does not come back after a reset", async () => {
    const { read, calls, reset, isFilled } = setUp();
    const old = read();
    reset();
    calls[0].resolve("old");
    expect([await old, isFilled()]).toEqual(["old", false]);
    expect(read()).not.toBe(old);
  });

  test.each(["resolve", "reject"])("leaves a newer one alone on a late %s", async (settle) => {
    const { read, calls, reset } = setUp();
    const old = read();
    reset();
    const fresh = read();
    calls[0][settle]("old");
    await Promise.allSettled([old]);
    expect(read()).toBe(fresh);
  });
});

test("a promise that max has dropped leaves its successor alone", async () => {
  const { calls, start } = manualJob();
  const load = memoize(start, { max: 1 });
  const [old, , fresh] = [load("a"), load("b"), load("a")];
  calls[0].reject(new Error("old"));
  await expect(old).rejects.toThrow("old");
  expect(load("a")).toBe(fresh);
});

test("an async factory that needs itself rejects, and is not cached", async () => {
  const value = lazy(async () => value.value);
  await expect(value.value).rejects.toThrow("A lazy value needs itself");
  expect(value.initialized).toBe(false);
});

test("a returned promise keeps its extras, and a thenable is not started", () => {
  const promise = Object.assign(Promise.resolve(), { cancel() {} });
  const query = { then: () => expect.unreachable() };
  expect(lazy(() => promise).value.cancel).toBe(promise.cancel);
  expect(lazy(() => query).value).toBe(query);
});

test("an async function's rejection that nobody handles is still reported", async () => {
  const listeners = process.listeners("unhandledRejection");
  process.removeAllListeners("unhandledRejection");
  try {
    const reported = new Promise((resolve) => process.once("unhandledRejection", resolve));
    memoize(async () => Promise.reject("lost"))();
    expect(await reported).toBe("lost");
  } finally {
    for (const listener of listeners) process.on("unhandledRejection", listener);
  }
});
