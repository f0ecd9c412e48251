// A collection finds its keys by identity and shares its nodes, so look-ups and updates run on the
// real one. All other methods are built on those, and run on the view: what `filter`, `toArray` or
// `reduce` makes is the caller's, as it is for an Array.
import { isFunction, ownValue, sourceOf, type Fn, type Key } from "@constguard/core";
import type { CopyPart } from "../built-ins/copy-shells.js";
import { Cursor } from "../built-ins/cursor.js";
import { reader } from "../built-ins/reader.js";
import { callStep } from "../model/route.js";
import type { MethodUse, Reader, View } from "../model/view.js";
import { byName, having, type Entry } from "./entry.js";

// A collection's keys are the user's data, so they stay out of paths.
const VALUE = "get(…)";

/** What the owner would have passed: a source, also in a list of keys. */
function realForm(view: View, value: unknown): unknown {
  // A shallow view would not guard it again on its way out.
  if (!view.scope.deep || isFunction(value)) return value;
  const source = sourceOf(value);
  if (source !== value || !Array.isArray(value)) return source;
  return value.some((item) => sourceOf(item) !== item) ? value.map(sourceOf) : value;
}

function callReal(view: View, method: Fn, args: unknown[]): unknown {
  return method.apply(
    view.source,
    args.map((argument) => realForm(view, argument)),
  );
}

function guardCallbacks(view: View, args: unknown[]): unknown[] {
  const guard = (value: unknown): unknown => view.guard(value, VALUE);
  return args.map((argument) =>
    isFunction(argument)
      ? (...values: unknown[]): unknown => realForm(view, argument(...values.map(guard)))
      : argument,
  );
}

const lookingUp = reader((view, method, args) => {
  const found = callReal(view, method, args);
  // A default is the caller's own.
  return args.includes(found) ? found : view.guard(found, VALUE);
});

const visiting = reader((view, method, args) =>
  method.apply(view.source, guardCallbacks(view, args)),
);

const ENTRIES = 2;

const iterating = reader((view, method, args) => {
  const guard = (value: unknown): unknown => view.guard(value, VALUE);
  const guardEntry = (entry: unknown): unknown => (entry as unknown[]).map(guard);
  const iterator = method.apply(view.source, args) as Iterator<unknown>;
  return new Cursor(iterator, args[0] === ENTRIES ? guardEntry : guard);
});

// The `map` of each type is a series of updates. The one that they all inherit makes a new one.
const mapping = reader((view, _method, args) => {
  const base = view.plan.levels.findLast(({ object }) => Object.hasOwn(object, "map"))!;
  return (ownValue(base.object, "map") as Fn).apply(view.proxy, args);
});

/** After `asMutable()`, updates change a collection in place. These were made through a view. */
const drafts = new WeakSet<object>();

const draftMarkOf = (collection: unknown): object | undefined =>
  ownValue(Object(collection) as object, "__ownerID") as object | undefined;

const updating = (key: Key, prepare = (_view: View, args: unknown[]): unknown[] => args): Reader =>
  reader((view, method, args, entry) => {
    const mark = draftMarkOf(view.source);
    if (mark && !drafts.has(mark)) view.refuseCall(key, entry);
    const result = callReal(view, method, prepare(view, args));
    if (key === "asMutable" && !mark) drafts.add(draftMarkOf(result)!);
    return view.guard(result, result === view.source ? undefined : callStep(key));
  });

const UPDATES = `set setIn delete remove deleteIn removeIn deleteAll removeAll clear add insert push
  pushAll pop shift unshift unshiftAll splice setSize slice concat merge mergeIn mergeDeep
  mergeDeepIn union intersect subtract shuffle asMutable asImmutable __ensureOwner`.split(/\s+/);

const UPDATES_BY_CALLBACK = ["update", "updateIn", "mergeWith", "mergeDeepWith"];

const readerOf = byName(
  [
    `get getIn has hasIn includes contains indexOf lastIndexOf keyOf lastKeyOf equals hashCode
    isSubset isSuperset cacheResult`,
    lookingUp,
  ],
  ["__iterate __iterateUncached", visiting],
  ["__iterator __iteratorUncached", iterating],
);

function method(key: Key): MethodUse | undefined {
  if (UPDATES.includes(key as string)) return updating(key);
  return UPDATES_BY_CALLBACK.includes(key as string)
    ? updating(key, guardCallbacks)
    : readerOf(key);
}

/** A copied key has another hash, so the collection is built anew. */
function rebuild(source: Iterable<unknown>, copyPart: CopyPart): object {
  const build = source.constructor as (items: unknown[]) => object;
  const copyItem = (item: unknown): unknown => copyPart(item, VALUE);
  const copyEntry = (entry: unknown): unknown => (entry as unknown[]).map(copyItem);
  return build([...source].map("mapKeys" in source ? copyEntry : copyItem));
}

export const immutable: Entry[] = [
  // A lazy sequence learns its size and its items when it is first run.
  { recognises: having("@@__IMMUTABLE_SEQ__@@"), mutable: ["__hash", "size", "_cache"], method },
  {
    recognises: having("@@__IMMUTABLE_ITERABLE__@@"),
    mutable: ["__hash"],
    method: (key) => (key === "map" ? mapping : method(key)),
    shell: { create: rebuild, isInternal: () => true },
  },
  { recognises: having("@@__IMMUTABLE_RECORD__@@"), method },
];
