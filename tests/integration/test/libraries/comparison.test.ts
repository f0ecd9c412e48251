import { assertUnchanged, nonmutating } from "@constguard/readonly";
import { computed, effect, reactive, ref } from "@vue/reactivity";
import { freeze, produce } from "immer";
import * as mobx from "mobx";
import { describe, expect, test, vi } from "vitest";

class Cart {
  lines = [{ count: 1 }];
  prices = new Map([["tea", { cents: 3 }]]);
  note = "none";

  @nonmutating total() {
    return this.lines[0].count * this.prices.get("tea")!.cents + Number(this.prices.has("milk"));
  }
  @nonmutating spoil() {
    this.lines[0].count++;
    this.prices.get("tea")!.cents++;
  }
}

describe("Immer", () => {
  test("produces from a frozen state, and shares its parts", () => {
    const state = freeze({ todos: [{ done: false }], user: { name: "Ada" } }, true);
    const next = assertUnchanged(state, (it) =>
      produce(it, (draft) => void (draft.todos[0].done = true)),
    );
    expect([next.todos[0].done, state.todos[0].done]).toEqual([true, false]);
    expect(next.user).toBe(state.user);
  });

  test("leaves a draft that is only read unchanged", () => {
    const state = { user: { name: "Ada" } };
    expect(produce(state, (draft) => void assertUnchanged(draft, (it) => it.user.name))).toBe(
      state,
    );
  });

  test("limit: it freezes the shared parts of a state that was not frozen", () => {
    const update = (it) => produce(it, (draft: any) => void draft.count++);
    expect(() => assertUnchanged({ count: 0, user: {} }, update)).toThrow(
      "Cannot freeze Object.user",
    );
  });
});

mobx.configure({ enforceActions: "never" });

const libraries = {
  Vue: { observe: (cart) => reactive(cart), watch: effect },
  MobX: {
    observe: (cart) => mobx.makeObservable(cart, { lines: true, prices: true, note: true }),
    watch: mobx.autorun,
  },
};

describe.each(Object.entries(libraries))("%s", (name, { observe, watch }) => {
  test("no watcher fires for a query", () => {
    const cart = observe(new Cart());
    const watcher = vi.fn(() => JSON.stringify([cart, [...cart.prices]]));
    watch(watcher);
    expect([cart.total(), assertUnchanged(cart, (it) => it.total())]).toEqual([3, 3]);
    expect(watcher).toHaveBeenCalledTimes(1);
  });

  test("a watcher that calls a query depends only on what the query reads", () => {
    const cart = observe(new Cart());
    const totals: number[] = [];
    watch(() => totals.push(cart.total()));
    cart.note = "gift";
    cart.lines[0].extra = true;
    cart.lines[0].count++;
    expect(totals).toEqual([3, 6]);
  });

  test("a write is found, and watchers agree with what is left", () => {
    const cart = observe(new Cart());
    let shown;
    watch(() => (shown = cart.lines[0].count * cart.prices.get("tea").cents));
    expect(() => cart.spoil()).toThrow("changed Cart.lines[0].count, Cart.prices.");
    // MobX is told of the undoing. Vue would not be, so there the write stays.
    expect([cart.total(), shown]).toEqual(name === "MobX" ? [3, 3] : [8, 8]);
  });
});

test("to read a computed value is no change, and to set its source is", () => {
  const [count, box] = [ref(1), mobx.observable.box(1)];
  const state = {
    count,
    box,
    double: computed(() => count.value * 2),
    triple: mobx.computed(() => box.get() * 3),
  };
  expect(assertUnchanged(state, (it) => [it.double.value, it.triple.get()])).toEqual([2, 3]);
  expect(() => assertUnchanged(state, (it) => it.count.value++)).toThrow("Object.count.value");
  expect(() => assertUnchanged(state, (it) => it.box.set(2))).toThrow("Object.box");
  expect([state.double.value, state.triple.get()]).toEqual([2, 3]);
});
