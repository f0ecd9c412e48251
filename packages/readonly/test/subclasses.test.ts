import { guarded, isReadonly, mutable, readonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { refusal } from "./support.js";

@guarded
class Shape {
  @readonly kind = "shape";
}

test("a subclass may declare a @readonly field again", () => {
  @guarded
  class Circle extends Shape {
    @readonly override kind = "circle";
  }
  const circle = new Circle();
  refusal(() => (circle.kind = "square"));
  expect([circle.kind, Reflect.deleteProperty(circle, "kind")]).toEqual(["circle", false]);
});

test("a subclass may make a @readonly field @mutable, and its parent keeps the rule", () => {
  class Blob extends Shape {
    @mutable override kind = "blob";
  }
  const blob = new Blob();
  blob.kind = "puddle";
  expect(blob.kind).toBe("puddle");
  refusal(() => (new Shape().kind = "puddle"));
});

test("the fresh lists of a @readonly subclass of Array are the caller's", () => {
  @readonly
  class Path extends Array<number> {}
  const path = new Path(1, 2, 3);
  const doubled = path.map((n) => n * 2);
  expect([doubled, path.filter((n) => n > 1), path.slice(2)]).toEqual([[2, 4, 6], [2, 3], [3]]);
  expect(isReadonly(doubled)).toBe(false);
});

test("an instance in a @readonly static field is of its class", () => {
  @readonly
  class Unit {
    @readonly static METRE = new Unit();
  }
  expect(Unit.METRE).toBeInstanceOf(Unit);
});

test("the path of an object in two @readonly fields names the class that was used", () => {
  const shared: number[] = [];
  @guarded
  class First {
    @readonly list = shared;
  }
  @guarded
  class Second {
    @readonly list = shared;
  }
  new First().list;
  expect(refusal(() => new Second().list.push(1)).path).toBe("Second.list");
});
