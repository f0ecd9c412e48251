import type { Contract, Contracts, Shape } from "../contract.js";

const descriptor: Shape = { object: { value: "0.*?" } };

/** The view of a Date has hidden keys of its own. */
const allKeys: Contract = { needsReal: "0", result: { list: "" } };

const shared: Contracts = {
  defineProperty: { special: "defineProperty" },
  "setPrototypeOf defineProperties": {
    sets: "0",
    keeps: { "0.[]": { perhaps: "1 1.**" } },
    result: "0",
  },
  "freeze seal preventExtensions": { freezes: "0", result: "0" },
  getPrototypeOf: { result: "other" },
  getOwnPropertyDescriptor: { needsAllReal: "0", result: descriptor },
  getOwnPropertyDescriptors: { needsAllReal: "0", result: { list: descriptor } },
  // The view of a Date looks frozen.
  "isFrozen isSealed isExtensible": { needsAllReal: "0" },
};

export const objectFunctions: Contracts = {
  ...shared,
  assign: { special: "assign" },
  "keys hasOwn": { result: { list: "" } },
  "getOwnPropertyNames getOwnPropertySymbols": allKeys,
  values: { enumerates: "0", result: { list: "0.*" } },
  entries: { enumerates: "0", result: { list: { object: { 0: "", 1: "0.*" } } } },
  fromEntries: { result: { list: "0.<each>.1" } },
  create: { escapes: "1", result: { copyOf: "0" } },
  groupBy: { calls: [{ fn: "1", args: ["0.<each>"] }], result: { list: { list: "0.<each>" } } },
  is: { compares: true },
};

export const reflectFunctions: Contracts = {
  ...shared,
  has: {},
  ownKeys: allKeys,
  get: { special: "getProperty" },
  set: { special: "setProperty", sets: "3" },
  deleteProperty: { special: "setProperty" },
  apply: { special: "apply" },
};

export const objectMethods: Contracts = {
  valueOf: { result: "this" },
  "hasOwnProperty propertyIsEnumerable": {},
  "*": { needsAllReal: "this" },
};

export const jsonFunctions: Contracts = {
  parse: { calls: [{ fn: "1", args: ["", "new"] }], result: "new" },
  stringify: { serialises: "0", calls: [{ fn: "1", args: ["", { perhaps: "0 0.**" }] }] },
};
