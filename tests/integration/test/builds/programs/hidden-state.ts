import assert from "node:assert/strict";
import { inspect } from "node:util";
import { asReadonly, copy, guarded, isReadonly, readonly } from "@constguard/readonly";
import _ from "lodash";
import { refused } from "../support/observe.js";

const STYLE = { unit: "cm" };
const describe = (box, style) => `${box.size.width}${style.unit}`;

export const programs = {
  async "a class with no hidden state runs on the view, after an await too"() {
    class Box {
      size = { width: 3 };
      read(path) {
        return [_.get(this, path), _.has(this, path), describe(this, STYLE)];
      }
      @readonly async grow() {
        describe(this, STYLE);
        await null;
        this.size.width++;
      }
    }
    const read = asReadonly(new Box()).read("size.width");
    assert.deepEqual([read, isReadonly(read)], [[3, true, "3cm"], false]);
    await assert.rejects(new Box().grow(), { code: "readonly" });
  },

  async "a method that leaves the private names alone runs on the view"() {
    class Box {
      #id = 1;
      size = { width: 3 };
      get id() {
        return this.#id;
      }
      @readonly async grow(seen) {
        seen.has(this);
        describe(this, STYLE);
        await null;
        this.size.width++;
      }
    }
    await assert.rejects(new Box().grow(new Set()), { code: "readonly" });
  },

  "a static private name needs no real instance"() {
    class Length {
      static #factor = 10;
      static #round(value) {
        return Math.round(value);
      }
      #unused = 0;
      centimetres = 1.26;
      millimetres() {
        return Length.#round(this.centimetres * Length.#factor);
      }
      @readonly static factor() {
        return this.#factor;
      }
    }
    assert.deepEqual([asReadonly(new Length()).millimetres(), Length.factor()], [13, 10]);
  },

  "a class whose only private names are static can be copied"() {
    class Serial {
      static #next = 1;
      number = Serial.#next++;
    }
    class Secret {
      #code = 1;
      read = () => this.#code;
    }
    assert.equal(copy(new Serial()).number, 1);
    assert.throws(() => copy(new Secret()), { code: "uncopyable" });
  },

  "state in a WeakMap is found behind a function too"() {
    const states = new WeakMap();
    const stateOf = (owner) => states.get(owner);
    class Lamp {
      constructor() {
        states.set(this, { isOn: true });
      }
      get isOn() {
        return stateOf(this).isOn;
      }
    }
    assert.equal(asReadonly(new Lamp()).isOn, true);
  },

  "the private names of other instances are read"() {
    @readonly
    class Weight {
      #grams;
      constructor(grams) {
        this.#grams = grams;
      }
      static heavier(a, b) {
        return a.#grams > b.#grams;
      }
      equals(other) {
        return #grams in other && other.#grams === this.#grams;
      }
      plus(others) {
        return others.reduce((sum, other) => sum + other.#grams, this.#grams);
      }
    }
    const [one, two] = [new Weight(1), new Weight(2)];
    const results = [Weight.heavier(two, one), one.equals(two), one.plus([one, two])];
    assert.deepEqual(results, [true, false, 4]);
  },

  "whatever hides a getter today is what is read"() {
    class Badge {
      #text = "getter";
      get text() {
        return this.#text;
      }
    }
    const withOwn = (property) => asReadonly(Object.defineProperty(new Badge(), "text", property));
    assert.equal(withOwn({ value: "value" }).text, "value");
    assert.equal(withOwn({ get: () => "own getter" }).text, "own getter");
    refused(() => withOwn({ value: [] }).text.push(1));
    assert.equal(asReadonly(Object.defineProperty(new Map(), "size", { value: 9 })).size, 9);

    const view = asReadonly(new Badge());
    assert.equal(view.text, "getter");
    Object.defineProperty(Badge.prototype, "text", { get: () => "mock" });
    assert.equal(view.text, "mock");
  },

  "printing gives away no source, and reads a private tag"() {
    @guarded
    class Tagged {
      #tag = "special";
      @readonly names = ["a"];
      get [Symbol.toStringTag]() {
        return this.#tag;
      }
    }
    for (const shown of [new Tagged(), asReadonly(new Tagged())]) {
      assert.match(inspect(shown), /\[special\] { names: \[ 'a' \] }/);
    }
    for (const source of [new URL("https://example.com/"), new Date(0), new ArrayBuffer(1)]) {
      assert.notEqual(asReadonly(source)[inspect.custom](-1, {}), source);
      assert.equal(inspect(asReadonly(source)), inspect(source));
    }
  },
};
