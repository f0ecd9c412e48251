import { borrow, copy, isReadonly, readonly } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

describe("#private members of other instances", () => {
  class Folder {
    #size: number;
    #first: Folder | undefined;
    name = "";
    parent: Folder | undefined;
    children: Folder[] = [];
    constructor(size: number, ...children: Folder[]) {
      this.#size = size;
      this.children = children;
      for (const child of children) child.parent = this;
    }
    get parentSize() {
      return this.parent!.#size;
    }
    get childSizes() {
      return this.children.map((child) => child.#size);
    }
    get renamedParent() {
      this.parent!.name = `${this.parent!.#size}`;
      return this.parent;
    }
    get first() {
      return (this.#first ??= this.children[0]);
    }
  }
  const tree = () => new Folder(1, new Folder(2), new Folder(3));

  test("are read through a field and through a list", () => {
    const view = viewOf(tree());
    expect([view.childSizes, view.children[1].parentSize]).toEqual([[2, 3], 1]);
  });

  test("leave those instances guarded", () => {
    const root = tree();
    refusal(() => viewOf(root).children[0].renamedParent);
    expect([root.name, root.children.some(isReadonly)]).toEqual(["", false]);
  });

  test("a private cache that is filled in a borrow outlives it", () => {
    const root = tree();
    borrow(root, (view) => view.first);
    expect(root.first!.name).toBe("");
  });

  @readonly
  class Money {
    #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    static total(list: Money[]) {
      return list.reduce((sum, money) => sum + money.#cents, 0);
    }
    plusAll(list: Money[]) {
      return list.reduce((sum, money) => sum + money.#cents, this.#cents);
    }
    unreachable() {
      return new Money(this.#cents).#cents;
    }
  }

  test("are read from a list that is an argument", () => {
    const list = [new Money(1), new Money(2)];
    expect([Money.total(list), new Money(4).plusAll(list)]).toEqual([3, 7]);
  });

  test("that cannot be lent get an error with the fix", () => {
    const error = refusal(() => new Money(1).unreachable());
    expect([error.code, error.message]).toEqual(["private-peer", expect.stringMatching(/getter/)]);
  });
});

test("copy refuses a #private field that only an arrow function or a static uses", () => {
  class ByArrow {
    #n = 1;
    read = () => this.#n;
  }
  class ByStatic {
    #n = 1;
    static read(it: ByStatic) {
      return it.#n;
    }
  }
  for (const it of [new ByArrow(), new ByStatic()]) {
    expect(refusal(() => copy(it)).code).toBe("uncopyable");
  }
});
