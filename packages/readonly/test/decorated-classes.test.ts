import { guarded, isReadonly, mutable, readonly, unwrap } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

describe("@readonly class", () => {
  @readonly
  class Money {
    static ZERO = new Money(0);
    static COINS = { small: [new Money(1)] };
    static made = 0;
    #cents: number;
    tags: string[] = [];
    constructor(cents: number) {
      this.#cents = cents;
      this.tags.push("new");
    }
    static sum(a: Money, b: Money) {
      return new Money(a.#cents + b.#cents);
    }
    cents() {
      return this.#cents;
    }
    plus(other: Money) {
      return new Money(this.#cents + other.#cents);
    }
    tag() {
      this.tags.push("late");
    }
  }

  test("is free in its constructor, and const afterwards", () => {
    const money = new Money(5);
    expect([isReadonly(money), money.tags]).toEqual([true, ["new"]]);
    expect(refusal(() => money.tag()).path).toBe("Money.tags");
    expect(refusal(() => unwrap(money)).code).toBe("no-owner");
  });

  test("keeps its name, statics and instanceof", () => {
    const money = new Money(5);
    expect([Money.name, Money.length, Object.keys(Money)]).toEqual([
      "Money",
      1,
      ["ZERO", "COINS", "made"],
    ]);
    expect([money instanceof Money, money.constructor === Money]).toEqual([true, true]);
  });

  test("uses its #private state, and that of other instances", () => {
    expect(Money.sum(new Money(2).plus(new Money(3)), Money.ZERO).cents()).toBe(5);
  });

  test("guards instances made by static initialisers", () => {
    for (const early of [Money.ZERO, Money.COINS.small[0]]) {
      expect([isReadonly(early), early instanceof Money]).toEqual([true, true]);
    }
  });

  test("a subclass must say what it is", () => {
    @readonly()
    class Price extends Money {
      unit: string;
      constructor() {
        super(1);
        this.unit = "kg";
        this.tags.push("price");
      }
    }
    @mutable
    class Draft extends Money {}
    class Plain extends Price {}
    @guarded
    class Half extends Money {}
    expect([isReadonly(new Price()), new Price().tags]).toEqual([true, ["new", "price"]]);
    expect(isReadonly(new Draft(1))).toBe(false);
    expect(refusal(() => new Plain()).message).toBe(
      "Cannot construct Plain: it extends a @readonly class. Mark Plain @readonly or @mutable.",
    );
    expect(refusal(() => new Half(1)).code).toBe("undeclared-subclass");
    expect(isReadonly(new Money(1))).toBe(true);
  });

  test("leaves an undecorated parent as it was", () => {
    class Base {
      n = 0;
    }
    @readonly
    class Fixed extends Base {}
    expect([isReadonly(new Fixed()), isReadonly(new Base())]).toEqual([true, false]);
  });

  test("survives a constructor that throws or freezes", () => {
    @readonly
    class Odd {
      @readonly list = [1];
      constructor(fail: boolean) {
        if (fail) throw new Error("own");
        Object.freeze(this);
      }
    }
    expect(() => new Odd(true)).toThrow("own");
    refusal(() => new Odd(false).list.pop());
  });
});

describe("@mutable class", () => {
  @mutable
  class Logger {
    lines: string[] = [];
    log() {
      this.lines.push("x");
    }
    @readonly sneak() {
      this.log();
    }
  }
  class FileLogger extends Logger {}

  test("is never guarded, nor are its subclasses", () => {
    const logger = new FileLogger();
    viewOf({ logger }).logger.log();
    expect([viewOf(logger) === logger, logger.lines]).toEqual([true, ["x"]]);
  });

  test("is still const in its own @readonly methods", () => {
    expect(refusal(() => new Logger().sneak()).path).toBe("Logger.lines");
  });
});

describe("@guarded({ strict: true })", () => {
  @guarded({ strict: true })
  class Cart {
    items = [1];
    runs = 0;
    get size() {
      return this.items.length;
    }
    unmarked() {
      return "ran";
    }
    @readonly total() {
      return this.items[0];
    }
    @mutable touch() {
      this.runs++;
    }
  }
  class Basket extends Cart {
    total() {
      return 2;
    }
  }

  test("a view refuses an unmarked method before it runs", () => {
    const view = viewOf(new Cart());
    view.touch();
    expect([view.total(), view.size, view.runs, new Cart().unmarked()]).toEqual([1, 1, 1, "ran"]);
    expect(refusal(() => view.unmarked()).code).toBe("strict-method");
  });

  test("an override needs its own mark", () => {
    expect(refusal(() => viewOf(new Basket()).total()).code).toBe("strict-method");
  });
});
