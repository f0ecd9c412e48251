import assert from "node:assert/strict";
import { invariant } from "@constguard/invariant";
import { unhandledRejectionsOf, warningsOf } from "../support/observe.js";
import { Request } from "../support/request.js";

const stocked = invariant((self: any) => self.stock >= 0, "the stock is not negative");
const brokenAfter = { name: "InvariantError", phase: "after" };

function drain() {
  this.stock = -1;
}

function family() {
  class Base {
    stock = 1;
    name() {
      return "first";
    }
    get label() {
      return "first";
    }
    set label(_text) {}
  }
  class Parent extends Base {}
  @stocked
  class Shelf extends Parent {
    run(action) {
      return action(this);
    }
    *steps() {
      yield;
      this.stock = -1;
    }
    async later() {}
  }
  class Child extends Shelf {
    own() {}
  }
  return { Base, Parent, Shelf, Child };
}

export const inherited = {
  "an inherited method is the parent's of today"() {
    const { Base, Parent, Shelf } = family();
    const shelf = new Shelf();
    Base.prototype.name = () => "patched";
    assert.equal(shelf.name(), "patched");
    Parent.prototype.name = () => "nearer";
    assert.equal(shelf.name(), "nearer");
    delete Parent.prototype.name;
    assert.equal(shelf.name(), "patched");
    Base.prototype.name = drain;
    assert.throws(() => shelf.name(), brokenAfter);
    delete Base.prototype.name;
    assert.throws(() => new Shelf().name(), /name is no longer a function/);
  },

  "so are an inherited getter and setter"() {
    const { Base, Shelf } = family();
    const shelf = new Shelf();
    Object.defineProperty(Base.prototype, "label", { get: () => "patched", set: drain });
    assert.equal(shelf.label, "patched");
    assert.throws(() => (shelf.label = ""), brokenAfter);
  },

  "a patch may be of another kind than the method"() {
    const { Base, Shelf } = family();
    Base.prototype.name = function* () {
      yield drain.call(this);
    };
    const steps = new Shelf().name();
    assert.throws(() => steps.next(), brokenAfter);
  },
};

export const mixins = {
  "a method that a mixin adds at any level is checked, before or after the first instance"() {
    for (const level of ["Base", "Parent", "Shelf", "Child"]) {
      for (const earlierInstances of [0, 2]) {
        const classes = family();
        Array.from({ length: earlierInstances }, () => new classes.Child());
        Object.assign(classes[level].prototype, { drain });
        assert.throws(() => new classes.Child().drain(), brokenAfter);
      }
    }
  },

  "so is one that replaces a method"() {
    const { Shelf, Child } = family();
    new Child();
    Object.assign(Shelf.prototype, { run: drain });
    Object.assign(Child.prototype, { own: drain });
    assert.throws(() => new Shelf().run(), brokenAfter);
    assert.throws(() => new Child().own(), brokenAfter);
  },

  "until the next `new`, the call after it finds what it broke"() {
    const { Shelf } = family();
    const shelf = new Shelf();
    Object.assign(Shelf.prototype, { drain });
    shelf.drain();
    assert.throws(() => shelf.name(), { name: "InvariantError", phase: "before" });
  },

  "a class with many instances finds it within a hundred more"() {
    const { Shelf } = family();
    const make = (length) => Array.from({ length }, () => new Shelf());
    make(250);
    Object.assign(Shelf.prototype, { drain });
    assert.throws(() => make(100)[0].drain(), brokenAfter);
  },

  "a method is wrapped once"() {
    const { Child } = family();
    const { own } = new Child();
    assert.equal(new Child().own, own);
  },

  async "one that is frozen in place gets one warning"() {
    const { Shelf } = family();
    Object.freeze(Object.assign(Shelf.prototype, { drain }));
    const warnings = await warningsOf(() => [new Shelf(), new Shelf()]);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /cannot check \w+\.drain.*frozen/);
  },
};

export const kinds = {
  async "a returned promise keeps its class and its state, and is checked"() {
    const shelf = new (family().Shelf)();
    const request = new Request(Promise.resolve("body"));
    const result = shelf.run(() => request);
    assert.ok(result instanceof Request);
    result.cancel();
    assert.deepEqual([request.isCancelled, result.isCancelled], [true, true]);
    assert.deepEqual([await result, await result.withStatus()], ["body", [200, "body"]]);
    const draining = () => new Request(Promise.resolve().then(() => drain.call(shelf)));
    await assert.rejects(async () => shelf.run(draining), brokenAfter);
  },

  async "a subclass that keeps the ordinary `then` keeps its class in a chain"() {
    class Task extends Promise<number> {}
    const result = new (family().Shelf)().run(() => Task.resolve(1));
    const chained = result.then((n) => n + 1).finally(() => {});
    assert.deepEqual([result instanceof Task, chained instanceof Task], [true, true]);
    assert.equal(await chained, 2);
  },

  async "its rejection is reported only if it has no handler"() {
    const shelf = new (family().Shelf)();
    const send = () => shelf.run(() => new Request(Promise.reject("lost")));
    assert.deepEqual(await unhandledRejectionsOf(() => void send()), ["lost"]);
    const handle = () => send().withStatus().catch(String);
    assert.deepEqual(await unhandledRejectionsOf(handle), []);
  },

  async "generators and async methods are told from the rest"() {
    const shelf = new (family().Shelf)();
    const steps = shelf.steps();
    steps.next();
    assert.throws(() => steps.next(), brokenAfter);
    await assert.rejects(shelf.later(), { phase: "before" });
    assert.throws(() => invariant((async () => true) as any), /cannot be async/);
  },
};
