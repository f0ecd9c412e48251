// What generated programs can do to an object. `value` is something that the program holds already.
import { KEYS } from "./graphs.js";

/** A reader returns all that it got hold of, in a flat list. */
type Operation = (target: any, value: any, n: number) => unknown;
export type Operations = Record<string, Record<string, Operation>>;

const key = (n: number) => KEYS[n % KEYS.length];

/** All the arguments that a callback is given. */
function visited(visit: (callback: (...args: unknown[]) => unknown) => void): unknown[] {
  const seen: unknown[] = [];
  visit((...args) => void seen.push(...args));
  return seen;
}

/** Each key lists the kinds of node that its operations apply to. */
export const readers: Operations = {
  "object bare array": {
    get: (object, _, n) => [object[key(n)], key(n) in object, Object.hasOwn(object, key(n))],
    keys: (object) => Reflect.ownKeys(object),
    entries: (object) => Object.entries(object).flat(),
    spread: (object) => Object.values({ ...object }),
    descriptor: (object, _, n) =>
      Object.values(Object.getOwnPropertyDescriptor(object, key(n)) ?? {}),
    locks: (object) => [Object.isFrozen(object), Object.isSealed(object)],
    inherit: (object, _, n) => [Object.create(object)[key(n)]],
  },
  "array set basket vault bytes": {
    iterate: (list) => [...list],
    from: (list) => visited((callback) => Array.from(list, callback)),
  },
  "array bytes": {
    at: (list, _, n) => [list.at(-n), list[n], list.length],
    search: (list, value) => [list.includes(value), list.indexOf(value), list.lastIndexOf(value)],
    find: (list, value) => [list.find((it) => it === value), list.findLast((it) => it !== value)],
    filter: (list, value) => [...list.filter((it) => it !== value)],
    slice: (list, _, n) => [...list.slice(n), ...list.toReversed()],
    reduce: (list) => visited((callback) => list.length && list.reduceRight(callback)),
  },
  array: {
    map: (array) => array.map((it) => it),
    concat: (array, value) => [].concat(array, array.concat(value)),
    flat: (array) => [...array.flat(), ...array.flatMap((it) => it)],
    toSorted: (array) => array.toSorted((a, b) => (typeof a).localeCompare(typeof b)),
    toSpliced: (array, value, n) => array.toSpliced(n, 1, value),
  },
  "array map set bytes params": {
    forEach: (list) => visited((callback) => list.forEach(callback)),
    pairs: (list) => [...list.entries(), [...list.keys()], [...list.values()]].flat(),
  },
  "map set": { has: (collection, value) => [collection.has(value), collection.size] },
  map: { lookUp: (map, value) => [map.get(value), ...new Map(map).values()] },
  basket: { members: (basket) => [basket.count, basket.last, basket.items, basket.peek()] },
  vault: { privateGetter: (vault) => [vault.items] },
  error: { error: (error) => [error.cause, String(error)] },
  date: { date: (date) => [date.getTime(), +new Date(date), JSON.stringify(date)] },
  url: { url: (url) => [url.searchParams, url.href, `${url}`] },
};

export const writers: Operations = {
  "object bare array": {
    assign: (object, value, n) => (object[key(n)] = value),
    assignFresh: (object, value, n) => void (object[key(n)] = { list: [value] }),
    merge: (object, value) => Object.assign(object, { a: value }),
    remove: (object, _, n) => delete object[key(n)],
    define: (object, value) => Reflect.defineProperty(object, "b", { value, configurable: true }),
    freeze: (object) => Object.freeze(object),
  },
  array: {
    push: (array, value) => array.push(value),
    borrowedUnshift: (array, value) => Array.prototype.unshift.call(array, value),
    pop: (array) => array.pop(),
    splice: (array, value, n) => array.splice(n, 1, value)[0],
    truncate: (array, _, n) => (array.length = n),
    sort: (array) => array.sort((a, b) => (typeof a).localeCompare(typeof b)),
  },
  "array bytes": {
    reverse: (list) => list.reverse(),
    fill: (list, _, n) => list.fill(n),
    copyWithin: (list) => list.copyWithin(0, 1),
  },
  bytes: { subarray: (bytes, _, n) => (bytes.subarray(1)[0] = n) },
  "map set": {
    delete: (collection, value) => collection.delete(value),
    clear: (collection) => collection.clear(),
  },
  map: { set: (map, value, n) => map.set(n % 2 ? value : n, value) },
  set: { add: (set, value) => set.add(value) },
  basket: {
    method: (basket, value) => basket.add(value),
    setter: (basket, value) => (basket.last = value),
    // A frozen basket stops this by itself, with a plain TypeError.
    arrow: (basket) => (Object.isFrozen(basket) ? basket.count++ : basket.bump()),
  },
  vault: { privateMethod: (vault, value) => vault.deposit(value) },
  error: { cause: (error, value) => (error.cause = value) },
  date: { setTime: (date, _, n) => date.setTime(n) },
  url: { hash: (url, _, n) => (url.hash = `${n}`) },
  params: { append: (params, _, n) => params.append("n", `${n}`) },
};
