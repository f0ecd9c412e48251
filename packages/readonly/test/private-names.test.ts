import { expect, test } from "vitest";
import { expectSameRead, refusal, viewOf } from "./support.js";

test("a # in a string, a comment or a pattern is no private name", () => {
  class Tag {
    static #made = 0;
    name = "a";
    text(seen = new Set()) {
      // this.#name
      /* this.#name */
      const half = this.name.length / 2 + "/ this.#name".length;
      return [
        `this.#${this.name}${`.#${{ a: "}.#x" }.a}`}`,
        "this.#a'.#b",
        /this.#[/']/.source,
        half,
        seen.has(this),
        Tag.#made,
        this._privateMethod(),
      ];
    }
    _privateMethod() {
      return 1;
    }
  }
  return expectSameRead(
    () => new Tag(),
    (it) => it.text(),
  );
});

test("a private name inside a template is found", () => {
  class Tag {
    #id = 1;
    text() {
      return `${`'`} ${this.#id}`;
    }
  }
  expect(refusal(() => viewOf(new Tag()).text()).code).toBe("private-method");
});

test("state in a WeakMap counts as private", () => {
  const names = new WeakMap();
  class Person {
    constructor() {
      names.set(this, "Ada");
    }
    get name() {
      return names.get(this);
    }
    rename() {
      names.set(this, "Bo");
    }
  }
  const view = viewOf(new Person());
  expect(view.name).toBe("Ada");
  expect(refusal(() => view.rename()).message).toMatch(/Person.*defineGuard.*@mutable/);
});
