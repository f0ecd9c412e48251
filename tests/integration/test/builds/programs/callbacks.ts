import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { asReadonly, borrow, isReadonly, mutable, readonly } from "@constguard/readonly";

export const programs = {
  "a callback is guarded under each name that a minifier may give it"() {
    class Shelf {
      #books = [{ loans: 0 }];
      each = (visit) => this.#books.map((book) => visit(book));
    }
    for (const value of ["a", "A", "Xe", "$", ""]) {
      const lend = function (book) {
        book.loans++;
      };
      Object.defineProperty(lend, "name", { value });
      assert.throws(() => asReadonly(new Shelf()).each(lend), { name: "ReadonlyError" });
    }
  },

  "a listener that a view added is found again, by any view and by the owner"() {
    class Bell {
      #listeners = [];
      @mutable on(listener) {
        this.#listeners.push(listener);
      }
      @mutable off(listener) {
        this.#listeners = this.#listeners.filter((other) => other !== listener);
      }
      @readonly has(listener) {
        return this.#listeners.includes(listener);
      }
    }
    const bell = new Bell();
    const [first, second] = [() => {}, () => {}];
    asReadonly(bell).on(first);
    bell.on(second);
    assert.deepEqual([bell.has(first), asReadonly(bell).has(second)], [true, true]);
    bell.off(first);
    borrow(bell, (view) => view.off(second));
    assert.deepEqual([bell.has(first), bell.has(second)], [false, false]);
  },

  "a listener that is passed on, or called at once, keeps one form"() {
    class Feed {
      state = { n: 1 };
      emitter = new EventEmitter();
      @mutable subscribe(listener) {
        this.emitter.on("change", listener);
        listener(this.state);
      }
      @mutable unsubscribe(listener) {
        this.emitter.off("change", listener);
      }
    }
    const feed = new Feed();
    const seen = [];
    const listener = (state) => seen.push(isReadonly(state));
    asReadonly(feed).subscribe(listener);
    feed.emitter.emit("change", feed.state);
    asReadonly(feed).unsubscribe(listener);
    assert.deepEqual([seen, feed.emitter.listenerCount("change")], [[true, true], 0]);
  },

  "arrow functions know a listener again"() {
    class Hub {
      @mutable listeners = new Set();
      on = (listener) => void this.listeners.add(listener);
      off = (listener) => this.listeners.delete(listener);
    }
    const view = asReadonly(new Hub());
    const listener = () => {};
    view.on(listener);
    view.on(listener);
    assert.deepEqual([view.listeners.size, view.off(listener)], [1, true]);
  },
};
