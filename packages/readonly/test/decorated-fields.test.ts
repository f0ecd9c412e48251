import { copy, guarded, isReadonly, mutable, readonly } from "@constguard/readonly";
import { inspect } from "node:util";
import { runInThisContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { takeWarnings } from "../../../tests/support/warnings.js";
import { refusal, viewOf, violationsOf } from "./support.js";

const hidesFields = process.env.SET_UP === "legacy-define";

test("@readonly fields print their values, in a cycle too, and do not stop a copy", () => {
  @guarded
  class Ring {
    @readonly id = 7;
    @readonly({ deep: false }) next: Ring = this;
  }
  for (const ring of [new Ring(), viewOf(new Ring()), copy(new Ring())]) {
    expect(inspect(ring, { depth: null })).toBe("<ref *1> Ring { id: 7, next: [Circular *1] }");
  }
});

describe("@readonly fields of a @guarded class", () => {
  @guarded
  class Order {
    @readonly items = [1];
    @readonly id: number;
    @readonly note?: string;
    @readonly({ deep: false }) notes = ["a"];
    @readonly({ reassign: true }) address = { city: "Bath" };
    @readonly accessor codes = [1];
    @readonly accessor coupon: string | undefined;
    constructor(previous?: Order) {
      this.id = 1;
      this.id = 2;
      this.items.push(2);
      this.codes = [...this.codes, 2];
      if (previous) previous.id = 3;
    }
    spoil = () => this.notes.pop();
    move = () => (this.address = { city: "York" });
  }

  test("are free in the constructor, on an ordinary object", () => {
    const order = new Order();
    expect([isReadonly(order), order.codes]).toEqual([false, [1, 2]]);
    expect(JSON.parse(JSON.stringify(order))).toEqual({
      items: [1, 2],
      id: 2,
      notes: ["a"],
      address: { city: "Bath" },
    });
    expect(inspect(order)).toMatch(/^Order {.*items: \[ 1, 2 \]/s);
  });

  test.each(["items", "id", "note", "notes", "codes", "coupon"])(
    "%s is locked afterwards, set or not",
    (key) => {
      const order: any = new Order();
      const before = order[key];
      const error = refusal(() => runInThisContext("(it, key) => { it[key] = 9; }")(order, key));
      expect([error.code, error.path, order[key]]).toEqual([
        "readonly-field",
        `Order.${key}`,
        before,
      ]);
    },
  );

  test("cannot be deleted or redefined", () => {
    const order = new Order();
    expect([
      Reflect.deleteProperty(order, "id"),
      Reflect.defineProperty(order, "id", { value: 9 }),
      order.id,
    ]).toEqual([false, false, 2]);
  });

  test("guard the binding, the contents, or both", () => {
    const order = new Order();
    order.notes.push("b");
    order.address = { city: "York" };
    expect([order.notes, order.address]).toEqual([["a", "b"], { city: "York" }]);
    expect(refusal(() => order.items.pop()).path).toBe("Order.items");
    refusal(() => order.codes.pop());
    refusal(() => (order.address.city = "Hull"));
  });

  test("are wholly const through a view, watched calls included", () => {
    const view = viewOf(new Order());
    for (const write of [() => view.notes.pop(), () => (view.address = {}), view.spoil, view.move])
      refusal(write);
  });

  test("stay locked while another instance is constructed", () => {
    expect(refusal(() => new Order(new Order())).path).toBe("Order.id");
  });

  test("are free until a @guarded subclass ends, and locked for an undecorated one", () => {
    @guarded
    class Rush extends Order {
      @readonly items = [7];
      constructor() {
        super();
        this.id = 5;
      }
    }
    class Plain extends Order {
      constructor() {
        super();
        this.id = 5;
      }
    }
    expect([new Rush().id, new Rush().items]).toEqual([5, [7]]);
    refusal(() => new Rush().items.pop());
    refusal(() => new Plain());
  });

  test("are only reported in warn mode", () => {
    const order = new Order();
    expect(violationsOf(() => (order.id = 7)).length).toBe(1);
    expect(order.id).toBe(7);
  });
});

describe("a bare @readonly field", () => {
  test.skipIf(hidesFields)("is set once, by its initialiser or the constructor", () => {
    class User {
      @readonly roles = ["reader"];
      @readonly() name: string | undefined;
      constructor(name?: string) {
        this.name = name;
      }
    }
    const [ada, nobody] = [new User("Ada"), new User()];
    expect([{ ...ada }, nobody.roles === ada.roles]).toEqual([
      { roles: ["reader"], name: "Ada" },
      false,
    ]);
    refusal(() => ada.roles.push("admin"));
    refusal(() => (nobody.name = "Bo"));
    expect(refusal(() => (ada.roles = [])).message).toContain("a @guarded class");
  });

  test.runIf(hidesFields)("warns once where the compiler hides it", async () => {
    class User {
      greet() {
        return { name: 1 };
      }
      @readonly name = "Ada";
    }
    class Keyed {
      @readonly "full name"?: string;
    }
    [new User(), new User(), new Keyed()];
    expect(await takeWarnings()).toEqual([
      expect.stringMatching(/User\.name.*@guarded on User/),
      expect.stringMatching(/Keyed\.full name.*@guarded/),
    ]);
  });

  test("works everywhere as an accessor or a static", () => {
    class Config {
      @readonly static defaults = { depth: 1 };
      @readonly static accessor limits = [1];
      @readonly accessor paths = ["a"];
      @readonly accessor name: string;
      constructor() {
        this.name = "main";
      }
    }
    const config = new Config();
    expect([Object.keys(Config), viewOf(config).paths, config.name]).toEqual([
      ["defaults"],
      ["a"],
      "main",
    ]);
    refusal(() => Config.defaults.depth++);
    refusal(() => (Config.defaults = { depth: 2 }));
    refusal(() => Config.limits.pop());
    refusal(() => (config.paths = []));
    refusal(() => (config.name = "other"));
  });
});

describe("@mutable fields", () => {
  class Catalogue {
    @mutable hits = 0;
    @mutable() cache = new Map();
    @mutable accessor recent: string[] = [];
    names = ["tea"];
    @readonly find(name: string) {
      this.hits++;
      this.cache.set(name, 1);
      this.recent = [...this.recent, name];
    }
  }

  test("are writable through a view, contents included", () => {
    const catalogue = new Catalogue();
    const view = viewOf(catalogue);
    view.find("tea");
    view.recent.push("milk");
    expect([catalogue.hits, catalogue.cache.size, catalogue.recent]).toEqual([
      1,
      1,
      ["tea", "milk"],
    ]);
    expect([delete view.hits, "hits" in catalogue]).toEqual([true, false]);
    refusal(() => view.names.pop());
  });

  test("a subclass's rule never reaches its parent or a sibling", () => {
    class Open extends Catalogue {
      @mutable names = ["open"];
    }
    class Closed extends Catalogue {}
    expect(viewOf(new Open()).names.pop()).toBe("open");
    refusal(() => viewOf(new Closed()).names.pop());
    refusal(() => viewOf(new Catalogue()).names.pop());
  });
});
