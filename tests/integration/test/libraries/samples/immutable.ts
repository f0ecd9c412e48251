import { fromJS, hash, is, List, Map, OrderedMap, Range, Record, Seq, Set, Stack } from "immutable";
import type { Samples } from "../support/sample.js";

const nested = () => fromJS({ a: { b: [1, 2] }, c: 3 });
const numbers = (length) => Array.from({ length }, (_, at) => at);

class Point extends Record({ x: 1, tags: List(), note: null as any }) {
  get double() {
    return this.x * 2;
  }
  moved() {
    return this.set("x", this.x + 1);
  }
}

export const immutable: Samples = {
  "Immutable's Map": {
    make: nested,
    reads: [
      (m) => [
        m.get("c"),
        m.getIn(["a", "b", 1]),
        m.has("x"),
        m.size,
        String(m),
        m.get("x", []).push(1),
      ],
      (m) => [m.toJS(), JSON.stringify(m), Object.keys(m.toObject()), [...m.keys()]],
      (m) => [m.hashCode(), hash(m), m.equals(nested()), is(nested(), m), Set([m]).has(nested())],
      (m) =>
        [m.set("c", 4), m.delete("c"), m.setIn(["a", "z"], 1), m.clear()].map((it) => it.toJS()),
      (m) => [
        m.update("c", (c) => c + 1).get("c"),
        m.updateIn(["a", "b"], (b) => b.push(3)).toJS(),
      ],
      (m) => [
        m.mergeDeep({ a: { z: 1 } }).toJS(),
        Map({ z: 1 }).merge(m).toJS(),
        m.set("c", 3) === m,
      ],
      (m) => m.withMutations((draft) => draft.set("x", 1).delete("c")).toJS(),
      (m) => m.asMutable().set("x", 1).asImmutable().toJS(),
      (m) => [
        m.map(String).toJS(),
        m.filter((v) => v === 3).toJS(),
        m.mapKeys((k) => k + k).toJS(),
      ],
      (m) => [
        m.entrySeq().toJS(),
        m.keySeq().toArray(),
        m.sortBy((_, k) => k).toJS(),
        m.toList().size,
      ],
      (m) => [...m].map((entry) => entry.reverse()[1]),
      (m) => void (m.toJS().a.b.push(1), m.toArray().pop()),
    ],
  },
  "Immutable's List of the app's objects": {
    make: () => List(numbers(40).map((id) => ({ id }))),
    reads: [
      (l) => [l.first().id, l.last().id, l.get(35).id, l.count(), l.isEmpty(), l.toJS()],
      (l) => [l.indexOf(l.get(3)), l.includes(l.last()), l.findIndex(({ id }) => id === 2)],
      (l) =>
        [l.push({ id: 0 }), l.pop(), l.slice(2, 5), l.splice(1, 30), l.concat(l)].map((it) =>
          it.toJS(),
        ),
      (l) =>
        [l.insert(1, 0), l.unshift(0), l.delete(0), l.reverse(), l.take(2)].map((it) => it.toJS()),
      (l) => l.toArray().sort((a, b) => b.id - a.id),
      (l) => l.reduce((ids, { id }) => (ids.push(id), ids), []),
      (l) =>
        l
          .map(({ id }) => ({ id }))
          .toArray()
          .map((mine) => ++mine.id),
      (l) => [l.groupBy(({ id }) => id % 2).toJS(), l.maxBy(({ id }) => id).id, l.zip(l).size],
      (l) => [
        l.sortBy(({ id }) => -id).first().id,
        l.flatMap(({ id }) => [id]).join(),
        [...l].length,
      ],
    ],
    writes: [
      (l) => l.get(0).id++,
      (l) => l.forEach((item) => ++item.id),
      (l) => [...l][1].id++,
      (l) => l.toArray()[1].id++,
      (l) => l.push(1).first().id++,
      (l) => l.map((item) => item).last().id++,
      (l) => l.update(0, (item) => item.id++),
      (l) => l.toSeq().filter(Boolean).first().id++,
      (l) => l.withMutations((draft) => draft.get(0).id++),
      (l) => l.entries().next().value[1].id++,
    ],
    state: (l) => l.toJS(),
  },
  "Immutable's collections with objects as keys": {
    make() {
      const keys = numbers(20).map((id) => ({ id }));
      return { keys, set: Set(keys), map: OrderedMap(keys.map((key) => [key, key.id])) };
    },
    reads: [
      ({ keys, set }) => [set.has(keys[3]), set.add(keys[3]).size, set.delete(keys[3]).size],
      ({ keys, set }) => [set.subtract([keys[0]]).size, set.union(set).size, set.isSuperset(keys)],
      ({ keys, map }) => [map.get(keys[7]), map.set(keys[7], 0).size, map.getIn([keys[2]])],
    ],
    writes: [({ map }) => map.keySeq().first().id++],
    state: ({ keys }) => keys,
  },
  "Immutable's Record": {
    make: () => new Point({ note: { text: "a" } }),
    reads: [
      (p) => [p.x, p.double, p.moved().x, p.merge({ x: 5 }).double, p.toJS(), p.toObject().x],
      (p) => [p.tags.hashCode(), p.equals(p), p.remove("note").hashCode(), String(p)],
    ],
    writes: [(p) => (p.note.text = "b")],
    state: (p) => p.toJS(),
  },
  "Immutable's sequences and Stack": {
    make: () => [Range(0, 9).filter((n) => n % 2), Seq({ a: 1 }), Stack([1, 2])],
    reads: [
      ([odd]) => [odd.count(), odd.last(), odd.reverse().toArray(), odd.map(String).join()],
      ([, keyed, stack]) => [keyed.toJS(), keyed.flip().get(1), stack.peek(), stack.pop().toJS()],
    ],
  },
  "Immutable's draft, from asMutable()": {
    make: () => Map({ a: 1 }).asMutable(),
    reads: [(m) => [m.get("a"), m.toJS()]],
    copiesDiffer: true,
    writes: [(m) => m.set("a", 2), (m) => m.update("a", () => 3)],
    state: (m) => m.toJS(),
  },
};
