import { isInitialized, memoize, reset } from "@constguard/lazy";
import { describe, expect, test, vi } from "vitest";
import { falsyValues, thrownBy } from "./support.js";

const asMethod = (fn, options = undefined) => {
  class Host {
    @memoize(options) call(...args) {
      return fn(...args);
    }
  }
  const host = new Host();
  return (...args) => host.call(...args);
};

describe.each([
  ["memoize(fn)", memoize],
  ["@memoize()", asMethod],
])("%s", (_, wrap) => {
  test("keeps a result for each list of arguments", () => {
    const [a, b, symbol] = [{}, {}, Symbol("s")];
    const singles = [1, "1", 1n, true, "true", null, "null", undefined, 0, -0, NaN, "1,2", a, b];
    const lists = [
      ...[...singles, symbol, Symbol("s"), String, Number].map((one) => [one]),
      ...[[], [1, 2], [2, 1], [1, undefined], [[1, 2]], [a, b], [b, a], [a, a], [a, undefined]],
      ...[
        [a, 1],
        [1, a],
        [1, a, b],
        [a, 1, b],
        [a, b, 1],
        [undefined, a],
      ],
    ];
    let count = 0;
    const next = wrap(() => count++);
    const expected = lists.map((_, at) => at);
    expect(lists.map((list) => next(...list))).toEqual(expected);
    expect(lists.map((list) => next(...list))).toEqual(expected);
  });

  test.each(falsyValues)("caches %s", (result) => {
    const fn = vi.fn(() => result);
    const cached = wrap(fn);
    expect([cached(1), cached(1)]).toEqual([result, result]);
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test("does not cache a throw, nor lose a longer list of arguments to one", () => {
    const fn = vi.fn((...args) => {
      if (args.length < 2) throw new Error("too few");
    });
    const cached = wrap(fn);
    cached(1, 2);
    expect(() => cached(1)).toThrow("too few");
    expect(() => cached(1)).toThrow("too few");
    cached(1, 2);
    expect(fn).toHaveBeenCalledTimes(3);
  });

  test("key decides which calls share a result", () => {
    const greet = wrap((user, word) => `${word} ${user.id}`, { key: (user) => user.id });
    const results = [greet({ id: 1 }, "hi"), greet({ id: 1 }, "bye"), greet({ id: "1" }, "bye")];
    expect(results).toEqual(["hi 1", "hi 1", "bye 1"]);
  });

  test.each([
    ["primitives", ["a", "b", "c"]],
    ["objects", [{}, {}, {}]],
  ])("max drops the least recently used of %s", (_, [a, b, c]) => {
    let count = 0;
    const next = wrap(() => ++count, { max: 2 });
    expect([a, b, a, c, a, b, a, c].map((key) => next(key))).toEqual([1, 2, 1, 3, 1, 4, 1, 5]);
  });

  test("a throw takes no result's place", () => {
    const parse = wrap(JSON.parse, { max: 1 });
    const first = parse("{}");
    expect(() => parse("{")).toThrow(SyntaxError);
    expect(parse("{}")).toBe(first);
  });

  test.each([undefined, 3])("recursion is no cycle, with max %s", (max) => {
    const fn = vi.fn((n) => (n < 2 ? n : fibonacci(n - 2) + fibonacci(n - 1)));
    const fibonacci = wrap(fn, { max });
    expect(fibonacci(30)).toBe(832040);
    expect(fn).toHaveBeenCalledTimes(31);
  });

  test("a call that returns to its own arguments is a cycle", () => {
    const flip = wrap((side) => flip(!side));
    expect(thrownBy(() => flip(true)).chain).toHaveLength(3);
  });

  test("agrees with a plain list of recent calls, over many mixed calls", () => {
    const pool = [0, 1, "1", undefined, {}, {}];
    let seed = 7;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    let [count, modelCount] = [0, 0];
    const next = wrap(() => ++count, { max: 20 });
    const model = new Map();
    for (let call = 0; call < 3000; call++) {
      const picks = Array.from({ length: random(4) }, () => random(pool.length));
      const expected = model.get(`${picks}`) ?? ++modelCount;
      model.delete(`${picks}`);
      model.set(`${picks}`, expected);
      if (model.size > 20) model.delete(model.keys().next().value);
      expect(next(...picks.map((at) => pool[at]))).toBe(expected);
    }
  });
});

describe("@memoize", () => {
  class Scale {
    static factor = 10;
    #factor;
    constructor(factor) {
      this.#factor = factor;
    }
    @memoize times(n) {
      return [n * this.#factor];
    }
    @memoize({ max: 1 }) static times(n) {
      return [n * this.factor];
    }
  }

  test("keeps a cache per instance, frozen ones too, and adds nothing to them", () => {
    const [two, three] = [new Scale(2), Object.freeze(new Scale(3))];
    expect([two.times(5), three.times(5)]).toEqual([[10], [15]]);
    expect(two.times(5)).toBe(two.times(5));
    expect(three.times(5)).toBe(three.times(5));
    expect(Reflect.ownKeys(two)).toEqual([]);
  });

  test("keeps a static cache, and its max, per class", () => {
    class Hundred extends Scale {
      static factor = 100;
    }
    const first = Scale.times(2);
    expect([first, Hundred.times(2), Hundred.times(3)]).toEqual([[20], [200], [300]]);
    expect(Scale.times(2)).toBe(first);
  });

  test("an override can call super with the same arguments", () => {
    class Twice extends Scale {
      @memoize times(n) {
        return [...super.times(n), ...super.times(n)];
      }
    }
    expect(new Twice(2).times(3)).toEqual([6, 6]);
  });

  test("key gets the instance as this", () => {
    class Price {
      currency = "EUR";
      @memoize({
        key(amount) {
          return `${amount} ${this.currency}`;
        },
      })
      format(amount) {
        return `${amount} ${this.currency}`;
      }
    }
    const price = new Price();
    price.format(1);
    price.currency = "USD";
    expect(price.format(1)).toBe("1 USD");
  });

  test("a method that needs no this still caches when detached", () => {
    class Maths {
      @memoize static pair(n) {
        return [n, n];
      }
    }
    const { pair } = Maths;
    expect(pair(1)).toBe(pair(1));
  });

  test("keeps the method's name and length, and names it in a cycle", () => {
    class Graph {
      @memoize depth(node, limit) {
        return this.depth(node, limit);
      }
    }
    const { name, length } = Graph.prototype.depth;
    expect([name, length]).toEqual(["depth", 2]);
    expect(thrownBy(() => new Graph().depth(1)).chain).toEqual(["Graph.depth()", "Graph.depth()"]);
  });

  test("a reset from inside the method leaves nothing cached", () => {
    class Restless {
      @memoize get() {
        reset(this);
      }
    }
    const restless = new Restless();
    restless.get();
    expect(isInitialized(restless, "get")).toBe(false);
  });
});

test("memoize(fn) passes this on, has one cache, and can be reset", () => {
  const nameOf = memoize(function () {
    return this.name;
  });
  expect([nameOf.call({ name: "a" }), nameOf.call({ name: "b" })]).toEqual(["a", "a"]);
  reset(nameOf);
  expect(nameOf.call({ name: "b" })).toBe("b");
});
