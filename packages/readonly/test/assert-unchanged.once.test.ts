import { asReadonly, assertUnchanged, borrow, configure, defineGuard } from "@constguard/readonly";
import { createHash, randomFillSync } from "node:crypto";
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { refusal, stateOf, violationsOf } from "./support.js";

const mark = Symbol("mark");

describe("correct code", () => {
  test("gets the value itself, and the caller gets the result itself", () => {
    const [value, result] = [{ list: [1] }, {}];
    expect(assertUnchanged(value, (it) => it === value && result)).toBe(result);
    expect(assertUnchanged(3, (it) => it + 1)).toBe(4);
    expect(assertUnchanged(value, structuredClone)).toEqual(value);
  });

  test("hands bytes to native code", async () => {
    const file = { bytes: new Uint8Array([0, 255, 128]) };
    const digest = (it) => createHash("sha1").update(it.bytes).digest("hex");
    expect(assertUnchanged(file, digest)).toBe(digest(file));
    for (const Body of [Response, Blob] as any[]) {
      const read = ({ bytes }) => new Body(Body === Blob ? [bytes] : bytes).arrayBuffer();
      expect(new Uint8Array(await assertUnchanged(file, read))).toEqual(file.bytes);
    }
  });

  test("may read the platform's objects, which fill caches of their own", () => {
    const value = {
      url: new URL("https://example.com/?a=1"),
      headers: new Headers({ b: "1", a: "2" }),
      error: new Error("no"),
      signal: new AbortController().signal,
      promise: Promise.resolve(),
      words: /\w+/g,
    };
    const read = (it) => {
      it.promise.then(() => {});
      const stack = typeof it.error.stack;
      return [it.url.searchParams.get("a"), [...it.headers][0], stack, "a b".match(it.words)];
    };
    expect(assertUnchanged(value, read)).toEqual(["1", ["a", "2"], "string", ["a", "b"]]);
  });

  test("has none of its getters run", () => {
    let reads = 0;
    const list = Object.defineProperty([], 0, { get: () => reads++ });
    class Sensor {
      list = list;
      get level() {
        return reads++;
      }
    }
    assertUnchanged(Object.defineProperty(new Sensor(), "own", { get: () => reads++ }), () => {});
    expect(reads).toBe(0);
  });

  test("may hold what cannot be read", () => {
    const { proxy: revoked, revoke } = Proxy.revocable({}, {});
    revoke();
    const fail = () => {
      throw new Error("no");
    };
    const value = {
      revoked,
      hostile: new Proxy({}, { ownKeys: fail, get: fail }),
      wrappedMap: new Proxy(new Map(), {}),
      notAMap: Object.create(Map.prototype),
      ended: borrow({}, (view) => view),
    };
    expect(assertUnchanged(value, () => [revoked]).length).toBe(1);
    expect(assertUnchanged(value, () => revoked) === revoked).toBe(true);
    expect(violationsOf(() => assertUnchanged(value, () => {}))).toEqual([]);
  });

  test("keeps its own error", () => {
    const error = new RangeError("mine");
    expect(() =>
      assertUnchanged({}, () => {
        throw error;
      }),
    ).toThrow(error);
  });
});

