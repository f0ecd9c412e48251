import { asReadonly, copy, readonly } from "@constguard/readonly";
import { computed, effect, isReactive, reactive, stop, toRaw, watch } from "@vue/reactivity";
import _ from "lodash";
import * as mobx from "mobx";
import { describe, expect, test } from "vitest";
import { data, reads, writes } from "./samples/reactive.js";

const systems = {
  Vue: {
    observe: reactive,
    watch(action) {
      const runner = effect(action);
      return () => stop(runner);
    },
    write: (action) => action(),
  },
  MobX: { observe: mobx.observable, watch: mobx.autorun, write: mobx.runInAction },
};

class Holder {
  constructor(public state) {}
  @readonly read(use) {
    return use(this.state);
  }
}

describe.each(Object.entries(systems))("%s", (_name, system: any) => {
  /** What a watcher of `read` sees, before and after `write`. */
  function history(read, write) {
    const state = system.observe(data());
    const seen: string[] = [];
    const end = system.watch(() => seen.push(JSON.stringify([read(state)])));
    system.write(() => write(state));
    end();
    // How often a watcher runs within one write is the library's affair.
    return [seen[0], seen.at(-1)];
  }

  test("a watcher sees each change through a view, a @readonly method and a copy", () => {
    let changes = 0;
    for (const read of reads) {
      for (const write of writes) {
        const wanted = history(read, write);
        if (wanted[0] !== wanted[1]) changes++;
        const message = `${read} after ${write}`;
        expect(
          history((it) => read(asReadonly(it)), write),
          message,
        ).toEqual(wanted);
        expect(
          history((it) => new Holder(it).read(read), write),
          message,
        ).toEqual(wanted);
        expect(
          history((it) => read(copy(it)), write),
          message,
        ).toEqual(wanted);
      }
    }
    expect(changes).toBeGreaterThan(reads.length);
  });

  test("a refused write sets off no watcher", () => {
    const state = system.observe(data());
    let runs = 0;
    const end = system.watch(() => [runs++, reads.map((read) => read(state))]);
    for (const write of writes) expect(() => write(asReadonly(state))).toThrow(/read-only/);
    end();
    expect(runs).toBe(1);
  });
});

test("a view that is stored in another reactive object stays tracked and guarded", () => {
  const state = reactive(data());
  const other: any = reactive({});
  other.view = asReadonly(state);
  const price = computed(() => other.view.byName.get("tea").price);
  expect(price.value).toBe(2);
  state.byName.get("tea")!.price = 3;
  expect([price.value, other.view === asReadonly(state)]).toEqual([3, true]);
  expect(() => toRaw(other.view).lines.pop()).toThrow(/Object.lines/);
});

test("Vue can watch a view as a whole, and tracks its hasOwnProperty", () => {
  const state: any = reactive(data());
  const view = asReadonly(state);
  const hasMore = computed(() => view.hasOwnProperty.call(view, "more"));
  let changes = 0;
  watch(view, () => changes++, { deep: true });
  expect([isReactive(view), hasMore.value]).toEqual([true, false]);
  state.lines[0].price++;
  state.byName.clear();
  state.more = 1;
  expect([changes, hasMore.value]).toEqual([3, true]);
});

test("lodash clones the view of a reactive Map with its contents", () => {
  expect(_.cloneDeep(asReadonly(reactive(data())))).toEqual(data());
});

test("a shallow view refuses the methods that MobX adds to an array", () => {
  const view: any = asReadonly(mobx.observable([1]), { deep: false });
  expect(() => view.replace([])).toThrow("Cannot call replace()");
});
