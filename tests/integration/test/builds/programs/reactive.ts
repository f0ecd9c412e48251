import assert from "node:assert/strict";
import { asReadonly, readonly } from "@constguard/readonly";
import { computed, effect, reactive, ref } from "@vue/reactivity";
import * as mobx from "mobx";
import type { Build } from "../support/builds.js";
import { refused } from "../support/observe.js";

export const vue = {
  "a computed follows the @readonly members of a reactive instance"() {
    class Stock {
      counts = [4];
      shelves = new Map([["top", 1]]);
      labels = new Set(["new"]);
      @readonly get sum() {
        return this.counts.reduce((sum, count) => sum + count);
      }
      @readonly describe() {
        return [...this.shelves.keys(), ...this.labels].join();
      }
      @readonly spoil() {
        this.counts.push(0);
      }
    }
    const stock = reactive(new Stock());
    const summary = computed(() => `${stock.sum} ${stock.describe()}`);
    assert.equal(summary.value, "4 top,new");
    stock.counts.push(3);
    assert.equal(summary.value, "7 top,new");
    stock.shelves.set("low", 2);
    assert.equal(summary.value, "7 top,low,new");
    stock.labels.clear();
    assert.equal(summary.value, "7 top,low");
    refused(() => stock.spoil());
  },

  "an effect follows a ref and a computed through a view"() {
    const name = ref("a");
    const view = asReadonly({ name, loud: computed(() => name.value.toUpperCase()) });
    const seen = [];
    effect(() => seen.push(view.name.value + view.loud.value));
    name.value = "b";
    refused(() => (view.name.value = "c"));
    assert.deepEqual(seen, ["aA", "bB"]);
  },
};

function standardStore() {
  class Store {
    @mobx.observable accessor counts = [1];
    @mobx.computed get size() {
      return this.counts.length;
    }
    @mobx.action add() {
      this.counts.push(1);
    }
    @mobx.action.bound clear() {
      this.counts = [];
    }
  }
  return new Store();
}

function legacyStore() {
  class Store {
    @mobx.observable counts = [1];
    constructor() {
      mobx.makeObservable(this);
    }
    @mobx.computed get size() {
      return this.counts.length;
    }
    @mobx.action add() {
      this.counts.push(1);
    }
    @mobx.action.bound clear() {
      this.counts = [];
    }
  }
  return new Store();
}

export const stores = {
  "a reaction follows a store's view, which refuses its actions"() {
    class Inbox {
      mails = ["hi"];
      constructor() {
        mobx.makeAutoObservable(this);
      }
      @readonly get unread() {
        return this.mails.length;
      }
      @readonly has(mail) {
        return this.mails.includes(mail);
      }
      receive(mail) {
        this.mails.push(mail);
      }
    }
    const inbox = new Inbox();
    const view = asReadonly(inbox);
    const seen = [];
    const stop = mobx.autorun(() => seen.push(`${view.unread} ${inbox.has("bye")}`));
    inbox.receive("bye");
    refused(() => view.receive("spam"));
    stop();
    assert.deepEqual(seen, ["1 false", "2 true"]);
  },

  "a store that uses MobX's decorators works in the same way"({ setUp }: Build) {
    const store = setUp === "standard" ? standardStore() : legacyStore();
    const view = asReadonly(store);
    const seen = [];
    const stop = mobx.autorun(() => seen.push(view.size + view.counts[0]));
    store.add();
    refused(() => view.add());
    refused(() => (view.counts = []));
    stop();
    refused(() => view.clear());
    assert.deepEqual(
      [seen, [...store.counts]],
      [
        [2, 3],
        [1, 1],
      ],
    );
  },
};
