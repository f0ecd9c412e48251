import assert from "node:assert";
import { inspect } from "node:util";
import { isInitialized, lazy, reset } from "@constguard/lazy";
import { describe, expect, test, vi } from "vitest";
import { falsyValues, thrownBy } from "./support.js";

function boxes(decorator = lazy) {
  const compute = vi.fn((self) => ({ size: self.size }));
  class Box {
    static size = 100;
    constructor(public size = 1) {}
    @decorator get label() {
      return compute(this);
    }
    @decorator static get label() {
      return compute(this);
    }
  }
  return { Box, compute };
}

describe("@lazy", () => {
  test.each([
    ["bare", lazy],
    ["called", lazy()],
    ["with no options", lazy({})],
  ])("%s, runs at the first read, once per instance", (_, decorator) => {
    const { Box, compute } = boxes(decorator);
    const [one, two] = [new Box(1), new Box(2)];
    expect(compute).not.toHaveBeenCalled();
    expect(one.label).toBe(one.label);
    expect([one.label, two.label, two.label]).toEqual([{ size: 1 }, { size: 2 }, { size: 2 }]);
    expect(compute).toHaveBeenCalledTimes(2);
  });

  test("a read on a prototype is not shared with instances", () => {
    const { Box } = boxes();
    class Crate extends Box {}
    Box.prototype.label;
    Crate.prototype.label;
    expect([new Box(3).label, new Crate(4).label]).toEqual([{ size: 3 }, { size: 4 }]);
  });

  test("a static is computed once per class, whichever is read first", () => {
    const { Box, compute } = boxes();
    class Early extends Box {
      static size = 1;
    }
    class Late extends Box {
      static size = 2;
    }
    const sizes = () => [Early, Box, Late].map((type) => type.label.size);
    expect([...sizes(), ...sizes()]).toEqual([1, 100, 2, 1, 100, 2]);
    expect(compute).toHaveBeenCalledTimes(3);
    reset(Box, "label");
    expect([Early, Box].map((type) => isInitialized(type, "label"))).toEqual([true, false]);
  });

  test.each(falsyValues)("caches %s", (result) => {
    const { Box, compute } = boxes();
    compute.mockReturnValue(result);
    for (const owner of [new Box(), Object.freeze(new Box()), Box]) {
      expect([owner.label, owner.label]).toEqual([result, result]);
    }
    expect(compute).toHaveBeenCalledTimes(3);
  });

  test("does not cache a throw", () => {
    const { Box, compute } = boxes();
    compute.mockImplementationOnce(() => assert.fail("not yet"));
    const box = new Box();
    expect(() => box.label).toThrow("not yet");
    expect(isInitialized(box, "label")).toBe(false);
    expect(box.label).toEqual({ size: 1 });
  });

  test("is invisible to keys, JSON, spread, the console and equality checks", () => {
    const { Box } = boxes();
    const [read, unread] = [new Box(), new Box()];
    read.label;
    expect(Object.keys(read)).toEqual(["size"]);
    expect(JSON.stringify(read)).toBe('{"size":1}');
    expect([{ ...read }, structuredClone(read)]).toEqual([{ size: 1 }, { size: 1 }]);
    expect(inspect(read)).toBe("Box { size: 1 }");
    expect(read).toStrictEqual(unread);
    assert.deepStrictEqual(read, unread);
  });

  test.each([Object.freeze, Object.seal, Object.preventExtensions])("works after %o", (close) => {
    const { Box } = boxes();
    const box = close(new Box());
    const first = box.label;
    expect(box.label).toBe(first);
    reset(box);
    expect(box.label).not.toBe(first);
  });

  test("an object frozen after the read keeps its value, and says why it cannot be reset", () => {
    const box = new (boxes().Box)();
    const first = box.label;
    Object.freeze(box);
    expect(() => reset(box)).toThrow("Cannot reset Box.label: its object was frozen or sealed");
    expect(box.label).toBe(first);
    expect(isInitialized(box, "label")).toBe(true);
  });

  test("works on a proxy that throws on defineProperty", () => {
    const draft = new Proxy(new (boxes().Box)(), { defineProperty: () => assert.fail() });
    expect(draft.label).toBe(draft.label);
  });

  test("cannot be assigned, before or after the read", () => {
    const box = new (boxes().Box)();
    expect(() => (box.label = 1)).toThrow(TypeError);
    box.label;
    expect(() => (box.label = 1)).toThrow(TypeError);
  });

  test("keeps its setter, which can reset it", () => {
    class Name {
      #text = "ada";
      @lazy get upper() {
        return this.#text.toUpperCase();
      }
      set upper(text) {
        this.#text = text;
        reset(this, "upper");
      }
    }
    const name = new Name();
    expect(name.upper).toBe("ADA");
    name.upper = "grace";
    expect(name.upper).toBe("GRACE");
  });

  test("takes a symbol as its key", () => {
    const id = Symbol("id");
    class Row {
      @lazy get [id]() {
        return {};
      }
    }
    const row = new Row();
    expect(row[id]).toBe(row[id]);
    expect(isInitialized(row, id)).toBe(true);
  });

  test("a cycle names its members, but another instance's value is no cycle", () => {
    class Link {
      constructor(public next = undefined) {}
      @lazy get depth() {
        return this.next ? this.below + 1 : 0;
      }
      @lazy get below() {
        return this.next.depth;
      }
    }
    expect(new Link(new Link(new Link())).depth).toBe(2);
    const ring = new Link();
    ring.next = ring;
    expect(thrownBy(() => ring.depth).chain).toEqual(["Link.depth", "Link.below", "Link.depth"]);
  });
});

