import { isNative, isObject, type Fn } from "@constguard/core";
import type { BuiltIn, Reader, View } from "../model/view.js";
import { Cursor } from "./cursor.js";
import { formsOf, reader, visit } from "./reader.js";

// A Map's keys are the user's data, so they stay out of paths.
const KEY = "keys()";
const VALUE = "get(…)";
const MEMBER = "values()";

/** What `get` or `has` answers for the first form of the key that it knows. */
function find(view: View, method: Fn, key: unknown): unknown {
  let found = method.call(view.source, key);
  if (found || !isObject(key)) return found;
  for (const form of formsOf(key)) {
    const answer = method.call(view.source, form);
    if (answer !== undefined) found ||= answer;
  }
  return found;
}

const iterating = (guard: (view: View, item: unknown) => unknown): Reader =>
  reader((view, method) => {
    // Reading `source` at each step is what stops the iterator of an ended borrow.
    const step = (item: unknown): unknown => view.source && guard(view, item);
    return new Cursor(method.call(view.source) as Iterator<unknown>, step);
  });

const each = (step: string): Reader => iterating((view, item) => view.guard(item, step));

const pairs = (...steps: string[]): Reader =>
  iterating((view, pair) => (pair as unknown[]).map((item, at) => view.guard(item, steps[at])));

const lookingUp = reader((view, method, [key]) => view.guard(find(view, method, key), VALUE));

export const lookUpReaders: Record<string, Reader> = { "get|has": lookingUp };

/** `union` and its kin, which compare members by identity and so must see through views. */
const combining = reader((view, method, [operand]) => {
  const other = operand as ReadonlySet<unknown>;
  // The method may be a library's, for a Set of its own making.
  const isOfLibrary = !view.plan.builtIn;
  const { has } = isOfLibrary ? (view.source as Set<unknown>) : Set.prototype;
  const holds = (value: unknown): boolean => has.call(view.source, value);
  const guard = (value: unknown): unknown => (holds(value) ? view.guard(value, MEMBER) : value);
  const asHeld = (value: unknown): unknown => formsOf(value).find(holds) ?? value;
  // Any other `has` is the caller's code, which must not get a real member.
  const isTrusted = isNative(other.has) || view.planOf(other).library !== undefined;
  // A library's method may order its result by whether it is given a real Set.
  const given =
    isOfLibrary && other instanceof Set
      ? new Set([...other].map(asHeld))
      : {
          size: other.size,
          has: (value: unknown) => other.has(guard(value)) || (isTrusted && other.has(value)),
          keys: () => new Cursor(other.keys(), asHeld),
        };
  const result = method.call(view.source, given);
  return typeof result === "boolean" ? result : new Set([...(result as Set<unknown>)].map(guard));
});

/**
 * The keys to remove, so that to add each of `wanted` gives just those, in their order. To clear
 * the collection instead would send a loop over it back to its start.
 */
function outOfPlace(keys: Iterable<unknown>, wanted: readonly unknown[]): unknown[] {
  const misplaced: unknown[] = [];
  let inPlace = 0;
  for (const key of keys) {
    if (inPlace < wanted.length && Object.is(key, wanted[inPlace])) inPlace++;
    else misplaced.push(key);
  }
  return misplaced;
}

const { get } = Map.prototype;
const anyViewsGet = /* @__PURE__ */ lookingUp(get as Fn);

export const map: BuiltIn = {
  trap(view, usual) {
    // It knows its view, and so skips the search for the method and for the view behind `this`.
    const own = {
      get(key: unknown): unknown {
        if (this !== view.proxy) return anyViewsGet.call(this, key);
        return view.guard(find(view, get as Fn, key), VALUE);
      },
    }.get;
    return (standIn, key, receiver) =>
      key === "get" && !view.plan.isClass && (view.source as Map<unknown, unknown>).get === get
        ? own
        : usual.call(view, standIn, key, receiver);
  },
  readers: {
    ...lookUpReaders,
    keys: each(KEY),
    values: each(VALUE),
    "entries|Symbol.iterator": pairs(KEY, VALUE),
    forEach: reader((view, method, args) => visit(view, method, args, VALUE)),
  },
  contents: {
    steps: [KEY, VALUE],
    read(source) {
      const contents: unknown[] = [];
      Map.prototype.forEach.call(source, (value, key) => contents.push(key, value));
      return contents;
    },
    /** @mutates source */
    write(source, contents) {
      const { keys, set, delete: remove } = Map.prototype;
      const wanted = contents.filter((_, at) => at % 2 === 0);
      for (const key of outOfPlace(keys.call(source), wanted)) remove.call(source, key);
      wanted.forEach((key, at) => set.call(source, key, contents[2 * at + 1]));
    },
  },
};

export const set: BuiltIn = {
  readers: {
    has: lookingUp,
    "keys|values|Symbol.iterator": each(MEMBER),
    entries: pairs(MEMBER, MEMBER),
    forEach: reader((view, method, args) => visit(view, method, args, MEMBER)),
    "union|intersection|difference|symmetricDifference|is(SubsetOf|SupersetOf|DisjointFrom)":
      combining,
  },
  contents: {
    read: (source) => [...Set.prototype.values.call(source)],
    /** @mutates source */
    write(source, contents) {
      const { values, add, delete: remove } = Set.prototype;
      for (const member of outOfPlace(values.call(source), contents)) remove.call(source, member);
      for (const member of contents) add.call(source, member);
    },
  },
};
