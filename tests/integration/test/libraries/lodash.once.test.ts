import { asReadonly, copy, isReadonly, ReadonlyError } from "@constguard/readonly";
import _ from "lodash";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import { codesInWarnMode } from "../builds/support/warn-mode.js";
import { Customer, makeOrder, orderAndView } from "./order.js";

test("cloneDeep gives a writable copy", () => {
  const { order, view } = orderAndView();
  const clone = _.cloneDeep(view);
  expect(clone).toStrictEqual(order);
  expect(clone.customer).toBeInstanceOf(Customer);

  clone.lines[0].options.size = "huge";
  clone.placed.setTime(0);
  clone.stock.get("tea").left = 0;
  clone.coupons.clear();
  clone.digest[0] = 9;
  expect(order).toStrictEqual(makeOrder());
});

test("cloneDeep keeps a cycle", () => {
  const ring: any = { next: {} };
  ring.next.next = ring;
  const clone = _.cloneDeep(asReadonly(ring));
  expect(clone.next.next).toBe(clone);
  expect(isReadonly(clone.next)).toBe(false);
});

test("cloneDeep fills a Map and a Set, and keeps their cycles and shared parts", () => {
  const shared = { n: 1 };
  const index = new Map<string, unknown>([["shared", shared]]);
  const source = { index, again: index, members: new Set([shared]) };
  index.set("self", index);
  const view = asReadonly(source);
  const clone: any = _.cloneDeep(view);
  expect(clone).toStrictEqual(source);
  expect(clone.index.get("self")).toBe(clone.index);
  expect(clone.again).toBe(clone.index);
  expect(clone.members.has(clone.index.get("shared"))).toBe(true);
  expect(isReadonly(clone.index.get("shared"))).toBe(false);
  expect([Reflect.ownKeys(clone.index), Reflect.ownKeys(view.index)]).toEqual([[], []]);
  expect(view.index.constructor).toBe(Map);
});

test("clone gives a writable Map of views", () => {
  const clone = _.clone(orderAndView().view.stock);
  expect(isReadonly(clone.get("tea"))).toBe(true);
  expect(clone.delete("tea")).toBe(true);
});

test("isEqual sees through a view, from either side", () => {
  const { order, view } = orderAndView();
  expect(_.isEqual(makeOrder(), view)).toBe(true);
  // A known limit: lodash asks Node whether its first argument is a typed array, and no proxy is.
  expect(_.isEqual(view, makeOrder())).toBe(false);
  delete (order as any).digest;
  expect(_.isEqual(view, order)).toBe(true);
});

test("a known limit: minified into a bundle for Node, lodash clones a Map view as empty", () => {
  const require = createRequire(import.meta.url);
  const bundle = { exports: {} as any, require };
  const code = readFileSync(require.resolve("lodash/lodash.min.js"), "utf8");
  compileFunction(code, ["module", "exports"], { filename: "app.js" })(bundle, bundle.exports);
  const { stock } = orderAndView().view;
  expect([stock, copy(stock)].map((it) => bundle.exports.cloneDeep(it).size)).toEqual([0, 1]);
});

test.each<[string, (order: any) => unknown]>([
  ["a field", (order) => order.lines[1].price++],
  ["a Date", (order) => order.placed.setMilliseconds(0)],
  ["a Map", (order) => order.stock.get("tea").left++],
  ["a Set", (order) => order.coupons.add("summer")],
  ["a RegExp", (order) => (order.pattern = /^tea/)],
  ["a typed array", (order) => order.digest[2]++],
])("isEqual finds a difference in %s", (_name, change) => {
  const { order, view } = orderAndView();
  change(order);
  expect(_.isEqual(makeOrder(), view)).toBe(false);
});

