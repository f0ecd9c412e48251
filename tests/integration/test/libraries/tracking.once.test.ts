import { asReadonly, copy, readonly } from "@constguard/readonly";
import { effect, reactive, stop } from "@vue/reactivity";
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
