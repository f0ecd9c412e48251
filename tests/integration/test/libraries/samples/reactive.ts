import {
  computed,
  isReactive,
  isRef,
  reactive,
  ref,
  shallowRef,
  toRef,
  toRefs,
} from "@vue/reactivity";
import { toRaw, unref } from "@vue/reactivity";
import * as mobx from "mobx";
import type { Sample, Samples } from "../support/sample.js";

export const data = () => ({
  name: "cart",
  lines: [{ price: 2 }, { price: 1 }],
  byName: new Map([["tea", { price: 2 }]]),
  tags: new Set(["new"]),
});

/** Each of these reads something that one of the writes changes. */
export const reads: Sample["reads"] = [
  (s) => [s.name, Object.keys(s), "more" in s],
  (s) => JSON.stringify(s.lines),
  (s) => s.lines.length,
  (s) => s.lines.reduce((sum, { price }) => sum + price, 0),
  (s) => s.lines.reduceRight((text, { price }) => text + price, ""),
  (s) => s.lines.map(({ price }) => price).join(),
  (s) => s.lines.filter(({ price }) => price > 1).length,
  (s) => [s.lines.find(({ price }) => price > 2)?.price, s.lines.some(({ price }) => price > 2)],
  (s) => [[...s.lines].length, [...s.lines.entries()].length, s.lines.at(-1)?.price],
  (s) => [
    s.lines.slice(1).length,
    s.lines.concat([1]).length,
    s.lines.join(),
    s.lines.flat().length,
  ],
  (s) => s.lines.toSorted((a, b) => a.price - b.price).map(({ price }) => price),
  (s) => [s.lines.indexOf(s.lines[1]), s.lines.includes(s.lines[0]), Array.isArray(s.lines)],
  (s) => [s.byName.size, s.byName.has("milk")],
  (s) => s.byName.get("tea")?.price,
  (s) => [[...s.byName.keys()], [...s.byName.values()].length, new Map(s.byName).size],
  (s) => [s.tags.size, s.tags.has("old")],
  (s) => [...s.tags],
];

export const writes: Sample["reads"] = [
  (s) => (s.name = "list"),
  (s) => (s.more = 1),
  (s) => delete s.name,
  (s) => s.lines.push({ price: 5 }),
  (s) => s.lines.pop(),
  (s) => s.lines.splice(0, 1),
  (s) => (s.lines.length = 0),
  (s) => s.lines.reverse(),
  (s) => s.lines[0].price++,
  (s) => s.lines.forEach((line) => line.price++),
  (s) => s.lines.find(Boolean).price++,
  (s) => s.lines.slice()[0].price++,
  (s) => s.byName.set("milk", { price: 1 }),
  (s) => s.byName.clear(),
  (s) => s.byName.get("tea").price++,
  (s) => s.byName.forEach((line) => line.price++),
  (s) => s.tags.add("old"),
  (s) => s.tags.delete("new"),
];

const state = (s) => [s.name, s.more, s.lines, [...s.byName], [...s.tags]];

class Todos {
  items = [{ title: "a" }];
  constructor(options?) {
    mobx.makeAutoObservable(this, {}, options);
  }
  get count() {
    return this.items.length;
  }
  titleAt(at) {
    return this.items[at].title;
  }
  add(title) {
    this.items.push({ title });
  }
  clear = () => void (this.items = []);
}

const store = (options?): Sample => ({
  make: () => new Todos(options),
  reads: [(t) => [t.count, t.titleAt(0), JSON.stringify(t), mobx.toJS(t).items]],
  writes: [(t) => t.add("b"), (t) => (t.items[0].title = "b")],
  state: (t) => t.items,
});

export const reactives: Samples = {
  "Vue's reactive": { make: () => reactive(data()), reads, writes, state, mayKeepWrites: true },
  "Vue's helpers": {
    make: () => reactive({ count: ref(1), list: [1] }),
    reads: [(s) => [s.count, isReactive(s), toRefs(s).count.value, toRaw(s).list[0]]],
    writes: [(s) => s.count++, (s) => toRaw(s).list.push(2), (s) => toRef(s, "count").value++],
    state: (s) => s,
    mayKeepWrites: true,
    copiesDiffer: true,
  },
  "Vue's refs": {
    make() {
      const list = ref([1]);
      const size = computed({ get: () => list.value.length, set: (n) => (list.value.length = n) });
      return { list, size, box: shallowRef({ a: 1 }), part: toRef(reactive({ a: 1 }), "a") };
    },
    reads: [(s) => [s.size.value, [...s.list.value], s.box.value.a, unref(s.part), isRef(s.size)]],
    writes: [
      (s) => (s.list.value = []),
      (s) => s.list.value.push(2),
      (s) => (s.size.value = 0),
      (s) => s.box.value.a++,
      (s) => s.part.value++,
    ],
    state: (s) => Object.values(s).map(unref),
    mayKeepWrites: true,
    copiesDiffer: true,
  },
  "MobX's observable": { make: () => mobx.observable(data()), reads, writes, state },
  "MobX's helpers": {
    make: () => mobx.observable(data()),
    reads: [
      (s) => [mobx.toJS(s), mobx.keys(s), mobx.get(s, "name"), mobx.has(s, "tags")],
      (s) => [mobx.values(s.lines).length, mobx.entries(s.byName).length, JSON.stringify(s)],
    ],
    writes: [
      (s) => s.lines.replace([]),
      (s) => s.lines.clear(),
      (s) => s.byName.merge({ milk: {} }),
      (s) => s.tags.replace([1]),
    ],
    state,
    copiesDiffer: true,
  },
  "a MobX store": store(),
  "a MobX store with bound actions": store({ autoBind: true }),
  "a MobX action in a field": { ...store(), writes: [(t) => t.clear()], copiesDiffer: true },
  "a plain MobX store with bound actions": {
    make: () =>
      mobx.observable(
        {
          count: 1,
          get double() {
            return this.count * 2;
          },
          plus(n) {
            return this.count + n;
          },
          raise() {
            this.count++;
          },
        },
        {},
        { autoBind: true },
      ),
    reads: [(s) => [s.double, s.plus(1)]],
    writes: [(s) => s.raise()],
    state: (s) => s.count,
    copiesDiffer: true,
  },
  "MobX's box and computed": {
    make() {
      const box = mobx.observable.box({ a: 1 });
      return { box, double: mobx.computed(() => box.get().a * 2) };
    },
    reads: [(s) => [s.box.get().a, s.double.get(), JSON.stringify(s.box)]],
    writes: [(s) => s.box.set({ a: 2 }), (s) => s.box.get().a++],
    state: (s) => s.double.get(),
    copiesDiffer: true,
  },
};
