import { EventEmitter } from "node:events";
import { borrow, defineGuard, isReadonly, same } from "@constguard/readonly";
import { expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

test("a descriptor has the same getter and setter each time", () => {
  const source = Object.defineProperty({}, "list", { get: () => [], set() {}, configurable: true });
  const describe = () => Object.getOwnPropertyDescriptor(viewOf(source), "list")!;
  expect(describe()).toStrictEqual(describe());
  expect(isReadonly(describe().get!())).toBe(true);
  expect(refusal(() => describe().set!([])).path).toBe("Object.list");
});

test("a field that defineGuard lists is the same function each time", () => {
  class Dial {
    read = () => 3;
  }
  defineGuard(Dial, { readers: ["read"] });
  const view = viewOf(new Dial());
  expect([view.read === view.read, view.read()]).toEqual([true, 3]);
});

test("one listener on two signals gets each as this, and is removed from each alone", () => {
  const controllers = [1, 2, 3].map(() => new AbortController());
  const heard: unknown[] = [];
  function listener(this: AbortSignal, event) {
    heard.push([this.reason, same(this, event.target), isReadonly(this)]);
  }
  borrow(controllers[2].signal, (view) => view.addEventListener("abort", listener));
  for (const { signal } of controllers) viewOf(signal).addEventListener("abort", listener);
  viewOf(controllers[0].signal).removeEventListener("abort", listener);
  controllers.forEach((controller, at) => controller.abort(at));
  expect(heard).toEqual([
    [1, true, true],
    [2, true, true],
  ]);
});

class Registry {
  #items = [{ count: 0 }];
  each = (visit) => [...this.#items].flatMap((item) => [...(visit(item) ?? [])]);
  holds = (type) => [type].includes(this.type);
  calls = 0;
  type;
}

test("a callback is guarded whatever its name and kind", () => {
  const view = viewOf(new Registry());
  function Visit(item) {
    item.count++;
  }
  function* Steps(item) {
    yield item.count++;
  }
  for (const callback of [Visit, Steps]) refusal(() => view.each(callback));
});

test("so is a function in a field", () => {
  const registry = new Registry();
  function Count() {
    registry.calls++;
  }
  refusal(() => viewOf(Object.assign(registry, { Count })).Count());
  expect(registry.calls).toBe(0);
});

test("a class keeps its identity, whatever its name", () => {
  function withMethod() {}
  withMethod.prototype.run = () => {};
  function child() {}
  Object.setPrototypeOf(child.prototype, EventEmitter.prototype);
  for (const type of [class lower {}, withMethod, child, Object, TypeError, Int8Array]) {
    const view = viewOf(Object.assign(new Registry(), { type }));
    expect([view.type === type, view.holds(type)]).toEqual([true, true]);
  }
});

test("a function that only fills in its this keeps its identity, and cannot write to a view", () => {
  function point(this: any, calls) {
    this.calls = calls;
  }
  const view = viewOf(Object.assign(new Registry(), { type: point }));
  expect([view.type === point, new view.type(2).calls]).toEqual([true, 2]);
  expect(refusal(() => view.type(2)).path).toBe("Registry.calls");
});
