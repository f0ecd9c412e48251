import assert from "node:assert/strict";
import { asReadonly, isReadonly, readonly } from "@constguard/readonly";
import { refused } from "../support/observe.js";

export const programs = {
  async "super reaches a built-in, after an await too, and the chain stays as it is"() {
    const parents = [];
    class Stock extends Map {
      get(key) {
        parents.push(Object.getPrototypeOf(Stock.prototype));
        return super.get(key);
      }
      async later(key) {
        await null;
        return [super.size, super.get(key).left];
      }
      *[Symbol.iterator]() {
        yield* super[Symbol.iterator]();
      }
    }
    const view = asReadonly(new Stock([["tea", { left: 2 }]]));
    assert.deepEqual([...(await view.later("tea"))], [1, 2]);
    assert.deepEqual([view.get("tea"), [...view][0][1]].map(isReadonly), [true, true]);
    assert.equal(parents[0], Map.prototype);
  },

  async "a write through super is refused"() {
    class Tally extends Map {
      count(key) {
        if (!super.has(key)) super.set(key, { n: 0 });
        return super.get(key).n;
      }
      bump(key) {
        super.get(key).n++;
      }
      async clearLater() {
        await null;
        super.clear();
      }
    }
    class Marks extends WeakSet {
      mark(item) {
        super.add(item);
      }
    }
    const tally = new Tally([["a", { n: 1 }]]);
    const view = asReadonly(tally);
    assert.equal(view.count("a"), 1);
    refused(() => view.count("b"));
    refused(() => view.bump("a"));
    await assert.rejects(async () => view.clearLater(), { code: "readonly" });
    assert.deepEqual([...tally], [["a", { n: 1 }]]);
    refused(() => asReadonly(new Marks()).mark({}));
  },

  async "super reaches a parent's private state, after an await too"() {
    class Animal {
      #name = "Rex";
      get name() {
        return this.#name;
      }
      toString() {
        return this.#name;
      }
      rename() {
        this.#name = "Max";
      }
    }
    class Dog extends Animal {
      toString() {
        return `dog ${super.toString()}`;
      }
    }
    class Puppy extends Dog {
      @readonly async greet() {
        await null;
        return `${super.name}, ${super.toString()}`;
      }
      rename() {
        super.rename();
      }
    }
    const view = asReadonly(new Puppy());
    assert.equal(await view.greet(), "Rex, dog Rex");
    assert.throws(() => view.rename(), { code: "private-method" });
  },

  async "a plain parent, or Array, leaves the method on the view"() {
    class Queue extends Array {
      async addLater(item) {
        await null;
        super.push(item);
      }
    }
    await assert.rejects(asReadonly(new Queue()).addLater(1), { code: "readonly" });
  },
};
