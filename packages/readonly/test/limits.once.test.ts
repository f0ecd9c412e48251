// One test for each limit in docs/guarantees.md: the limit, and then the way round it.
import { assertUnchanged } from "@constguard/readonly";
import { asReadonly, borrow, copy, mutable, readonly, same, unwrap } from "@constguard/readonly";
import assert from "node:assert";
import { Writable } from "node:stream";
import { format } from "node:util";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../../tests/support/thrown.js";
import { takeWarnings } from "../../../tests/support/warnings.js";
import { refusal, viewOf, violationsOf } from "./support.js";

describe("writes", () => {
  test("an alias from before still writes", () => {
    const items = [1];
    const [view, kept] = [viewOf({ items }), viewOf(copy({ items }))];
    items.push(2);
    expect([view.items, kept.items]).toEqual([[1, 2], [1]]);
  });

  test("a function in plain data writes through its closure", () => {
    const counter = { n: 0, bump: () => counter.n++ };
    viewOf(counter).bump();
    expect(counter.n).toBe(1);
    const method = {
      n: 0,
      bump() {
        this.n++;
      },
    };
    refusal(() => viewOf(method).bump());
  });

  test("a prototype and a class are not guarded", () => {
    class Tag {}
    const view = viewOf(new Tag());
    Object.getPrototypeOf(view).colour = "red";
    view.constructor.count = 1;
    expect([(new Tag() as any).colour, (Tag as any).count]).toEqual(["red", 1]);
  });

  test("a setter over a @mutable field is refused", () => {
    class Meter {
      @mutable reading = 0;
      set latest(value: number) {
        this.reading = value;
      }
      record(value: number) {
        this.reading = value;
      }
    }
    const view = viewOf(new Meter());
    refusal(() => (view.latest = 1));
    view.record(2);
    expect(view.reading).toBe(2);
  });

  test("deleting or redeclaring a @readonly field gets the engine's error", () => {
    class Item {
      @readonly id = 1;
    }
    class Redeclared extends Item {
      id = 2;
    }
    expect(() => delete (new Item() as any).id).toThrow("Cannot delete property 'id'");
    expect(() => new Redeclared()).toThrow("Cannot redefine property: id");
  });
});

