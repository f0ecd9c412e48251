import type { Contract, Contracts } from "../contract.js";

const visits: Contract = { calls: [{ fn: "0", args: ["this.*", "", "this"], receiver: "1" }] };
const orders: Contract = { calls: [{ fn: "0", args: ["this.*", "this.*"] }] };
const inPlace: Contract = { writes: "this", result: "this" };

const visiting: Contracts = {
  "forEach every some findIndex findLastIndex": visits,
  "find findLast": { ...visits, result: "this.*?" },
  filter: { ...visits, result: { list: "this.*" } },
  map: { ...visits, result: { list: "called" } },
  flatMap: { ...visits, result: { list: "called.<flat>" } },
  "reduce reduceRight": { special: "reduce" },
};

export const arrayMethods: Contracts = {
  ...visiting,
  at: { result: "this.*?" },
  "slice toReversed": { result: { copiedList: "this.*" } },
  "values [Symbol.iterator]": { result: { list: "this.*" } },
  toSorted: { ...orders, result: { copiedList: "this.*" } },
  with: { result: { copiedList: "this.* 1" } },
  toSpliced: { result: { copiedList: "this.* 2+" } },
  concat: { result: { copiedList: "this.* 0+.<flat>" } },
  flat: { result: { list: "this.*.<flat>.<flat>" } },
  entries: { result: { list: { object: { 0: "", 1: "this.*" } } } },
  keys: { result: { list: "" } },
  "join toString": { converts: "this" },
  toLocaleString: { converts: "this", readsLocale: "0" },
  "includes indexOf lastIndexOf": { seeksIn: "this.*" },

  push: { writes: "this", keeps: { "this.*": "0+" } },
  unshift: { writes: "this", reorders: "this", keeps: { "this.*": "0+" } },
  pop: { writes: "this", reorders: "this", result: "this.*?" },
  shift: { writes: "this", reorders: "this", result: "this.*?" },
  splice: {
    writes: "this",
    reorders: "this",
    keeps: { "this.[]": "2+" },
    result: { list: "this.*?" },
  },
  fill: { ...inPlace, reorders: "this", keeps: { "this.[] this.<replaced>": "0" } },
  "reverse copyWithin": { ...inPlace, reorders: "this" },
  sort: { ...inPlace, ...orders, reorders: "this" },
};

/** The methods by which an object with no type is taken for an array. */
export const arrayLookalikes = new Set(
  `push pop shift unshift splice sort reverse forEach map flatMap filter find findLast findIndex
  some every reduce reduceRight slice concat`.split(/\s+/),
);

export const typedArrayMethods: Contracts = {
  ...visiting,
  "subarray valueOf": { result: "this" },
  "at entries includes indexOf join keys lastIndexOf slice values with [Symbol.iterator]": {
    result: "new",
  },
  toLocaleString: { readsLocale: "0" },
  "toString toReversed toBase64 toHex": { result: "new" },
  toSorted: { ...orders, result: "new" },
  "fill reverse copyWithin": inPlace,
  "set setFromBase64 setFromHex": { writes: "this", result: "new" },
  sort: { ...inPlace, ...orders },
};

export const bufferMethods: Contracts = {
  ...typedArrayMethods,
  // Unlike other typed arrays, a Buffer shares its memory with its slices.
  slice: { result: "this" },
  copy: { writes: "0" },
  "compare equals includes indexOf lastIndexOf": { readsBytes: "0" },
  fill: { ...inPlace, readsBytes: "0" },
  "toJSON read*": { result: "new" },
  "write*": { writes: "this" },
  "swap*": inPlace,
};

/** Taking from an iterator uses it up. */
export const iteratorMethods: Contracts = {
  ...Object.fromEntries(
    Object.entries(visiting).map(([names, contract]) => [names, { ...contract, writes: "this" }]),
  ),
  "[Symbol.iterator] [Symbol.asyncIterator]": { result: "this" },
  "take drop toArray": { writes: "this", result: { list: "this.*" } },
  "next return throw": {
    writes: "this",
    escapes: "0",
    result: { object: { value: ["this.*?", { perhaps: "this.<returned>" }] } },
  },
};
