import type { Key } from "@constguard/core";
import { map, set } from "../built-ins/collections.js";
import { generic, onSource, part, reader } from "../built-ins/reader.js";
import { readerOf } from "../built-ins/table.js";
import type { BuiltIn, MethodUse } from "../model/view.js";
import { byName, having, type Entry } from "./entry.js";
import { faceOf, NO_STATE } from "./face.js";
import { untracked } from "./mobx-state.js";

// These only call the readers, so they can run on the view.
const conversion = byName(["toJSON toString valueOf Symbol.toPrimitive", generic]);

interface Collection extends Iterable<unknown> {
  readonly size: number;
  replace(contents: unknown): void;
}

/** MobX's Map and Set do not extend the language's, but have the same methods. */
function collection(mark: string, like: BuiltIn, build: (items: never) => object): Entry {
  return {
    recognises: having(mark),
    hasRealGetters: true,
    method: (key) => conversion(key) ?? readerOf(like, key) ?? "writer",
    holder: (source: Collection) => contentsOf(source, like === map),
    plainForm: (source) => build(source),
  };
}

const knownContents = new WeakMap<Collection, readonly unknown[]>();

/** The same frozen list for as long as the contents are the same, so that a snapshot can compare it. */
function listOf(source: Collection, isKeyed: boolean): readonly unknown[] {
  const items = untracked(() => [...source]);
  const now = isKeyed ? items.flat() : items;
  const known = knownContents.get(source);
  const isSame =
    known?.length === now.length && now.every((item, at) => Object.is(item, known[at]));
  if (!isSame) knownContents.set(source, Object.freeze(now));
  return knownContents.get(source)!;
}

const pairsIn = (list: readonly unknown[]): unknown[][] =>
  Array.from({ length: list.length / 2 }, (_, at) => list.slice(2 * at, 2 * at + 2));

function contentsOf(source: Collection, isKeyed: boolean): object {
  return faceOf(source, {
    keys: () => ["contents"],
    read: () => listOf(source, isKeyed),
    write(_key, value) {
      const list = value as readonly unknown[];
      untracked(() => source.replace(isKeyed ? pairsIn(list) : list));
      knownContents.set(source, list);
    },
  });
}

interface Box {
  raw(): unknown;
  set(value: unknown): void;
}

const boxReader = byName(["get raw", part]);
const boxMethod = (key: Key): MethodUse => conversion(key) ?? boxReader(key) ?? "writer";

// The getter that asked for the value gives it its path.
const fetching = reader((view, method, args) => view.guard(onSource(view, method, args)));

const administrationWriter = byName([
  `set_ setObservablePropValue_ delete_ make_ extend_ defineProperty_ defineObservableProperty_
  defineComputedProperty_ observe_ intercept_`,
  "writer",
]);

export const mobx: Entry[] = [
  {
    // The getter of each observable field asks this object, which it finds through the view.
    recognises: having("isMobXObservableObjectAdministration"),
    method: (key) => administrationWriter(key) ?? fetching,
  },
  // A view reads an array with the language's methods, so only those that write come here.
  { recognises: having("isMobXObservableArrayAdministration"), method: () => "writer" },
  collection("isMobXObservableMap", map, (items) => new Map(items)),
  collection("isMobXObservableSet", set, (items) => new Set(items)),
  {
    recognises: having("isMobXObservableValue"),
    method: boxMethod,
    holder: (box: Box) =>
      faceOf(box, {
        keys: () => ["value"],
        read: () => box.raw(),
        write: (_key, value) => untracked(() => box.set(value)),
      }),
    shell: "uncopyable",
  },
  {
    recognises: having("isMobXComputedValue"),
    method: boxMethod,
    holder: () => NO_STATE,
    shell: "uncopyable",
  },
  // An atom and a reaction hold no data, only who listens to whom.
  { recognises: having("isMobXAtom"), mutable: true },
  { recognises: having("isMobXReaction"), mutable: true },
];
