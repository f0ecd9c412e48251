import { defineGuard, isReadonly } from "@constguard/readonly";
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
  const view = viewOf(new TextDecoder());
  refusal(() => view.encoding);
  defineGuard(TextDecoder, { readers: ["decode"] });
  expect([view.encoding, view.decode(new Uint8Array([97]))]).toEqual(["utf-8", "a"]);
});

test.each<[unknown, unknown, RegExp]>([
  [{}, { readers: [] }, /needs a class/],
  [Object, { readers: [] }, /needs a class/],
  [queueClass(), undefined, /needs { readers }/],
  [queueClass(), { readers: "peek" }, /list of method names/],
  [queueClass(), { readers: ["poke"] }, /no method poke/],
  [queueClass(), { readers: [], writers: [] }, /no option "writers"/],
])("rejects bad input %#", (type, options, message) => {
  expect(() => defineGuard(type as never, options as never)).toThrow(message);
});
