import { copy, isReadonly, mutable, readonly } from "@constguard/readonly";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

class Line {
  constructor(public parts = [1]) {}
}
class Tally extends Map {
  unit = { name: "kg" };
}

describe("copy", () => {
  test.each<[string, () => unknown]>([
    ["plain data", () => ({ a: [1, { b: 2 }], [Symbol.for("s")]: {}, none: Object.create(null) })],
    ["a sparse array", () => Object.assign(Array(5), { 1: {}, extra: {} })],
    ["an instance", () => new Line()],
    ["collections", () => [new Tally([[{}, {}]]), new Set([{}]), new WeakRef(Line)]],
    ["a Date and a RegExp", () => [new Date(1234), Object.assign(/a/gy, { lastIndex: 2 })]],
    [
      "errors",
      () => [new RangeError("far", { cause: {} }), new DOMException("gone", "AbortError")],
    ],
    ["boxed values", () => ["ab", 1, true, 1n].map(Object)],
    [
      "bytes",
      () => [
        new Float32Array([1, 2]).subarray(1),
        Buffer.from("tea"),
        new DataView(new ArrayBuffer(2), 1),
        new SharedArrayBuffer(1),
      ],
    ],
    [
      "web objects",
      () => [
        new URL("https://example.com/?a=1"),
        new URLSearchParams("a=1"),
        new Headers({ a: "1" }),
      ],
    ],
  ])("keeps %s", (_, make) => {
    const source: any = make();
    const mine: any = copy(viewOf(source));
    expect(inspect(mine, { depth: 9 })).toBe(inspect(source, { depth: 9 }));
    for (const [at, part] of [mine, ...Object.values(mine)].entries()) {
      expect(isReadonly(part)).toBe(false);
      if (typeof part === "object") expect(part).not.toBe([source, ...Object.values(source)][at]);
    }
  });

  test("keeps cycles, shared references and shared buffers", () => {
    const bytes = new Uint8Array(2);
    const source: any = { bytes, tail: bytes.subarray(1), map: new Map() };
    source.map.set(source, viewOf(source.map));
    const mine: any = copy(viewOf(source));
    mine.tail[0] = 7;
    expect(mine.map.get(mine)).toBe(mine.map);
    expect([mine.bytes[1], bytes[1]]).toEqual([7, 0]);
  });

  test("is writable, whatever the source was", () => {
    @readonly
    class Money {
      @readonly parts = [1];
    }
    const stock = { n: 1 };
    const mine: any = copy(
      Object.freeze({
        money: new Money(),
        get stock() {
          return stock;
        },
      }),
    );
    mine.money.parts.push(2);
    mine.money.parts = mine.stock.n++;
    mine.stock = 0;
    expect([mine.money instanceof Money, mine.money.parts, stock.n]).toEqual([true, 1, 1]);
  });

  test("treats __proto__ as data", () => {
    const mine: any = copy(viewOf(JSON.parse('{ "__proto__": { "admin": true } }')));
    expect([mine.admin, Object.keys(mine)]).toEqual([undefined, ["__proto__"]]);
  });

  test.runIf(process.env.SET_UP === "standard")("copies a chain of a million links", () => {
    let chain = {};
    for (let n = 0; n < 1e6; n++) chain = { next: chain };
    let length = 0;
    for (let link: any = copy(viewOf(chain)); link.next; link = link.next) length++;
    expect(length).toBe(1e6);
  });

  test("can be given to structuredClone", () => {
    const source = {
      list: [new Date(5)],
      map: new Map([[1, new Set([/a/])]]),
      bytes: new Uint8Array(1),
    };
    expect(structuredClone(copy(viewOf(source)))).toEqual(source);
  });

  test("copies a promise's value when it comes", async () => {
    const value = { n: 1 };
    const mine = await copy(viewOf(Promise.resolve(value)) as Promise<object>);
    expect([mine, mine === value, isReadonly(mine)]).toEqual([value, false, false]);
  });

  test("shares an instance of a @mutable class", () => {
    @mutable
    class Logger {
      #lines = [];
      get lines() {
        return this.#lines;
      }
    }
    const logger = new Logger();
    expect(copy({ logger }).logger).toBe(logger);
  });

  test("never lets a function field act on the original", () => {
    class Counter {
      n = 0;
      bound = this.add.bind(this);
      arrow = () => this.n++;
      constructor(public format: () => string) {}
      add() {
        this.n++;
      }
    }
    const source = new Counter(() => "injected");
    const mine: any = copy(viewOf(source));
    mine.bound();
    expect(refusal(() => mine.arrow()).code).toBe("uncopyable");
    expect([source.n, mine.n, mine.format]).toEqual([0, 1, source.format]);
  });

  class Secret {
    #key = 1;
    get key() {
      return this.#key;
    }
  }
  test.each([new Secret(), new WeakMap(), new ReadableStream(), [].values()])(
    "names the path of %o",
    (held) => {
      const error = refusal(() => copy(viewOf({ list: [0, { held }] })));
      expect([error.code, error.path]).toEqual(["uncopyable", "Object.list[1].held"]);
    },
  );
});
