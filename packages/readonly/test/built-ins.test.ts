import { isReadonly, mutable } from "@constguard/readonly";
import { createHash } from "node:crypto";
import { inspect, isDeepStrictEqual, types } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { refusal, viewOf, type Row } from "./support.js";
import { suite, tagOf } from "./built-in-suite.js";

class Deadline extends Date {
  notes = ["soon"];
  get year() {
    return this.getUTCFullYear();
  }
  toJSON() {
    return `by ${super.toJSON()}`;
  }
  postpone() {
    super.setTime(0);
  }
}

for (const [name, make] of Object.entries({
  Date: () => new Date(1234),
  "a Date from another realm": () => runInNewContext("new Date(1234)"),
  "a subclass of Date": () => new Deadline(1234),
})) {
  suite(
    name,
    make,
    [
      (it) => [+it, `${it}`, it + "", JSON.stringify(it), it.getUTCMilliseconds(), it.year],
      (it) => [new Date(it).getTime(), types.isDate(it), tagOf(it), Object.keys(it), inspect(it)],
      (it, own) => [isDeepStrictEqual(it, own), it.constructor === own.constructor],
      (it, own) => (own.setTime(9), [it.getTime(), +new Date(it)]),
      (it) => new Intl.DateTimeFormat("en", { timeZone: "UTC" }).format(it),
    ],
    [(it) => it.setUTCHours(5), (it) => (it.getTime = null)],
  );
}
suite(
  "a subclass of Date, in its own members",
  () => new Deadline(1234),
  [(it) => it.notes[0]],
  [(it) => it.postpone(), (it) => it.notes.pop(), (it) => (it.notes = [])],
);

suite(
  "RegExp",
  () => /(?<vowel>[ae])/g,
  [
    (it) => [it.source, it.flags, `${it}`, tagOf(it), new RegExp(it).global],
    (it) => ["tea".match(it), "tea".split(it), "tea".search(it), "tea".replaceAll(it, "_")],
    (it) => [..."tea".matchAll(it)].map((match) => match.groups!.vowel),
    (it) => [1, 2, 3, 4].map(() => [it.exec("tea")?.index, it.lastIndex]),
    (it, own) => (it.test("tea"), (own.lastIndex = 9), it.test("tea")),
  ],
  [(it) => (it.lastIndex = 2), (it) => it.compile("b")],
);

test("matching leaves the owner's lastIndex alone", () => {
  const pattern = /a/g;
  expect([viewOf(pattern).test("a"), pattern.lastIndex]).toEqual([true, 0]);
});

const failure = new RangeError("too far");
suite(
  "Error",
  () => Object.assign(new RangeError("too far", { cause: { n: 1 } }), { stack: failure.stack }),
  [(it) => [it.message, it.name, it.stack, `${it}`, tagOf(it), it instanceof RangeError]],
  [(it) => (it.message = ""), (it) => it.cause.n++],
);
suite(
  "DOMException",
  () => new DOMException("gone", "AbortError"),
  [(it) => [it.name, it.message, it.code, tagOf(it)]],
  [(it) => (it.x = 1)],
  (it) => it.x,
);

for (const value of ["tea", 1.5, true]) {
  suite(
    `a boxed ${typeof value}`,
    () => Object(value),
    [
      (it) => [
        `${it}`,
        it.valueOf(),
        JSON.stringify(it),
        tagOf(it),
        { ...it },
        it.at?.(1),
        it.toFixed?.(2),
      ],
    ],
    [(it) => (it.x = 1)],
  );
}
suite(
  "a boxed bigint and symbol",
  () => [Object(2n), Object(Symbol.iterator)],
  [(it) => [it[0] + 1n, it[1].description, it[1].toString()]],
  [(it) => (it[0].x = 1)],
);

suite(
  "URL",
  () => new URL("https://example.com/a?x=1&x=2"),
  [
    (it) => [
      it.href,
      `${it}`,
      JSON.stringify(it),
      new URL("b", it).href,
      it.searchParams.getAll("x").sort(),
      [...it.searchParams],
      `${new URLSearchParams(it.searchParams)}`,
    ],
  ],
  [
    (it) => (it.hash = "b"),
    (it) => it.searchParams.delete("x"),
    (it) => it.searchParams.forEach((_: any, key: any, all: any) => all.delete(key)),
  ],
  String,
);
suite(
  "Headers",
  () => new Headers({ a: "1" }),
  [(it) => [it.get("a"), [...it], [...new Headers(it).keys()]]],
  [(it) => it.append("a", "2")],
  (it) => [...it],
);
suite(
  "Blob",
  () => new File(["tea"], "menu.txt"),
  [
    async (it) => [
      it.size,
      it.name,
      await it.slice(1).text(),
      [...new Uint8Array(await it.arrayBuffer())],
    ],
  ],
  [(it) => (it.x = 1)],
  (it) => it.x,
);
suite(
  "Intl",
  () => [
    new Intl.NumberFormat("de"),
    new Intl.DateTimeFormat("en", { timeZone: "UTC" }),
    new Intl.Collator("en"),
    new Intl.Segmenter("en"),
    new Intl.Locale("en"),
  ],
  [
    (it) => [
      it[0].format(1e4),
      it[1].formatToParts(viewOf(new Date(0))).reverse(),
      ["b", "A"].sort(it[2].compare),
      [...it[3].segment("ab")].length,
      it[4].maximize().region,
    ],
  ],
  [(it) => (it[0].x = 1)],
  (it) => it[0].x,
);

