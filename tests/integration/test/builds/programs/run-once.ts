import assert from "node:assert/strict";
import { asReadonly, readonly } from "@constguard/readonly";
import { codesInWarnMode } from "../support/warn-mode.js";

/** Another library's decorator, whose wrapper hides the text of the method. */
function logged(target, context, descriptor) {
  const wrap = (method) =>
    function (...args) {
      return method.apply(this, args);
    };
  return descriptor ? { ...descriptor, value: wrap(descriptor.value) } : wrap(target);
}

export const programs = {
  async "a const member runs once, whatever its kind"() {
    const runs = [];
    class Ticket {
      #seat = 4;
      @readonly method() {
        runs.push("method");
        return this.#seat;
      }
      get getter() {
        runs.push("getter");
        return this.#seat;
      }
      @readonly async later() {
        runs.push("later");
        await null;
        return this.#seat;
      }
      @readonly *steps() {
        runs.push("steps");
        yield this.#seat;
      }
      @readonly @logged wrapped() {
        runs.push("wrapped");
        return this.#seat;
      }
    }
    const view = asReadonly(new Ticket());
    const seats = [view.method(), view.getter, await view.later(), ...view.steps(), view.wrapped()];
    assert.deepEqual(seats, [4, 4, 4, 4, 4]);
    assert.deepEqual(runs, ["method", "getter", "later", "steps", "wrapped"]);
  },

  "an unmarked method is refused before any of it runs"() {
    let runs = 0;
    class Till {
      #total = 0;
      add() {
        runs++;
        this.#total++;
      }
      @logged addLogged() {
        runs++;
        this.#total++;
      }
    }
    assert.throws(() => asReadonly(new Till()).add(), { code: "private-method" });
    assert.throws(() => asReadonly(new Till()).addLogged(), { code: "private-method" });
    assert.equal(runs, 0);
  },

  "warn mode runs a method once, also a doubtful one"() {
    class Card {
      credit = 50;
      #spent = [];
      static note(card, sum) {
        card.#spent.push(sum);
      }
      spend(sum) {
        this.credit -= sum;
        this.#spent.push(sum);
      }
      spendThroughFriend(sum) {
        this.credit -= sum;
        Card.note(this, sum);
      }
    }
    const card = new Card();
    const codes = codesInWarnMode(() => {
      asReadonly(card).spend(5);
      asReadonly(card).spendThroughFriend(7);
    });
    assert.deepEqual([card.credit, codes], [38, ["private-method", "readonly"]]);
  },

  "the failure of a doubtful method is explained, with its cause"() {
    class Card {
      #pin = 1;
      static pinOf(card) {
        return card.#pin;
      }
      unmarked() {
        return Card.pinOf(this);
      }
      @readonly marked() {
        return Card.pinOf(this);
      }
    }
    const view = asReadonly(new Card());
    assert.equal(view.marked(), 1);
    assert.throws(
      () => view.unmarked(),
      (error) => error.code === "private-method" && error.cause instanceof TypeError,
    );
  },

  "a catch in a const method sees no failure"() {
    class Theme {
      #colours = '["red"]';
      @readonly first() {
        try {
          return JSON.parse(this.#colours)[0];
        } catch {
          return "fallback";
        }
      }
    }
    assert.equal(new Theme().first(), "red");
  },

  async "an error that sounds like the engine's arrives untouched"() {
    for (const message of [
      "Receiver must be known",
      "no private field given",
      "this is not a dog",
    ]) {
      const error = new TypeError(message);
      const fail = (_parcel) => {
        throw error;
      };
      class Parcel {
        #weight = 1;
        equals(other) {
          return other.#weight === this.#weight;
        }
        @readonly marked() {
          fail(this.#weight);
        }
        unmarked() {
          fail(this);
        }
        async later() {
          fail(this);
        }
      }
      const view = asReadonly(new Parcel());
      const isIt = (thrown) => thrown === error;
      assert.throws(() => view.marked(), isIt);
      assert.throws(() => view.unmarked(), isIt);
      await assert.rejects(view.later(), isIt);
    }
  },
};
