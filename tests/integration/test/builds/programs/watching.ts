import assert from "node:assert/strict";
import { asReadonly, isReadonly, readonly } from "@constguard/readonly";
import { refused } from "../support/observe.js";
import { codesInWarnMode } from "../support/warn-mode.js";

/** An object that counts how often a guard looks into it. */
function probe() {
  const looks = { count: 0 };
  const ownKeys = (target) => {
    looks.count++;
    return Reflect.ownKeys(target);
  };
  return { looks, entry: new Proxy({ n: 1 }, { ownKeys }) };
}

export const programs = {
  "a write through a setter is refused before it runs"() {
    let level = 0;
    class Dial {
      #angle = 0;
      get angle() {
        return this.#angle;
      }
      set angle(degrees) {
        this.#angle = degrees % 360;
      }
    }
    class Knob extends Dial {
      constructor() {
        super();
        const set = (value) => void (level = value);
        Object.defineProperty(this, "level", { get: () => level, set, configurable: true });
      }
      turn = () => (this.angle = 450);
      raise = () => (this.level = 1);
    }
    const before = Object.getOwnPropertyDescriptor(Dial.prototype, "angle");
    const knob = new Knob();
    refused(() => asReadonly(knob).turn());
    refused(() => asReadonly(knob).raise());
    refused(() => asReadonly(Object.freeze(new Knob())).turn());
    assert.deepEqual([knob.angle, level], [0, 0]);
    assert.deepEqual(Object.getOwnPropertyDescriptor(Dial.prototype, "angle"), before);
    const codes = codesInWarnMode(() => asReadonly(knob).turn());
    assert.deepEqual([codes, knob.angle], [["readonly"], 90]);
  },

  "an accessor field and its contents are guarded"() {
    class Gauge {
      accessor limit = 5;
      accessor marks = [1];
      raise = () => this.limit++;
      mark = () => this.marks.push(2);
    }
    const gauge = new Gauge();
    refused(() => asReadonly(gauge).raise());
    refused(() => asReadonly(gauge).mark());
    assert.deepEqual([gauge.limit, gauge.marks, isReadonly(gauge.marks)], [5, [1], false]);
  },

  "only the key that changed is put back"() {
    const touched = [];
    const note = (trap) => (target, key, property) => {
      touched.push(key);
      return Reflect[trap](target, key, property);
    };
    class Pair {
      left = 1;
      right = 2;
    }
    const traps = {
      defineProperty: note("defineProperty"),
      deleteProperty: note("deleteProperty"),
    };
    const pair = new Proxy(new Pair(), traps);
    pair.bump = () => pair.right++;
    touched.length = 0;
    refused(() => asReadonly(pair).bump());
    assert.deepEqual([pair.right, new Set(touched)], [2, new Set(["right"])]);
  },

  "code that touches only private fields does not look at the data"() {
    const { looks, entry } = probe();
    class Cache extends Map {
      #hits = 3;
      get hits() {
        return Math.max(this.#hits, 0);
      }
      get ratio() {
        return this.#hits / this.size;
      }
    }
    const view = asReadonly(new Cache([["a", entry]]));
    assert.deepEqual([view.hits, looks.count], [3, 0]);
    assert.equal(view.ratio, 3);
    assert.ok(looks.count > 0);
  },

  "a private method, getter or function may write, and is watched"() {
    class Meter {
      reads = 0;
      #tick = () => this.reads++;
      #count() {
        return this.reads++;
      }
      get #counted() {
        return this.reads++;
      }
      @readonly byMethod() {
        return this.#count();
      }
      @readonly byGetter() {
        return this.#counted;
      }
      @readonly byFunction() {
        return [1].map(this.#tick);
      }
    }
    const meter = new Meter();
    for (const name of ["byMethod", "byGetter", "byFunction"]) refused(() => meter[name]());
    assert.equal(meter.reads, 0);
  },

  "large data is passed over twice, however many callbacks there are"() {
    const { looks, entry } = probe();
    class Table {
      rows = [entry, ...Array.from({ length: 60_000 }, () => 0)];
      size = () => this.rows.length;
      repeat = (visit) => [1, 2, 3].forEach(visit);
    }
    const view = asReadonly(Object.freeze(new Table()));
    assert.equal(view.size(), 60_001);
    const forOneCall = looks.count;
    view.repeat(() => {});
    assert.equal(looks.count, 2 * forOneCall);
  },

  "a write deep in a frozen object is undone, with its path"() {
    class Sheet {
      rows = [{ cells: [1] }];
      spoil = () => (this.rows[0].cells[0] = 2);
    }
    const sheet = Object.freeze(new Sheet());
    assert.throws(() => asReadonly(sheet).spoil(), { path: /\.rows\[0\]\.cells\[0\]$/ });
    assert.deepEqual(sheet.rows, [{ cells: [1] }]);
  },
};
