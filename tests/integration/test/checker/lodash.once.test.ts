import * as toolkit from "es-toolkit";
import * as compat from "es-toolkit/compat";
import { describe, expect, test } from "vitest";
import { esToolkit } from "../../../../packages/check/src/contracts/libraries/es-toolkit.js";
import { lodash } from "../../../../packages/check/src/contracts/libraries/lodash.js";
import { holdToPackage, namesWithoutSample, samplesOf, unsure } from "./support/hold-to-package.js";

const data = `{
  item: makeItem(1),
  list: [makeItem(1), makeItem(2)],
  other: [makeItem(2), makeItem(3)],
  record: { a: makeItem(1), b: makeItem(2) },
  actions: { run() {} },
}`;

const anywhere = samplesOf({
  "assign assignIn extend": ["_.$(record, { c: 1 })", "_.$({}, record)"],
  "merge defaultsDeep": [
    "_.$(record, { c: 1 })",
    "_.$({}, { id: item.id })",
    "void _.$({ ...record }, { a: { extra: 1 } })",
    "void _.$({}, record, { a: { extra: 1 } })",
    "void _.$({ ...item }, { extra: 1 })",
  ],
  defaults: ["_.$(record, { c: 1 })", unsure("_.$({}, record)"), "_.$({ a: makeItem(1) }, record)"],
  "assignWith assignInWith extendWith": [
    "_.$(record, { c: 1 }, () => undefined)",
    unsure("_.$({}, record, (old, next) => next)"),
  ],
  mergeWith: [
    "_.$(record, { c: 1 }, () => undefined)",
    unsure("_.$({}, record, (_old, next) => next)"),
  ],
  set: [
    "_.$(item, 'id', 9)",
    "_.$({ ...item }, 'id', 9)",
    "_.$({ ...item }, 'part.id', 9)",
    "_.$({ ...record }, ['a', 'part', 'id'], 9)",
    "_.$({}, 'kept', item)",
  ],
  update: [
    "_.$(item, 'id', () => 9)",
    "_.$({ ...item }, 'part.id', () => 9)",
    "_.$({ ...item }, 'part', (part) => ({ ...part }))",
  ],
  setWith: ["_.$(item, 'id', 9, Object)", "_.$(_.clone(item), 'part.id', 2, _.clone)"],
  updateWith: [
    "_.$(item, 'id', () => 9, Object)",
    "_.$(_.clone(item), 'part.id', () => 2, _.clone)",
  ],
  unset: ["_.$(item, 'id')", "_.$({ ...item }, 'id')", "_.$({ ...item }, 'part.id')"],
  bindAll: "_.$(actions, 'run')",
  fill: ["_.$(list, item)", "_.$([undefined], item)"],
  reverse: ["_.$(list)", "_.$([...list])"],
  "pull pullAll": [
    "_.$(list, [list[0]]); _.pull(list, [list[0]], list[0])",
    "_.$([...list], [item])",
  ],
  pullAllBy: ["void _.$(list, other, 'id')", "_.$([...list], other, 'id')"],
  pullAllWith: ["_.$(list, other, _.isEqual)", unsure("_.$([...list], other, (a, b) => a === b)")],
  pullAt: ["_.$(list, [0])", "_.$([...list], [0])"],
  remove: ["_.$(list, (one) => one.id === 1)", "_.$([...list], (one) => one.id === 1)"],

  "head first last nth sample slice toArray compact initial tail shuffle": "_.$(list)",
  "uniq sortedUniq": "_.$(list)",
  castArray: ["_.$(item)", unsure("_.$(list)")],
  "drop dropRight take takeRight sampleSize chunk": "_.$(list, 1)",
  "find findLast filter takeRightWhile every": "_.$(list, (one, at, all) => true)",
  takeWhile: "_.$(list, (one) => one.id === 1)",
  "reject dropWhile dropRightWhile some findIndex findLastIndex": "_.$(list, (one) => false)",
  "maxBy minBy keyBy groupBy countBy sumBy meanBy": "_.$(list, (one) => one.id)",
  partition: "_.$(list, (one) => one.id === 1)",
  "sortBy orderBy": "_.$(list, [(one) => one.id], ['asc'])",
  "uniqBy sortedUniqBy": unsure("_.$(list, (one) => one.id)"),
  uniqWith: "_.$(list, _.isEqual)",
  without: "_.$(list, item)",
  "difference union xor concat zip": "_.$(list, other)",
  intersection: "_.$(list, list)",
  "differenceBy intersectionBy unionBy xorBy": unsure("_.$(list, other, (one) => one.id)"),
  "differenceWith intersectionWith unionWith xorWith": "_.$(list, other, _.isEqual)",
  flatten: "_.$([list, other])",
  zipObject: "_.$(['a', 'b'], list)",
  fromPairs: "_.$([['a', item]])",
  map: ["_.$(list, (one) => one.part)", "_.$(list, (one) => ({ ...one }))", "_.$(list, 'part')"],
  flatMap: ["_.$(list, (one) => [one.part])", "_.$(list, (one) => [{ ...one }])"],
  "each eachRight forEach forEachRight": "void _.$(list, (one) => true)",
  "forIn forInRight forOwn forOwnRight findKey findLastKey pickBy": "_.$(record, (one) => true)",
  "includes indexOf lastIndexOf": "_.$(list, item)",
  "reduce reduceRight": "_.$(list, (all, one) => ({ ...all, last: one.id }), {})",

  get: ["_.$(record, 'a.part')", "_.$({ ...record }, ['a'], {})", "_.$({ own: {}, item }, 'own')"],
  "identity clone cloneDeep": ["_.$(item)", "_.$(list)"],
  defaultTo: "_.$(item, makeItem(1))",
  "pick omit": "_.$(record, ['a'])",
  omitBy: "_.$(record, (one) => false)",
  mapValues: ["_.$(record, (one) => one.part)", "_.$(record, (one) => ({ ...one }))"],
  mapKeys: "_.$(record, (one) => one.id)",
  "values valuesIn entries entriesIn toPairs toPairsIn keys keysIn": "_.$(record)",
  "isEqual isMatch": "_.$(item, list[0])",
  "has hasIn": "_.$(item, 'id')",
  "size isEmpty isNil isNull isUndefined isArray isObject isPlainObject": "_.$(list)",
  "isString isNumber isBoolean isFunction sum": "_.$([item.id])",
});

