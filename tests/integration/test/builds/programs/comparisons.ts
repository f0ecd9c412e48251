import assert from "node:assert/strict";
import {
  asReadonly,
  guarded,
  isReadonly,
  mutable,
  nonmutating,
  readonly,
} from "@constguard/readonly";

const changed = (write: () => unknown, path: RegExp) =>
  assert.throws(write, { name: "ReadonlyError", code: "changed", path });

export const programs = {
  "this, parts, arguments and results are themselves"() {
    const OPEN = { name: "open" };
    const LABELS = new Map([[OPEN, "Open"]]);
    class Order {
      status = OPEN;
      lines = [{}, {}];
      @nonmutating get label() {
        return this.status === OPEN && LABELS.get(this.status);
      }
      @nonmutating({ args: true }) without(line) {
        return this.lines.filter((it) => it !== line);
      }
      @nonmutating() itself() {
        return this;
      }
    }
    const order = new Order();
    assert.equal(order.label, "Open");
    assert.equal(order.itself(), order);
    assert.deepEqual(
      order.without(order.lines[0]).map((it) => order.lines.indexOf(it)),
      [1],
    );

    const view = asReadonly(order);
    assert.equal(view.label, "Open");
    assert.equal(view.itself(), view);
    assert.deepEqual(
      view.without(view.lines[0]).map((it) => view.lines.indexOf(it)),
      [1],
    );
    assert.ok(isReadonly(view.without(view.lines[0])));
  },

  "private state works for the owner, through a strict view, and in a peer"() {
    @guarded({ strict: true })
    class Money {
      #cents;
      currency = Money;
      unit = Money.euro;
      static euro = {};
      constructor(cents) {
        this.#cents = cents;
      }
      @nonmutating equals(other) {
        return this.#cents === other.#cents && this.unit === other.unit;
      }
    }
    const [one, other] = [new Money(1), new Money(1)];
    assert.ok(one.equals(other));
    assert.ok(asReadonly(one).equals(other));
    assert.ok(asReadonly(one).equals(asReadonly(other)));
    assert.ok(!asReadonly(one).equals(asReadonly(new Money(2))));
  },

  "instances of a @readonly class can read each other's private state"() {
    @readonly
    class Money {
      #cents;
      seen = 0;
      constructor(cents) {
        this.#cents = cents;
      }
      @nonmutating plus(other) {
        return new Money(this.#cents + other.#cents);
      }
      @nonmutating get cents() {
        return this.#cents;
      }
      @nonmutating see(other) {
        other.seen++;
      }
    }
    const one = new Money(1);
    assert.equal(one.plus(one).plus(one).cents, 3);
    changed(() => one.see(new Money(2)), /\.seen$/);
  },

  "a write to a field or an accessor field is put back"() {
    class Cart {
      lines = [2, 1];
      accessor note = { text: "a" };
      @mutable accessor hits = 0;
      @mutable cache = [];
      @nonmutating run(action) {
        this.hits++;
        this.cache.push(this.hits);
        action(this);
      }
    }
    const cart = new Cart();
    const { note } = cart;
    changed(() => cart.run((it) => it.lines.sort()), /\.lines\[0]$/);
    changed(() => cart.run((it) => (it.note.text = "b")), /\.note\.text$/);
    changed(() => cart.run((it) => (it.note = { text: "a" })), /\.note$/);
    assert.equal(cart.note, note);
    assert.deepEqual([cart.lines, note, cart.cache], [[2, 1], { text: "a" }, [1, 2, 3]]);
  },

  "the values of @readonly fields are compared"() {
    const shared = { count: 0 };
    @guarded
    class Settings {
      @readonly deep = shared;
      @readonly({ deep: false }) shallow = [];
      @readonly({ reassign: true }) field = {};
      @readonly({ reassign: true }) accessor stored = { count: 0 };
      @nonmutating run(action) {
        action(this);
      }
    }
    const settings = new Settings();
    const { field, stored } = settings;
    settings.run((it) => [it.deep.count, it.field, it.stored]);
    changed(() => settings.run(() => shared.count++), /\.deep\.count$/);
    changed(() => settings.run((it) => it.shallow.push(1)), /\.shallow\[0]$/);
    changed(() => settings.run((it) => (it.field = {})), /\.field$/);
    changed(() => settings.run((it) => (it.stored = {})), /\.stored$/);
    assert.deepEqual([shared.count, settings.shallow], [0, []]);
    assert.ok(settings.field === field && settings.stored === stored);
  },

  "a static member compares its class and what that inherits"() {
    class Registry {
      static entries = [];
      static accessor count = 0;
      @nonmutating static run(action) {
        return action(this);
      }
      @nonmutating static get size() {
        return this.entries.length;
      }
    }
    class Local extends Registry {}
    assert.ok(Local.run((it) => it === Local && new it() instanceof Local));
    changed(() => Registry.run((it) => it.count++), /\.count$/);
    changed(() => Local.run((it) => it.entries.push(1)), /\.entries\[0]$/);
    assert.deepEqual([Local.size, Registry.count], [0, 0]);
  },

  async "an async method is compared up to its first await, and rejects"() {
    class Job {
      count = 0;
      @nonmutating async early(failure?) {
        this.count++;
        if (failure) throw failure;
        await null;
      }
      @nonmutating async late() {
        await null;
        return ++this.count;
      }
    }
    const job = new Job();
    await assert.rejects(job.early(), { code: "changed" });
    await assert.rejects(asReadonly(job).early(), { code: "changed" });
    await assert.rejects(job.early("mine"), { code: "changed", cause: "mine" });
    assert.equal(await job.late(), 1);
  },

  async "each step of a generator is compared, and its owner may write between them"() {
    class Queue {
      items = [{}, {}];
      @nonmutating *drain() {
        yield this.items[0];
        yield this.items.pop();
      }
      @nonmutating async *stream() {
        yield this.items[0];
        yield this.items.pop();
      }
    }
    const queue = new Queue();
    const steps = queue.drain();
    assert.equal(steps.next().value, queue.items[0]);
    queue.items.push({});
    changed(() => steps.next(), /\.items\[2]$/);

    const guardedSteps = asReadonly(queue).drain();
    assert.ok(isReadonly(guardedSteps.next().value));
    changed(() => [...guardedSteps], /\.items\[2]$/);

    const stream = queue.stream();
    assert.equal((await stream.next()).value, queue.items[0]);
    await assert.rejects(stream.next(), { code: "changed" });
    assert.equal(queue.items.length, 3);
  },

  "inside a watched call it gets the real parts"() {
    const OPEN = {};
    class Order {
      #label = "open";
      status = OPEN;
      @nonmutating isOpen() {
        return this.status === OPEN;
      }
      @readonly describe() {
        return this.isOpen() && this.#label;
      }
    }
    assert.equal(new Order().describe(), "open");
  },
};