describe("a change is found and put back", () => {
  const holed = () => Object.assign([1], { 2: 3 });
  const inherits = () => Object.create({ list: [] });
  test.each<[string, () => unknown, (part: any) => unknown, string]>([
    ["a value", () => ({ a: 1 }), (it) => it.a++, "set Object.part.a"],
    ["zero's sign", () => ({ a: 0 }), (it) => (it.a = -0), "set Object.part.a"],
    ["an equal object", () => ({ a: {} }), (it) => (it.a = {}), "set Object.part.a"],
    ["a new key", () => ({}), (it) => (it.a = undefined), "set Object.part.a"],
    ["a first key", () => ({ a: 1, b: 2 }), (it) => delete it.a, "delete Object.part.a"],
    ["key order", () => ({ a: 1, b: 2 }), (it) => delete it.a && (it.a = 1), "reorder Object.part"],
    ["a symbol", () => new Map(), (it) => (it[mark] = 1), "set Object.part[mark]"],
    [
      "an attribute",
      () => ({ a: 1 }),
      (it) => Object.defineProperty(it, "a", { enumerable: false }),
      "define Object.part.a",
    ],
    [
      "a prototype",
      () => ({}),
      (it) => Object.setPrototypeOf(it, null),
      "call setPrototypeOf() Object.part",
    ],
    ["inherited data", inherits, (it) => it.list.push(1), "set Object.part.list[0]"],
    ["a push", () => [1], (it) => it.push(2), "set Object.part[1]"],
    ["a pop", () => [1, 2], (it) => it.pop(), "delete Object.part[1]"],
    ["a length", () => [1], (it) => (it.length = 9), "set Object.part.length"],
    ["a hole", holed, (it) => (it[1] = undefined), "set Object.part[1]"],
    ["a Map", () => new Map([[1, 2]]), (it) => it.set(1, 3), "change Object.part"],
    [
      "a Map's value",
      () => new Map([[1, [2]]]),
      (it) => it.get(1)[0]++,
      "set Object.part.get(…)[0]",
    ],
    [
      "a Map's key",
      () => new Map([[[1], 2]]),
      (it) => [...it][0][0][0]++,
      "set Object.part.keys()[0]",
    ],
    [
      "a Set's member",
      () => new Set([[1]]),
      (it) => [...it][0][0]++,
      "set Object.part.values()[0]",
    ],
    [
      "a Set's order",
      () => new Set([1, 2]),
      (it) => it.delete(1) && it.add(1),
      "change Object.part",
    ],
    [
      "another realm's Map",
      () => runInNewContext("new Map()"),
      (it) => it.set(1),
      "change Object.part",
    ],
    ["a Date", () => new Date(0), (it) => it.setTime(5), "change Object.part"],
    ["a URL", () => new URL("a://b/"), (it) => it.searchParams.set("c", 1), "change Object.part"],
    ["Headers", () => new Headers(), (it) => it.set("a", "1"), "change Object.part"],
    ["a match's position", () => /a/g, (it) => it.test("a"), "set Object.part.lastIndex"],
    ["an element", () => new Float64Array(99), (it) => (it[98] = 1), "set Object.part[98]"],
    ["a typed array's name", () => new Uint8Array(1), (it) => (it.a = 1), "set Object.part.a"],
    ["a Buffer", () => Buffer.from("ab"), (it) => it.write("c", 1), "set Object.part[1]"],
    [
      "a buffer",
      () => new ArrayBuffer(2),
      (it) => new Uint8Array(it).fill(1),
      "change Object.part",
    ],
    [
      "a DataView",
      () => new DataView(new ArrayBuffer(2)),
      (it) => it.setInt8(1, 1),
      "change Object.part",
    ],
  ])("%s", (_name, make, write, wanted) => {
    const value = { part: make() };
    const before = stateOf(value);
    const error = refusal(() => assertUnchanged(value, ({ part }) => write(part)));
    expect([error.code, `${error.operation} ${error.path}`]).toEqual(["changed", wanted]);
    expect(error.message).toMatch(/(It was|They were) put back/);
    expect(stateOf(value)).toBe(before);
  });

  test("by native code, in many bytes", () => {
    const bytes = new Uint8Array(20_000_001);
    const error = refusal(() => assertUnchanged(bytes, (it) => randomFillSync(it, 19_999_969)));
    expect(error.path).toMatch(/^Uint8Array\[199999\d\d]$/);
    expect(bytes.subarray(-32)).toEqual(new Uint8Array(32));
  });

  test("behind a view", () => {
    const source = { count: 0 };
    const error = refusal(() => assertUnchanged([asReadonly(source)], () => source.count++));
    expect([error.path, source.count]).toEqual(["Array[0].count", 0]);
  });

  test("at the end of a chain 200,000 deep that is also a ring", () => {
    const last: any = { count: 0 };
    let first = last;
    for (let depth = 0; depth < 200_000; depth++) first = { next: first };
    last.next = first;
    expect(refusal(() => assertUnchanged(first, () => last.count++)).path).toMatch(/^….*\.count$/);
    expect(last.count).toBe(0);
  });

  test.each([
    [new Map([[1, 1]]), (it) => it.set(1, 2).set(2, 2)],
    [new Set([1]), (it) => it.add(2)],
  ])("without restarting a loop over the collection", (collection, write) => {
    const keys = collection.keys();
    keys.next();
    refusal(() => assertUnchanged(collection, write));
    expect([...keys]).toEqual([]);
  });

  test("and nothing else is touched", () => {
    const writes: unknown[] = [];
    const source = { a: 1, b: 2, c: 3 };
    const logged = new Proxy(source, {
      defineProperty: (it, key, to) => writes.push(key) > 0 && Reflect.defineProperty(it, key, to),
    });
    refusal(() => assertUnchanged(logged, () => source.b++));
    expect(writes).toEqual(["b"]);
  });
});