describe("overrides", () => {
  let runs = 0;
  class Parent {
    @lazy get tags() {
      runs++;
      return ["parent"];
    }
  }

  test("super.x is no cycle, and each level is computed once", () => {
    class Child extends Parent {
      @lazy get tags() {
        return [...super.tags, "child"];
      }
    }
    const [child, before] = [new Child(), runs];
    expect(child.tags).toEqual(["parent", "child"]);
    expect(child.tags).toBe(child.tags);
    expect(runs - before).toBe(1);
    reset(child, "tags");
    child.tags;
    expect(runs - before).toBe(2);
  });

  test("the parent's cache hides no override, even if it is filled first", () => {
    class Child extends Parent {
      count = 0;
      get tags() {
        return [...super.tags, ++this.count];
      }
      inherited() {
        return super.tags;
      }
    }
    const child = new Child();
    expect(child.inherited()).toBe(child.inherited());
    expect([child.tags, child.tags].map(String)).toEqual(["parent,1", "parent,2"]);
  });
});

describe("dependsOn", () => {
  test("computes again only when a value has changed", () => {
    const { Box, compute } = boxes(lazy({ dependsOn: (self) => [self.size] }));
    const box = Object.seal(new Box(NaN));
    expect(box.label).toBe(box.label);
    box.size = 2;
    expect([box.label, box.label]).toEqual([{ size: 2 }, { size: 2 }]);
    expect(compute).toHaveBeenCalledTimes(2);
    Box.label;
    Box.size = 7;
    expect(Box.label).toEqual({ size: 7 });
  });

  test("notices changes to an array that it returns as it is", () => {
    const { Box, compute } = boxes(lazy({ dependsOn: (self) => self.size }));
    const box = new Box([1]);
    for (const change of [() => {}, () => box.size.push(undefined), () => box.size.pop()]) {
      change();
      expect(box.label).toBe(box.label);
    }
    expect(compute).toHaveBeenCalledTimes(3);
  });

  test("a throw for new values does not bring the old result back", () => {
    const { Box, compute } = boxes(lazy({ dependsOn: (self) => [self.size] }));
    const box = new Box();
    box.label;
    box.size = 2;
    compute.mockImplementationOnce(() => assert.fail("no"));
    expect(() => box.label).toThrow("no");
    expect(box.label).toEqual({ size: 2 });
  });

  test("a getter that depends on itself is a cycle", () => {
    const box = new (boxes(lazy({ dependsOn: (self) => [self.label] })).Box)();
    expect(thrownBy(() => box.label).chain).toEqual(["Box.label", "Box.label"]);
  });

  test("must return an array", () => {
    const box = new (boxes(lazy({ dependsOn: (self) => self.size })).Box)();
    expect(() => box.label).toThrow("dependsOn of Box.label must return an array.");
  });
});
