import type { Contract, Contracts } from "../contract.js";

const seeksKey: Contract = { seeksIn: "this.<key>" };

/** A collection keeps one of each member, so adding one compares it with the others. */
const addsEntry = (value: string): Contract => ({
  writes: "this",
  needsReal: "0",
  keeps: { "this.<key>": "0", "this.<value>": value },
});

export const mapMethods: Contracts = {
  get: { ...seeksKey, result: "this.<value>?" },
  has: seeksKey,
  keys: { result: { list: "this.<key>" } },
  values: { result: { list: "this.<value>" } },
  "entries [Symbol.iterator]": {
    result: { list: { object: { 0: "this.<key>", 1: "this.<value>" } } },
  },
  forEach: { calls: [{ fn: "0", args: ["this.<value>", "this.<key>", "this"], receiver: "1" }] },

  set: { ...addsEntry("1"), result: "this" },
  getOrInsert: { ...addsEntry("1"), result: "this.<value>?" },
  getOrInsertComputed: {
    ...addsEntry("called"),
    calls: [{ fn: "1", args: ["0"] }],
    result: "this.<value>?",
  },
  delete: { ...seeksKey, writes: "this" },
  clear: { writes: "this", empties: "this" },
};

export const setMethods: Contracts = {
  has: { seeksIn: "this.*" },
  "keys values [Symbol.iterator]": { result: { list: "this.*" } },
  entries: { result: { list: { object: { 0: "this.*", 1: "this.*" } } } },
  forEach: { calls: [{ fn: "0", args: ["this.*", "this.*", "this"], receiver: "1" }] },
  // The other operand may be a Map, whose keys then count as its members.
  "union symmetricDifference": {
    needsReal: "this.* 0.* 0.<key>",
    result: { list: "this.* 0.* 0.<key>" },
  },
  "intersection difference isSubsetOf isSupersetOf isDisjointFrom": {
    needsReal: "this.* 0.* 0.<key>",
    result: { list: "this.*" },
  },

  add: { writes: "this", needsReal: "0", keeps: { "this.*": "0" }, result: "this" },
  delete: { writes: "this", seeksIn: "this.*" },
  clear: { writes: "this", empties: "this" },
};

export const pairListMethods: Contracts = {
  "get getAll getSetCookie has keys values entries toString [Symbol.iterator]": { result: "new" },
  forEach: { calls: [{ fn: "0", args: ["", "", "this"] }] },
  "append set delete sort": { writes: "this" },
};
