import assert from "node:assert/strict";
import { lazy } from "@constguard/lazy";
import { isReadonly, readonly } from "@constguard/readonly";
import type { Build } from "../support/builds.js";
import { refused, warningsOf } from "../support/observe.js";

const Model = (_options) => class {};

/** Legacy decorators cannot guard a field that the compiler defines, and must say so. */
async function assertGuardedOrLoud({ setUp }: Build, read: () => unknown) {
  let value;
  const warnings = await warningsOf(() => void (value = read()));
  const isHidden = setUp === "legacy-define";
  assert.deepEqual([isReadonly(value), warnings.length], [!isHidden, isHidden ? 1 : 0]);
}

export const fields = {
  "a field after braces in the extends clause": (build: Build) =>
    assertGuardedOrLoud(build, () => {
      class Post extends Model({ table: "posts", parent: class {} }) {
        @readonly tags = [];
      }
      return new Post().tags;
    }),

  "a field whose name is not ASCII": (build: Build) =>
    assertGuardedOrLoud(build, () => {
      class Post {
        @readonly größen = [];
      }
      return new Post().größen;
    }),

  "a field with a quoted name": (build: Build) =>
    assertGuardedOrLoud(build, () => {
      class Post {
        pattern = /[{]/;
        @readonly "all-tags" = [];
      }
      return new Post()["all-tags"];
    }),

  async "a field with a computed name"(build: Build) {
    for (const key of [Symbol("tags"), "tags"]) {
      await assertGuardedOrLoud(build, () => {
        class Post {
          @readonly [key] = [];
        }
        return new Post()[key];
      });
    }
  },

  "a field whose name a method gives to a function": (build: Build) =>
    assertGuardedOrLoud(build, () => {
      class Post {
        #hits = 0;
        @readonly tags = [];
        find() {
          return [Reflect.get(this, "tags"), this.#hits];
        }
      }
      return new Post().tags;
    }),
};

export const accessors = {
  "an accessor is a field, whatever its name"() {
    class Point {
      @readonly accessor e = [];
      @readonly accessor t = [];
      @readonly accessor labels = [];
      @readonly static accessor all = [];
    }
    const point = new Point();
    for (const key of ["e", "t", "labels"]) refused(() => (point[key] = []));
    refused(() => (Point.all = []));
  },

  "a getter stays one if its setter does more than store"() {
    class Person {
      #name = "";
      @readonly get name() {
        return this.#name;
      }
      set name(_name) {
        this.#name = _name.trim();
      }
    }
    assert.equal(Object.assign(new Person(), { name: " Ada " }).name, "Ada");
  },

  "a pair in the form that Bun generates is an accessor"({ setUp }: Build) {
    class Order {
      #total = 1;
      @readonly get total() {
        return this.#total;
      }
      set total(_val) {
        this.#total = _val;
      }
    }
    const change = () => (new Order().total = 2);
    if (setUp === "standard") assert.equal(change(), 2);
    else refused(change);
  },

  "a getter stays one if it does more than load"() {
    class Person {
      #name = "Ada";
      @lazy get name() {
        return this.#name.toUpperCase();
      }
      set name(name) {
        this.#name = name;
      }
    }
    assert.equal(new Person().name, "ADA");
  },

  "a bare pair passes for an accessor when legacy decorators meet a minifier"(build: Build) {
    class Person {
      #name = "";
      @readonly get name() {
        return this.#name;
      }
      set name(_name) {
        this.#name = _name;
      }
    }
    const rename = () => Object.assign(new Person(), { name: "Ada" }).name;
    if (build.setUp !== "standard" && build.form === "minified") refused(rename);
    else assert.equal(rename(), "Ada");
  },
};
