import { copy, defineGuard, isReadonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

const queueClass = () =>
  class Queue {
    #items = [{ id: 1 }];
    peeks = 0;
    get items() {
      return this.#items;
    }
    peek() {
      this.peeks++;
      return this.#items[0];
    }
    each(visit: (item: unknown) => void) {
      this.#items.forEach(visit);
    }
    equals(other: Queue) {
      return this.#items.length === other.#items.length;
    }
    take() {
      return this.#items.shift();
    }
    describe() {
      return "a queue";
    }
  };

test("readers and getters run on the real object, and other methods are refused", () => {
  const Queue = queueClass();
  defineGuard(Queue, { readers: ["peek", "each", "equals"] });
  const view = viewOf(new Queue());
  const handed = [view.peek(), view.items];
  view.each((item: unknown) => handed.push(item));
  expect(handed.map(isReadonly)).toEqual([true, true, true]);
  expect(view.equals(viewOf(new Queue()))).toBe(true);
  refusal(() => view.take());
  refusal(() => view.describe());
  expect(view.items.length).toBe(1);
});

test("covers subclasses, and views that exist already", () => {
  const Queue = queueClass();
  class Jobs extends Queue {
    firstId() {
      return this.peek().id;
    }
  }
  const view = viewOf(new Jobs());
  refusal(() => view.firstId());
  defineGuard(Queue, { readers: ["peek"] });
  expect(view.firstId()).toBe(1);
});

test("teaches a platform class", () => {
  const view = viewOf(new CountQueuingStrategy({ highWaterMark: 3 }));
  refusal(() => view.highWaterMark);
  defineGuard(CountQueuingStrategy, { readers: [] });
  expect(view.highWaterMark).toBe(3);
});

test.each<[unknown, unknown, RegExp]>([
  [{}, { readers: [] }, /needs a class/],
  [Object, { readers: [] }, /needs a class/],
  [queueClass(), undefined, /needs { readers }/],
  [queueClass(), { readers: "peek" }, /list of method names/],
  [queueClass(), {}, /or { mutable }/],
  [queueClass(), { mutable: false }, /true, or a list of field names/],
  [queueClass(), { mutable: "peeks" }, /true, or a list of field names/],
  [queueClass(), { readers: ["poke"] }, /no method poke/],
  [queueClass(), { readers: [], writers: [] }, /no option "writers"/],
])("rejects bad input %#", (type, options, message) => {
  expect(() => defineGuard(type as never, options as never)).toThrow(message);
});

const labelClass = () =>
  class Label {
    words = ["a", "b"];
    text?: string;
    lengths = new Map<string, number>();
    toString() {
      return (this.text ??= this.words.join(" "));
    }
    get width() {
      this.lengths.set("all", this.words.length);
      return this.lengths.get("all");
    }
    add(word: string) {
      this.words.push(word);
    }
  };

test("mutable fields can be set and changed, in subclasses too, and the rest stays guarded", () => {
  const Label = labelClass();
  defineGuard(Label, { mutable: ["text", "lengths"] });
  const view = viewOf(new (class extends Label {})());
  expect([String(view), view.width, isReadonly(view.lengths)]).toEqual(["a b", 2, false]);
  refusal(() => view.add("c"));
  refusal(() => (view.words = []));
});

test("a watched call may fill a mutable field", () => {
  class Sum {
    #parts = [1, 2];
    known?: number;
    get total() {
      return (this.known ??= this.#parts[0]! + this.#parts[1]!);
    }
  }
  defineGuard(Sum, { mutable: ["known"] });
  expect(viewOf(new Sum()).total).toBe(3);
});

test("the instances of a mutable class are handed out, and shared by a copy, as they are", () => {
  const Label = labelClass();
  defineGuard(Label, { mutable: true });
  const label = new (class extends Label {})();
  expect(viewOf({ label }).label).toBe(label);
  expect(viewOf([label]).map((it: unknown) => it)[0]).toBe(label);
  expect(copy({ label }).label).toBe(label);
});

test("readers and mutable add up, in one call or two", () => {
  const Queue = queueClass();
  defineGuard(Queue, { readers: ["peek"] });
  defineGuard(Queue, { mutable: ["peeks"] });
  const view = viewOf(new Queue());
  view.peeks = 5;
  expect([view.peek().id, view.peeks]).toEqual([1, 6]);
  refusal(() => view.take());
});

test("mutable reaches the views that exist already", () => {
  const [Label, Constant] = [labelClass(), labelClass()];
  const source = { label: new Label(), constant: new Constant() };
  const { label } = viewOf(source);
  expect([label.lengths, viewOf(source).constant].map(isReadonly)).toEqual([true, true]);
  defineGuard(Label, { mutable: ["lengths"] });
  defineGuard(Constant, { mutable: true });
  expect([label.lengths, viewOf(source).constant].map(isReadonly)).toEqual([false, false]);
});

test("readers of a class that views know as a built-in still name the others as unlisted", () => {
  defineGuard(FormData, { readers: ["get"] });
  expect(refusal(() => viewOf(new FormData()).append("a", "b")).code).toBe("unlisted-method");
});
