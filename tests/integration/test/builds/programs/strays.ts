// With standard decorators, esbuild binds a class's name in its own body to the undecorated class.
import assert from "node:assert/strict";
import { invariant } from "@constguard/invariant";
import { isReadonly, readonly } from "@constguard/readonly";
import { warningsOf } from "../support/observe.js";

class Ok {
  constructor(public value) {}
}
const ok = (value) => new Ok(value);

class Sealed {
  #value;
  constructor(value) {
    this.#value = value;
  }
  open() {
    return this.#value;
  }
}

/** Where the instance that `make` gives is not guarded, one warning must have said so. */
async function assertGuardedOrLoud(make: () => unknown) {
  let instance;
  const warnings = await warningsOf(() => void (instance = make()));
  assert.equal(warnings.length, isReadonly(instance) ? 0 : 1);
  for (const warning of warnings) assert.match(warning, /skips its class decorators.*outside/);
}

export const found = {
  async "an instance is guarded inside whatever a method returns"() {
    @readonly
    class Money {
      static FREE = ok(new Money(0));
      constructor(public cents) {}
      static parse(text) {
        if (text === "") return undefined;
        return ok(new Money(+text));
      }
      static nested(cents) {
        return ok({ all: [ok(new Money(cents))] });
      }
      static each(list) {
        return list.map((cents) => new Money(cents));
      }
      static load(cents) {
        return Promise.resolve(ok(new Money(cents)));
      }
      static either(cents) {
        return cents ? { some: new Money(cents) } : [new Money(0)];
      }
    }
    const made = [
      Money.FREE.value,
      Money.parse("1").value,
      Money.nested(1).value.all[0].value,
      ...Money.each([1, 2]),
      (await Money.load(1)).value,
      Money.either(1).some,
      Money.either(0)[0],
    ];
    for (const money of made) assert.ok(isReadonly(money) && money instanceof Money);
    assert.equal(Money.parse(""), undefined);
  },

  "so is one from `new this`, in a static method that the class calls"() {
    @readonly
    class Money {
      static of() {
        return new this();
      }
      static addTo(list) {
        list.push(Money.of());
        return list;
      }
    }
    assert.ok(isReadonly(Money.addTo([])[0]));
  },

  "an invariant is checked on it"() {
    @invariant((self: any) => self.cents >= 0)
    class Money {
      constructor(public cents) {}
      static parse(cents) {
        return ok(new Money(cents));
      }
    }
    assert.throws(() => Money.parse(-1), { name: "InvariantError" });
  },

  "strings and comments are not code"() {
    @readonly
    class Money {
      static help(list) {
        // new Money()
        list.push("new Money()", /new Money/);
      }
    }
    assert.ok(isReadonly(new Money()));
  },
};

export const outOfReach = {
  "one in a private field": () =>
    assertGuardedOrLoud(() => {
      @readonly
      class Money {
        static parse() {
          return new Sealed(new Money());
        }
      }
      return Money.parse().open();
    }),

  "one in a frozen result": () =>
    assertGuardedOrLoud(() => {
      @readonly
      class Money {
        static parse() {
          return Object.freeze({ value: new Money() });
        }
      }
      return Money.parse().value;
    }),

  "one that a returned function makes": () =>
    assertGuardedOrLoud(() => {
      @readonly
      class Money {
        static factory() {
          return () => new Money();
        }
      }
      return Money.factory()();
    }),

  "one that is stored just before a return, which a minifier joins to it": () =>
    assertGuardedOrLoud(() => {
      const all = [];
      @readonly
      class Money {
        static register() {
          all.push(new Money());
          return all.length;
        }
      }
      Money.register();
      return all[0];
    }),

  "one that a generator returns": () =>
    assertGuardedOrLoud(() => {
      @readonly
      class Money {
        static *last() {
          yield;
          return new Money();
        }
      }
      const steps = Money.last();
      steps.next();
      return steps.next().value;
    }),

  "one in a frozen static field": () =>
    assertGuardedOrLoud(() => {
      @readonly
      class Money {
        static ALL = Object.freeze([new Money()]);
      }
      return Money.ALL[0];
    }),
};
