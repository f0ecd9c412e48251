import { isReadonly } from "@constguard/readonly";
import { expect, test } from "vitest";
import { viewOf, violationsOf } from "./support.js";

test("a container that is built from views is stored with their sources", () => {
  const item = { id: 1 };
  const source: any = { list: [item] };
  const view = viewOf(source);
  violationsOf(() => {
    view.list = view.list.filter(Boolean);
    view.index = { byId: new Map([[1, view.list[0]]]), all: new Set(view.list) };
  });
  const stored = [source.list[0], source.index.byId.get(1), ...source.index.all];
  expect(stored.map((it) => it === item)).toEqual([true, true, true]);
  expect(isReadonly(source.index)).toBe(false);
});

test("a method with #private state stores the source of its argument", () => {
  class Vault {
    #held: unknown;
    put(item: unknown) {
      this.#held = item;
    }
    holds(item: unknown) {
      return this.#held === item;
    }
  }
  const [vault, item] = [new Vault(), {}];
  violationsOf(() => viewOf(vault).put(viewOf(item)));
  expect(vault.holds(item)).toBe(true);
});

test("a write to the bytes of a buffer arrives", () => {
  const bytes = new Uint8Array(1);
  violationsOf(() => new DataView(viewOf(bytes).buffer).setUint8(0, 9));
  expect(bytes[0]).toBe(9);
});

test.each<[string, PropertyDescriptor]>([
  ["a value", { value: { n: 1 } }],
  ["a value that says it is fixed", { value: { n: 1 }, configurable: false }],
  ["a getter", { get: () => ({ n: 1 }) }],
  ["a getter that says it is fixed", { get: () => ({ n: 1 }), configurable: false }],
])("%s can be defined", (_, descriptor) => {
  const source: any = {};
  const view = viewOf(source);
  expect(violationsOf(() => Object.defineProperty(view, "added", descriptor))).toHaveLength(1);
  expect([source.added, view.added, Object.keys(view)]).toEqual([{ n: 1 }, { n: 1 }, []]);
});
