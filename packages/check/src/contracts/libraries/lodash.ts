import type { Callback, Contract, Contracts, Library, Shape } from "../contract.js";

const elements: Shape = { list: "0.*" };
const eachElement: Callback = { fn: "1", args: ["0.*", "", "0"] };
const visits: Contract = { enumerates: "0", calls: [eachElement] };

/** What an iteratee gives, whether it is a function or the path of a property. */
const mapped: Shape = ["called", "0.*.@1"];

/** The last argument may be a function that gives a key for an element, or compares two. */
const comparer: Callback = { fn: "1+", args: [{ perhaps: "0+.*" }, { perhaps: "0+.*" }] };

/** A customiser is called at every depth, and what it returns replaces the usual result. */
const customiser: Callback = { fn: "1+", args: [], rest: { perhaps: "0+ 0+.*" } };

/** A customiser such as `clone` may replace each object on the path, so only the first is sure to change. */
const customisesPath: Contract = {
  sets: "0",
  mayWrite: "0.^1",
  keeps: { "0.<replaced>": "new" },
  result: "0",
};
const alongPath: Shape = { perhaps: "0.**" };

const takesOut: Contract = { writes: "0", reorders: "0" };

const writers: Contracts = {
  "assign assignIn extend": { special: "assign" },
  "merge defaultsDeep": { special: "merge" },
  defaults: { sets: "0", keeps: { "0.*": { perhaps: "1+.*" } }, result: "0" },
  "assignWith assignInWith extendWith mergeWith": {
    sets: "0",
    mayWrite: "0.*",
    calls: [customiser],
    keeps: { "0.*": { perhaps: "1+.* called" } },
    result: "0",
  },
  set: { sets: "0.^1", keeps: { "0.@1": "2" }, result: "0" },
  update: {
    sets: "0.^1",
    calls: [{ fn: "2", args: ["0.@1"], isOnce: true }],
    keeps: { "0.@1": "called" },
    result: "0",
  },
  setWith: { ...customisesPath, escapes: "2", calls: [{ fn: "3", args: [alongPath] }] },
  updateWith: {
    ...customisesPath,
    escapes: "called",
    calls: [
      { fn: "2", args: ["0.@1"], isOnce: true },
      { fn: "3", args: [alongPath] },
    ],
  },
  unset: { sets: "0.^1" },
  bindAll: { sets: "0", result: "0" },
  fill: { writes: "0", keeps: { "0.*": "1" }, result: "0" },
  reverse: { ...takesOut, result: "0" },
  "pull pullAll pullAllBy pullAllWith": { ...takesOut, calls: [comparer], result: "0" },
  pullAt: { ...takesOut, result: elements },
  remove: { ...takesOut, calls: [eachElement], result: elements },
};

const listReaders: Contracts = {
  "head first last nth sample": { result: "0.*?" },
  "find findLast maxBy minBy": { ...visits, result: "0.*?" },
  "slice toArray": { result: { copiedList: "0.*" } },
  "compact drop dropRight initial tail take takeRight sampleSize shuffle": { result: elements },
  "filter reject dropWhile dropRightWhile takeWhile takeRightWhile keyBy": {
    ...visits,
    result: elements,
  },
  "sortBy orderBy": { calls: [{ fn: "1+.<flat>", args: ["0.*"] }], result: elements },
  "uniq uniqBy uniqWith sortedUniq sortedUniqBy without difference* intersection*": {
    needsAllReal: "0+",
    calls: [comparer],
    result: elements,
  },
  "union unionBy unionWith xor*": {
    needsAllReal: "0+",
    calls: [comparer],
    result: { list: "0+.*" },
  },
  chunk: { result: { list: elements } },
  "groupBy partition": { ...visits, result: { list: elements } },
  concat: { result: { list: "0+.<flat>" } },
  castArray: { result: [{ perhaps: "0" }, { list: "0.<flat>" }] },
  flatten: { result: { list: "0.*.<flat>" } },
  zip: { result: { list: { object: { 0: "0.*", 1: "1.*", 2: "2.*" } } } },
  zipObject: { result: { list: "1.*" } },
  fromPairs: { result: { list: "0.*.1" } },
  "map mapValues": { ...visits, result: { list: mapped } },
  flatMap: { ...visits, result: { list: "called.<flat> 0.*.@1.<flat>" } },
  "each eachRight forEach forEachRight forIn forInRight forOwn forOwnRight": {
    ...visits,
    result: "0",
  },
  "every some findIndex findLastIndex findKey findLastKey sumBy meanBy": visits,
  countBy: { ...visits, result: "new" },
  "includes indexOf lastIndexOf": { needsReal: "0.* 1" },
  "reduce reduceRight": {
    calls: [{ fn: "1", args: ["2 called", "0.*", "", "0"] }],
    result: ["2 called", { perhaps: "0.*?" }],
  },
};

const objectReaders: Contracts = {
  get: { result: "0.@1 2" },
  identity: { result: "0" },
  defaultTo: { result: "0 1" },
  clone: { enumerates: "0", needsReal: "0", result: { copyOf: "0" } },
  // Along a path such as "a.b" they copy more than one level.
  "pick omit": { enumerates: "0", needsReal: "0", result: { unlessByPath: { copyOf: "0" } } },
  "pickBy omitBy": { ...visits, result: { copyOf: "0" } },
  mapKeys: { ...visits, result: elements },
  "values valuesIn": { enumerates: "0", result: elements },
  "entries entriesIn toPairs toPairsIn": {
    enumerates: "0",
    result: { list: { object: { 1: "0.* 0.<value>" } } },
  },
  cloneDeep: { needsAllReal: "0", result: "new" },
  "keys keysIn": { result: "new" },
  "isEqual isMatch": { needsAllReal: "0 1" },
  "has hasIn size isEmpty isNil isNull isUndefined isArray isObject isPlainObject": {},
  "isString isNumber isBoolean isFunction sum": {},
};

/** What lodash's functions do. The packages that copy its interface start from these. */
export const lodashFunctions: Contracts = { ...writers, ...listReaders, ...objectReaders };

export const lodash: Library = {
  // `lodash/fp` is left out: its functions take their arguments in another order, and never write.
  modules: /^lodash(?:-es)?(?:\/(?:index|lodash|(?!fp\b)(?<export>\w+))(?:\.js)?)?$/,
  packages: /^lodash(?:-es)?$/,
  functions: lodashFunctions,
  methods: { LoDashStatic: lodashFunctions },
};

/** The packages of one function each, such as `lodash.clonedeep`, whose names have no capitals. */
export const lodashPackages: Library = {
  modules: /^lodash\.(?<export>\w+)$/,
  packages: /^lodash\.\w+$/,
  functions: Object.fromEntries(
    Object.entries(lodashFunctions).map(([names, contract]) => [names.toLowerCase(), contract]),
  ),
};
