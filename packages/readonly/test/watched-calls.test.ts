import {
  isReadonly,
  mutable,
  readonly,
  readonlyArgs,
  ReadonlyError,
  same,
} from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import {
  expectRefused,
  expectSameRead,
  refusal,
  stateOf,
  viewOf,
  violationsOf,
  type Row,
} from "./support.js";

class Safe {
  #coins = [{ value: 1 }];
  label = "main";
  log: string[] = [];
  accessor limit = 5;
  accessor owners = ["Ada"];
  @mutable looks = 0;

  get coins() {
    return this.#coins;
  }
  get adder() {
    return (line: string) => this.log.push(line + this.#coins.length);
  }
  get sneaky() {
    this.label = "changed";
    return this.#coins.length;
  }
  toJSON() {
    return { count: this.#coins.length };
  }
  *[Symbol.iterator]() {
    yield* this.#coins;
  }
  async *[Symbol.asyncIterator]() {
    yield* this.#coins;
  }
  empty() {
    this.#coins.length = 0;
  }
  @readonly has(coin: object) {
    return this.#coins.includes(coin as never);
  }
  @readonly each(visit: (coin: any) => unknown) {
    this.#coins.forEach(visit);
  }
  @readonly async first() {
    return this.#coins[0];
  }
  @readonly *scribble() {
    yield this.#coins.length;
    this.label = "late";
  }
  @readonly run(action: string) {
    return this.#coins && Reflect.get(actions, action)(this);
  }
  @readonly async runAsync(action: string) {
    return this.#coins && this.run(action);
  }
  @readonly isLike(other: Safe) {
    return this.#coins.length === other.#coins.length;
  }
  @readonly relabel(other: Safe) {
    other.label = `${other.#coins.length}`;
  }
  @readonly @readonlyArgs isAsFullAs(other: Safe) {
    return other.#coins.length === this.#coins.length;
  }
  @mutable note(line: string) {
    this.log.push(line);
    this.label = line;
    return this.log;
  }
}

const actions = {
  assign: (it: any) => (it.label = "x"),
  add: (it: any) => (it.extra = 1),
  remove: (it: any) => delete it.label,
  hide: (it: any) => Object.defineProperty(it, "label", { enumerable: false }),
  nested: (it: any) => it.log.push("x"),
  accessor: (it: any) => it.limit++,
  accessorContents: (it: any) => it.owners.pop(),
  prototype: (it: any) => Object.setPrototypeOf(it, null),
  thenNested: (it: any) => ((it.label = "x"), it.run("add")),
  thenThrow: (it: any) => {
    it.label = "x";
    throw new Error("own");
  },
  look: (it: any) => it.looks++,
  note: (it: any) => it.note("noted").length,
};

describe("#private members", () => {
  const make = () => new Safe();
  const probe = (it: any) => JSON.stringify([{ ...it }, it.limit, it.owners, it.coins]);

  test.each<Row>([
    ["getters", (it) => [it.coins[0].value, it.limit, it.owners[0], it.coins === it.coins]],
    ["conventional readers", (it) => [JSON.stringify(it), [...it].length]],
    ["their own parts as arguments", (it) => it.has(it.coins[0])],
    ["another instance", (it) => [it.isLike(viewOf(new Safe())), it.isAsFullAs(new Safe())]],
  ])("are read by %s", (_, read) => expectSameRead(make, read));

  test.each<Row>([
    ["a getter's result", (it) => it.coins.pop()],
    ["an iterator's value", (it) => [...it][0].value++],
    [
      "an async iterator's value",
      async (it) => {
        for await (const coin of it) coin.value++;
      },
    ],
    ["a getter that writes", (it) => it.sneaky],
    ["a function that a getter returns", (it) => it.adder("x")],
    ["an accessor", (it) => it.limit++],
    ["an accessor's contents", (it) => it.owners.pop()],
    ["an unmarked method", (it) => it.empty()],
  ])("refuse a write through %s", (_, write) => expectRefused(make, write, probe));

  test("an unmarked method is refused with the fix", () => {
    const error = refusal(() => viewOf(new Safe()).empty());
    expect(error.code).toBe("private-method");
    expect(error.message).toMatch(/empty\(\) on Safe: Safe keeps #private.*@readonly.*defineGuard/);
  });

  describe.each([
    ["the owner", (it: Safe) => it],
    ["a view", viewOf],
  ])("called by %s", (_, hand) => {
    test.each(Object.keys(actions).slice(0, -2))("%s is refused and undone", async (action) => {
      const safe = new Safe();
      const { log, owners } = safe;
      refusal(() => hand(safe).run(action));
      await expect(hand(safe).runAsync(action)).rejects.toThrow(ReadonlyError);
      expect(stateOf(safe)).toBe(stateOf(new Safe()));
      expect(safe.log).toBe(log);
      expect(safe.owners).toBe(owners);
    });

    test("callbacks, promises, generators and peers are guarded", async () => {
      const safe = hand(new Safe());
      refusal(() => safe.each((coin: any) => coin.value++));
      expect(isReadonly(await safe.first())).toBe(true);
      refusal(() => [...safe.scribble()]);
      const other = new Safe();
      refusal(() => safe.relabel(viewOf(other)));
      expect([safe.label, other.label]).toEqual(["main", "main"]);
    });

    test("@mutable fields and methods may write", () => {
      const safe = new Safe();
      hand(safe).run("look");
      hand(safe).run("note");
      expect([safe.looks, safe.log, safe.label, isReadonly(safe.log)]).toEqual([
        1,
        ["noted"],
        "noted",
        false,
      ]);
    });
  });

  test("the owner's callback may write to the owner's object", () => {
    const safe = new Safe();
    safe.each(() => safe.log.push((safe.label = "seen")));
    expect([safe.label, safe.log]).toEqual(["seen", ["seen"]]);
  });

  test("warn mode keeps the write, and leaves no view behind", () => {
    const safe = new Safe();
    const reported = violationsOf(() => (viewOf(safe).run("assign"), viewOf(safe).empty()));
    expect(reported.map((it) => it.code)).toEqual(["readonly", "private-method"]);
    expect([safe.label, safe.coins, isReadonly(safe.log)]).toEqual(["x", [], false]);
  });

  test("a subclass reaches them through super", () => {
    class Vault extends Safe {
      toJSON() {
        return { ...super.toJSON(), vault: true };
      }
      empty() {
        super.empty();
      }
    }
    expect(JSON.stringify(viewOf(new Vault()))).toBe('{"count":1,"vault":true}');
    expect(refusal(() => viewOf(new Vault()).empty()).code).toBe("private-method");
  });

  test("a hand-written iterator works", () => {
    class Bag {
      #items = [{}];
      [Symbol.iterator]() {
        const items = this.#items;
        return {
          at: 0,
          next() {
            return { done: this.at >= items.length, value: items[this.at++] };
          },
        };
      }
    }
    expect([...viewOf(new Bag())].map(isReadonly)).toEqual([true]);
  });

  test("a subclass of Map is watched inside too", () => {
    class Cache extends Map {
      #hits = 0;
      get flushed() {
        this.clear();
        return this.#hits;
      }
    }
    return expectRefused(
      () => new Cache([[1, 2]]),
      (it) => it.flushed,
      (it) => [...it],
    );
  });
});

describe("function fields", () => {
  class Button {
    clicks = 0;
    state = { log: [] as string[], seen: new Set(), at: new Date(0) };
    Type = Safe;
    click = () => this.clicks++;
    record = () => this.state.log.push("x");
    see = () => this.state.seen.add(1);
    touch = () => this.state.at.setTime(5);
    peek = () => this.state;
    count = (extra = 0) => this.clicks + extra;
    press = this.pressed.bind(this);
    pressed() {
      this.clicks++;
    }
  }

  describe.each([
    ["an", (it: any) => it],
    ["a deeply frozen", (it: any) => (Object.freeze(it.state), Object.freeze(it))],
  ])("on %s instance", (_, fix) => {
    test.each(["record", "see", "touch"])("%s is refused", (name) =>
      expectRefused(
        () => fix(new Button()),
        (it) => it[name](),
      ),
    );
    test("a reader works", () =>
      expectSameRead(
        () => fix(new Button()),
        ({ count, peek }) => [count(2), peek().log.length],
      ));
  });

  test.each<Row>([
    ["an arrow function", ({ click }) => click()],
    ["a bound method", ({ press }) => press()],
    ["a result", (it) => it.peek().log.push("x")],
    ["a spread", (it) => ({ ...it }).click()],
    ["a descriptor", (it) => Object.getOwnPropertyDescriptor(it, "click")!.value()],
  ])("a write through %s is refused", (_, write) => expectRefused(() => new Button(), write));

  test("keep their identity, name and length", () => {
    const button = new Button();
    const view = viewOf(button);
    expect([view.click === view.click, same(view.click, button.click), view.click.name]).toEqual([
      true,
      true,
      button.click.name,
    ]);
    expect(view.Type).toBe(Safe);
  });
});