test.each<[string, (order: any) => unknown]>([
  ["get", (order) => [_.get(order, "lines[1].options.size"), _.get(order, "no.such", 0)]],
  ["has", (order) => [_.has(order, "lines[1].price"), _.has(order, "lines[2]")]],
  ["sortBy", (order) => _.sortBy(order.lines, "price")],
  ["orderBy", (order) => _.orderBy(order.lines, ["options.size"], ["desc"])],
  ["groupBy", (order) => _.groupBy(order.lines, "options.size")],
  ["filter by example", (order) => _.filter(order.lines, { options: { size: "small" } })],
  ["uniq", (order) => _.uniq([...order.lines, ...order.lines])],
  ["flattenDeep", (order) => _.flattenDeep([order.lines, [order.customer.tags]])],
  ["pick", (order) => _.pick(order, "id", "customer.name")],
  ["omit", (order) => _.omit(order, "stock", "lines")],
  ["size", (order) => [order, order.lines, order.stock, order.coupons].map(_.size)],
  ["toPairs", (order) => _.toPairs(order.stock)],
  ["merge from it", (order) => _.merge({ id: 1, lines: [{ note: "hot" }] }, order)],
  ["isPlainObject", (order) => [order, ...Object.values(order)].map(_.isPlainObject)],
  ["isDate and isArray", (order) => [_.isDate(order.placed), _.isArray(order.lines)]],
])("%s gives what it gives on the source", (_name, read) => {
  expect(read(orderAndView().view)).toEqual(read(makeOrder()));
});

test("what get and sortBy hand out is still guarded", () => {
  const { view } = orderAndView();
  const sorted = _.sortBy(view.lines, "price");
  expect(sorted.pop().name).toBe("tea");
  expect(() => sorted[0].price++).toThrow("Object.lines[1].price");
  expect(() => _.get(view, "customer.tags").pop()).toThrow(ReadonlyError);
});

// lodash runs in sloppy mode, where a frozen object would drop most of these writes in silence.
test.each<[string, (order: any) => unknown]>([
  ["merge", (order) => _.merge(order, { lines: [{ options: { size: "huge" } }] })],
  ["assign", (order) => _.assign(order, { id: 8 })],
  ["defaults", (order) => _.defaults(order, { note: "hot" })],
  ["set", (order) => _.set(order, "customer.address.town", "Bath")],
  ["unset", (order) => _.unset(order, "lines[0].options")],
  ["pull", (order) => _.pull(order.customer.tags, "regular")],
  ["remove", (order) => _.remove(order.lines, { name: "tea" })],
  ["reverse", (order) => _.reverse(order.lines)],
])("%s into a view is refused", (_name, write) => {
  const { order, view } = orderAndView();
  expect(() => write(view)).toThrow(ReadonlyError);
  expect(order).toStrictEqual(makeOrder());
});

test("cloneDeep fills a Map when stacks are turned off", () => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    expect([_.cloneDeep(orderAndView().view.stock).size, Error.stackTraceLimit]).toEqual([1, 0]);
  } finally {
    Error.stackTraceLimit = limit;
  }
});

test.each([
  "/home/lodash/main.js",
  "/home/lodash-demo/src/main.js",
  "/app/src/lodash.js",
  "/app/isArrayLike/initCloneByTag.js",
  "/app/node_modules/lodash-helpers/index.js",
])("code in %s is not taken for lodash's", (filename) => {
  const source = "return [view.constructor, new view.constructor(view).size]";
  const use = compileFunction(source, ["view"], { filename });
  expect(use(asReadonly(new Map([[1, 2]])))).toEqual([Map, 1]);
});

class Tagged {
  [Symbol.toStringTag] = "Tagged";
}

test.each<[string, () => unknown]>([
  ["a Map", () => new Map([[1, 2]])],
  ["a Set", () => new Set([1])],
  ["a WeakMap", () => new WeakMap()],
  ["a promise", () => Promise.resolve()],
  ["a typed array", () => new Uint8Array(1)],
  ["a URL", () => new URL("https://example.com")],
  ["an object with a tag of its own", () => new Tagged()],
])("lodash's look at the type of %s is no write in warn mode", (_name, make) => {
  const source = make();
  const read = (it) => [_.isEqual([it], [make()]), _.isPlainObject(it), _.isError(it)];
  expect(codesInWarnMode(() => read(asReadonly(source)))).toEqual([]);
  expect(String(source)).toBe(String(make()));
});

test("the program's own write to a tag is reported in warn mode", () => {
  const view: any = asReadonly(new Tagged());
  expect(codesInWarnMode(() => (view[Symbol.toStringTag] = undefined))).toEqual(["readonly"]);
});
