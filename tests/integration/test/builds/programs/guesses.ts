// Pins the limits under "What source text cannot tell", and those of a watch, in docs/guarantees.md.
import assert from "node:assert/strict";
import { asReadonly, defineGuard, isReadonly, mutable, readonly } from "@constguard/readonly";
import type { Build } from "../support/builds.js";

const OPTIONS = { unit: "cm" };
const setUp = (target, options) => void (target.unit = options.unit);
const format = (target, options) => `${target.width}${options.unit}`;

export const programs = {
  "minified, a helper with one variable in two places looks like a private name"({ form }: Build) {
    class Plank {
      width = 2;
      constructor() {
        setUp(this, OPTIONS);
      }
      unmarked() {
        return format(this, OPTIONS);
      }
      @readonly marked() {
        return format(this, OPTIONS);
      }
    }
    const view = asReadonly(new Plank());
    assert.equal(view.marked(), "2cm");
    if (form === "minified") assert.throws(() => view.unmarked(), { code: "private-method" });
    else assert.equal(view.unmarked(), "2cm");
  },

  "a catch in a doubtful, unmarked method sees the engine's error"() {
    class Lock {
      #code = 1;
      static codeOf(lock) {
        return lock.#code;
      }
      code() {
        try {
          return Lock.codeOf(this);
        } catch (error) {
          return error.name;
        }
      }
    }
    assert.equal(asReadonly(new Lock()).code(), "TypeError");
  },

  "a WeakMap that only outside functions use needs defineGuard"() {
    const names = new WeakMap();
    const register = (owner) => names.set(owner, "Ada");
    const nameOf = (owner) => names.get(owner);
    class Person {
      constructor() {
        register(this);
      }
      get name() {
        return nameOf(this);
      }
    }
    assert.equal(asReadonly(new Person()).name, undefined);
    defineGuard(Person, { readers: [] });
    assert.equal(asReadonly(new Person()).name, "Ada");
  },

  "a watch misses a private alias, and a setter that is fixed"() {
    let level = 0;
    class Panel {
      items = [];
      #alias = this.items;
      constructor() {
        Object.defineProperty(this, "level", { set: (value) => void (level = value) });
      }
      add = () => this.#alias.push(1);
      raise = () => (this.level = 1);
    }
    const view = asReadonly(new Panel());
    view.add();
    view.raise();
    assert.deepEqual([view.items.length, level], [1, 1]);
  },

  "a listener that is only kept gets what its owner passes"() {
    class Clock {
      listeners = [];
      @mutable on(listener) {
        this.listeners.push(listener);
      }
    }
    const clock = new Clock();
    asReadonly(clock).on(isReadonly);
    assert.deepEqual([{}, asReadonly({})].map(clock.listeners[0]), [false, true]);
  },

  "large data that takes a pass is compared up to the first callback"() {
    class Log {
      constructor(length) {
        this.lines = Array.from({ length }, () => 0);
      }
      visitThenWrite = (visit) => {
        visit();
        this.lines[0] = 1;
      };
    }
    const run = (log) => asReadonly(log).visitThenWrite(() => {});
    assert.throws(() => run(Object.freeze(new Log(10))), { code: "readonly" });
    assert.throws(() => run(new Log(60_000)), { code: "readonly" });
    const large = Object.freeze(new Log(60_000));
    run(large);
    assert.equal(large.lines[0], 1);
  },
};