describe("AbortSignal", () => {
  test("can be listened to, and its event leads only to views", () => {
    const controller = new AbortController();
    const view = viewOf(controller.signal);
    const heard: unknown[] = [];
    const removed = () => heard.push("removed");
    view.addEventListener("abort", (event: any) => heard.push(event.type, event.target === view));
    view.addEventListener("abort", removed);
    view.removeEventListener("abort", removed);
    view.throwIfAborted();
    controller.abort({ n: 1 });
    expect([...heard, view.aborted, isReadonly(view.reason)]).toEqual(["abort", true, true, true]);
    expect(() => view.throwIfAborted()).toThrow();
    refusal(() => view.dispatchEvent(new Event("abort")));
  });
});

describe("Promise", () => {
  test("guards its value by every route", async () => {
    const view = viewOf(Promise.resolve({}));
    const values = [
      view,
      view.then(),
      view.catch(() => 0),
      view.finally(() => 0),
      Promise.resolve(view),
    ];
    expect((await Promise.all(values)).map(isReadonly)).toEqual([true, true, true, true, true]);
    expect(isReadonly(await view.then(() => ({})))).toBe(false);
  });

  test("guards its reason", async () => {
    const reason = await viewOf(Promise.reject(failure))
      .then()
      .catch((error: unknown) => error);
    expect([isReadonly(reason), reason instanceof RangeError]).toEqual([true, true]);
  });
});

describe("iterators", () => {
  function* numbers() {
    yield { n: 1 };
  }
  async function* later() {
    yield { n: 1 };
  }

  test.each([
    numbers,
    later,
    () => [1].values(),
    () => new URLSearchParams("a").keys(),
    () => viewOf([1]).values(),
  ])("a stored %o is not used up", async (make) => {
    const stored = make();
    expect(refusal(() => viewOf({ stored }).stored.next()).code).toBe("stored-iterator");
    expect((await stored.next()).done).toBe(false);
  });

  test("one from a getter is the caller's, and yields views", async () => {
    const view = viewOf({
      get now() {
        return numbers();
      },
      get later() {
        return later();
      },
    });
    const items = [...view.now];
    for await (const item of view.later) items.push(item);
    expect(items.map(isReadonly)).toEqual([true, true]);
  });

  test.runIf("Iterator" in globalThis)("have helpers", () => {
    const view = viewOf({ list: [{}], map: new Map([[1, {}]]), stored: numbers() });
    expect([...view.list.values().take(1), ...view.map.values().toArray()].map(isReadonly)).toEqual(
      [true, true],
    );
    refusal(() => view.stored.toArray());
  });
});

describe("hidden state", () => {
  test.each<[string, () => object, Row[1]]>([
    ["ReadableStream", () => new ReadableStream(), (it) => it.getReader()],
    ["ReadableStream", () => new ReadableStream(), (it) => it.locked],
    ["Memory", () => new WebAssembly.Memory({ initial: 0 }), (it) => it.grow(1)],
    ["FinalizationRegistry", () => new FinalizationRegistry(() => {}), (it) => it.unregister({})],
    ["Hash", () => createHash("sha256"), (it) => it.update("a")],
  ])("of a %s is named, with the fix", (name, make, use) => {
    const error = refusal(() => use(viewOf({ held: make() }).held));
    expect(error.code).toBe("hidden-state");
    expect(error.message).toMatch(RegExp(`${name} keeps hidden state.*defineGuard.*@mutable`));
  });

  test("is usable in a @mutable field", () => {
    class Feed {
      @mutable stream = new ReadableStream();
    }
    expect(viewOf(new Feed()).stream.locked).toBe(false);
  });

  test("a user's class that has a built-in's name is an ordinary class", () => {
    class Map {
      tiles = [1];
      area() {
        return this.tiles.length;
      }
    }
    class Event {
      describe() {
        return "party";
      }
    }
    expect([viewOf(new Map()).area(), viewOf(new Event()).describe()]).toEqual([1, "party"]);
  });
});