describe("the error", () => {
  test("lists the first few paths, and has what was thrown as its cause", () => {
    const cause = new Error("halfway");
    const error = refusal(() =>
      assertUnchanged([0, 0, 0, 0, 0, 0, 0], (it) => {
        it.fill(1);
        throw cause;
      }),
    );
    expect(error.message).toContain(
      "assertUnchanged() changed Array[0], Array[1], Array[2], Array[3], Array[4] and 2 more.",
    );
    expect(error.cause).toBe(cause);
    expect(error.stack!.split("\n")[1]).toContain("assert-unchanged.once.test.ts");
  });

  test.each<[string, () => unknown, (part: any) => unknown]>([
    ["a freeze", () => ({ a: 1 }), Object.freeze],
    ["a fixed key", () => [], (it) => Object.defineProperty(it, 0, { value: 1 })],
    ["a transfer", () => new ArrayBuffer(1), (it) => structuredClone(it, { transfer: [it] })],
    ["a used body", () => new Response("a"), (it) => void it.text()],
  ])("says that %s stays, and the rest is put back", (_name, make, write) => {
    const value = { part: make(), count: 0 };
    const error = refusal(() => assertUnchanged(value, (it) => [it.count++, write(it.part)]));
    expect(error.message).toMatch(/The change to Object\.part.* cannot be put back, and stays/);
    expect(value.count).toBe(0);
  });

  test("reports a revoked proxy", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    expect(refusal(() => assertUnchanged([proxy], revoke)).operation).toBe("revoke");
  });

  test("is a TypeError without a function", () => {
    expect(() => assertUnchanged({}, 3 as never)).toThrow("assertUnchanged() needs a function.");
  });
});

describe("a promise", () => {
  const writeLater = async (it) => {
    await null;
    it.count++;
  };

  test("is compared when it settles, and nothing is put back", async () => {
    const value = { count: 0 };
    await expect(assertUnchanged(value, async () => 3)).resolves.toBe(3);
    await expect(assertUnchanged(value, writeLater)).rejects.toMatchObject({ code: "changed" });
    const failing = (it) => writeLater(it).then(() => Promise.reject("mine"));
    await expect(assertUnchanged(value, failing)).rejects.toMatchObject({ cause: "mine" });
    await expect(assertUnchanged(value, () => Promise.reject("mine"))).rejects.toBe("mine");
    expect(value.count).toBe(2);
  });

  test("leaves another task's write, and says that it may be one", async () => {
    const value = { count: 0, mine: 0 };
    const pending = assertUnchanged(value, async (it) => it.mine++);
    value.count++;
    await expect(pending).rejects.toThrow("The changes stay, as another task may have made them");
    expect(value).toEqual({ count: 1, mine: 1 });
  });

  test("outlasts the comparison that it began in", async () => {
    const value = { count: 0 };
    const [pending] = assertUnchanged(value, () => [assertUnchanged(value, writeLater)]);
    await expect(pending).rejects.toMatchObject({ path: "Object.count" });
  });
});

test("what defineGuard exempts is skipped", () => {
  class Cache {
    hits = 0;
    size = 0;
  }
  class Logger {
    lines = 0;
  }
  defineGuard(Cache, { mutable: ["hits"] });
  defineGuard(Logger, { mutable: true });
  const value = { cache: new Cache(), logger: new Logger() };
  assertUnchanged(value, (it) => [it.cache.hits++, it.logger.lines++]);
  expect(refusal(() => assertUnchanged(value, (it) => it.cache.size++)).path).toBe(
    "Object.cache.size",
  );
  expect(value).toMatchObject({ cache: { hits: 1 }, logger: { lines: 1 } });
});

test("warn mode keeps the changes and reports them once", () => {
  const value = { a: 0, b: 0 };
  const reported = violationsOf(() =>
    expect(assertUnchanged(value, (it) => ++it.a + ++it.b)).toBe(2),
  );
  expect(reported.map(({ path }) => path)).toEqual(["Object.a"]);
  expect(reported[0].message).toContain("Object.a, Object.b. The changes stay.");
  expect(value).toEqual({ a: 1, b: 1 });
});

test("off mode records nothing", () => {
  configure({ mode: "off" });
  const ownKeys = vi.fn(Reflect.ownKeys);
  expect(assertUnchanged(new Proxy({ a: 0 }, { ownKeys }), (it) => ++it.a)).toBe(1);
  expect(ownKeys).not.toHaveBeenCalled();
});