describe("watched calls", () => {
  test("a write to a plain #field, or after an await, is not seen", async () => {
    class Feed {
      #reads = [];
      title = "old";
      @readonly async refresh() {
        this.#reads.push(1);
        await null;
        this.title = "new";
        return this.#reads.length;
      }
    }
    const view = viewOf(new Feed());
    expect([await view.refresh(), view.title]).toEqual([1, "new"]);
  });

  test("a write through a closure's own alias is not seen", () => {
    class Log {
      lines = [];
      add;
      constructor() {
        const { lines } = this;
        this.add = (line) => lines.push(line);
      }
    }
    const view = viewOf(new Log());
    view.add("a");
    expect(view.lines).toEqual(["a"]);
  });

  test("the real object escapes in an argument that the method fills, or in a throw", () => {
    class Node {
      addTo = (list) => void list.push(this);
      fail = () => {
        throw this;
      };
    }
    const [source, list] = [new Node(), []];
    viewOf(source).addTo(list);
    list.push(thrownBy(() => viewOf(source).fail()));
    expect(list.map((it) => it === source)).toEqual([true, true]);
  });

  test("a callback with members on its prototype is taken for a class", () => {
    class Shelf {
      #books = [{ loans: 0 }];
      each = (visit) => this.#books.map((book) => visit(book));
    }
    function lend(book) {
      return ++book.loans;
    }
    lend.prototype.describe = () => {};
    const view = viewOf(new Shelf());
    expect(view.each(lend)).toEqual([1]);
    refusal(() => view.each((book) => lend(book)));
  });

  test("a public field is a view there, and private state is not", () => {
    class Tabs {
      all = [{}];
      #active = this.all[0];
      get isFirst() {
        return [this.all[0] === this.#active, same(this.all[0], this.#active)];
      }
    }
    expect(viewOf(new Tabs()).isFirst).toEqual([false, true]);
  });

  test("a private cache that is filled there keeps a view", () => {
    class Shelf {
      books = [{ title: "" }];
      #first;
      get first() {
        return (this.#first ??= this.books[0]);
      }
    }
    const shelf = new Shelf();
    expect(viewOf(shelf).first.title).toBe("");
    refusal(() => (shelf.first.title = "Emma"));
  });
});

describe("reads", () => {
  test("a view is not its source", () => {
    const source = {};
    const view = viewOf(source);
    expect([view === source, new Set([source]).has(view)]).toEqual([false, false]);
    expect([same(view, source), viewOf(new Set([source])).has(view)]).toEqual([true, true]);
  });

  test("structuredClone refuses a view", () => {
    const view = viewOf({ tags: new Set(["a"]) });
    expect(() => structuredClone(view)).toThrow("could not be cloned");
    expect(structuredClone(copy(view))).toEqual({ tags: new Set(["a"]) });
  });

  test("native code does not take the view of a typed array for bytes", async () => {
    const view = viewOf(new Uint8Array([104, 105]));
    expect(ArrayBuffer.isView(view)).toBe(false);
    expect(() => new TextDecoder().decode(view)).toThrow(TypeError);
    expect(() => Buffer.concat([view])).toThrow(TypeError);
    expect(await new Blob([view]).text()).toBe("104,105");
    expect(await takeWarnings()).toEqual([expect.stringContaining("copy()")]);
    expect(new TextDecoder().decode(view.slice())).toBe("hi");
    expect(await new Blob([unwrap(view)]).text()).toBe("hi");
  });

  test("a built-in's own method cannot be applied to a view", () => {
    const view = viewOf(new Map([[1, 2]]));
    expect(() => Map.prototype.get.call(view, 1)).toThrow("incompatible receiver");
    expect(view.get(1)).toBe(2);
  });

  test("node:assert tells a built-in from its view", () => {
    for (const source of [new Map([[1, 2]]), new Set([1]), /a/, new Uint8Array(1), Object(1)]) {
      expect(() => assert.deepStrictEqual(source, viewOf(source))).toThrow(assert.AssertionError);
      assert.deepStrictEqual(source, copy(viewOf(source)));
    }
  });

  test("a listener that was added through a signal's view is removed only through it", () => {
    const heard = [(signal) => signal, viewOf].map((formOf) => {
      const controller = new AbortController();
      let calls = 0;
      const listener = () => calls++;
      viewOf(controller.signal).addEventListener("abort", listener);
      formOf(controller.signal).removeEventListener("abort", listener);
      controller.abort();
      return calls;
    });
    expect(heard).toEqual([1, 0]);
  });

  test("%s does not call a view's toString", () => {
    class Name {
      toString() {
        return "Ada";
      }
    }
    const view = viewOf(new Name());
    expect(format("%s", view)).not.toBe("Ada");
    expect(format("%s", String(view))).toBe("Ada");
  });

  test("a borrowed view ends with its borrow, also in a @mutable field", () => {
    class Finder {
      items = [{ id: 1 }];
      @mutable last;
      find() {
        return (this.last = this.items[0]).id;
      }
    }
    const finder = new Finder();
    borrow(finder, (view) => view.find());
    expect(refusal(() => finder.last.id).code).toBe("borrow-ended");
    asReadonly(finder).find();
    expect(finder.last.id).toBe(1);
  });
});

describe("dates and buffers", () => {
  test("native code sees the value from when the view was last reached", () => {
    const source = { due: new Date(1) };
    const { due } = viewOf(source);
    source.due.setTime(2);
    expect([+new Date(due), due.getTime(), +new Date(viewOf(source).due)]).toEqual([1, 2, 2]);
  });

  test("a native write lands on the stand-in, unreported", () => {
    const source = { due: new Date(1), bytes: new ArrayBuffer(1) };
    const view = viewOf(source);
    Date.prototype.setTime.call(view.due, 2);
    new Uint8Array(view.bytes)[0] = 2;
    expect([+source.due, +view.due]).toEqual([1, 1]);
    expect([source.bytes, view.bytes].map((it) => new Uint8Array(it)[0])).toEqual([0, 0]);
  });

  test("it looks frozen, and lists its methods as its own", () => {
    const view = viewOf(new Date());
    expect(() => (view.note = 1)).toThrow("object is not extensible");
    expect([Object.isFrozen(view), Object.hasOwn(view, "getTime")]).toEqual([true, true]);
    expect(Object.keys(view)).toEqual([]);
  });

  test("warn mode hands out the real buffer", () => {
    const source = { bytes: new ArrayBuffer(1) };
    expect(violationsOf(() => (new Uint8Array(viewOf(source).bytes)[0] = 2))).toEqual([]);
    expect(new Uint8Array(source.bytes)[0]).toBe(2);
  });
});

describe("comparisons", () => {
  test("what a change did outside the compared data is not undone with it", () => {
    const sent: number[] = [];
    const mailer = { nextId: 1, send: () => sent.push(mailer.nextId++) };
    refusal(() => assertUnchanged(mailer, (it) => it.send()));
    mailer.send();
    expect(sent).toEqual([1, 1]);
  });

  test("a thenable that is no promise is not waited for", async () => {
    const page = { visits: 0 };
    const visit = () => ({ then: (resolve) => resolve(++page.visits) });
    expect(await assertUnchanged(page, visit)).toBe(1);
    await expect(assertUnchanged(page, async () => await visit())).rejects.toThrow("Object.visits");
  });

  test("a field under a symbol is not seen on a stream", () => {
    const key = Symbol("lines");
    const sink = Object.assign(new Writable(), { [key]: 0, lines: 0 });
    expect(assertUnchanged(sink, (it) => ++it[key])).toBe(1);
    refusal(() => assertUnchanged(sink, (it) => ++it.lines));
  });
});