/** Ways in which the functions are combined, and forms that es-toolkit's own functions lack. */
const idioms = samplesOf({
  pick: unsure("_.$(record, ['a.part'])"),
  omit: "const paths = ['a.id', 'b.id']; _.$(record, paths)",
  "clone cloneDeep": ["list.map(_.$)", "_.map(list, _.$)", "_.mapValues(record, _.$)"],
  "merge assign": ["_.$(_.cloneDeep(item), { id: 2 })", "_.$({}, item, { part: { id: 2 } })"],
  defaults: ["_.$({ part: { id: 2 } }, item)", "_.$(_.cloneDeep(item), item)"],
  defaultsDeep: ["_.$({}, item, list[0])", "_.$(_.cloneDeep(item), list[0])"],
  set: ["_.$(_.cloneDeep(item), 'part.id', 2)", "_.$(_.clone(item), 'part', { id: 2 })"],
  mergeWith: "void _.$(_.clone(item), { part: { id: 2 } }, (_old, next) => { return next; })",
  reduce: "_.$(list, (all, one) => { all[one.id] = { ...one }; return all; }, {})",
  forEach: "const all = _.cloneDeep(list); _.$(all, (one) => { one.id++; })",
  "remove pull": "const all = _.filter(list, 'id'); _.$(all, all[0]); all",
  get: "_.$(item, 'id', 0)",
  flatMap: "_.$(list, 'part')",
});

const toolkitOnly = samplesOf({
  toMerged: ["_.$(record, { a: { extra: 1 } })", "void _.$(record, { a: { extra: 1 } })"],
  toFilled: unsure("_.$(list, item)"),
  windowed: "_.$(list, 1)",
});

const inPackage = (exports) => anywhere.filter(({ name }) => name in exports);

test("each contract has a sample", () => {
  expect(namesWithoutSample(anywhere, lodash.functions)).toEqual([]);
  expect(namesWithoutSample([...anywhere, ...toolkitOnly], esToolkit.functions)).toEqual([]);
});

describe("lodash", () => {
  holdToPackage({ header: 'import _ from "lodash";', data, samples: [...anywhere, ...idioms] });
});

describe("es-toolkit/compat", () => {
  const header = 'import * as _ from "es-toolkit/compat";';
  holdToPackage({ header, data, samples: inPackage(compat) });
});

describe("es-toolkit", () => {
  const header = 'import * as _ from "es-toolkit";';
  holdToPackage({ header, data, samples: [...inPackage(toolkit), ...toolkitOnly] });
});
