import { isCacheSlot, type Key } from "@constguard/core";
import { isLateField } from "../libraries/holders.js";
import type { Step } from "../model/route.js";
import {
  changedElement,
  contentsOf,
  isSameContents,
  isSameList,
  writeContents,
} from "./contents.js";
import type { Recorded } from "./record.js";
import { isSameProperty, isSameValue, type State } from "./state.js";
import { storedValue } from "./stored-fields.js";

/** One difference between an object and its record. */
export interface Change {
  readonly recorded: Recorded;
  /** In the words of a `ReadonlyError`. */
  readonly operation: string;
  readonly key?: Step;
  /** Undoes it, and tells whether that was possible. An object's changes are undone in order. */
  putBack(): boolean;
}

type Note = (operation: string, key: Step | undefined, putBack: () => boolean) => void;

/** The keys that hold a value, among those that `other` has too. */
const sharedKeys = ({ properties }: State, other: State): Key[] =>
  [...properties.keys()].filter((key) => properties.get(key) && other.properties.has(key));

/**
 * A key that is defined again comes last, so each key that belongs after it must follow.
 *
 * @mutates object
 */
function restoreOrder({ object, layout }: Recorded, before: State): boolean {
  const now = layout.keysOf(object).filter((key) => before.properties.has(key));
  const wanted = [...before.properties.keys()].filter((key) => Object.hasOwn(object, key));
  // Names always come before symbols, so each kind has an order of its own.
  return ["string", "symbol"].every((kind) => {
    const isOfKind = (key: Key): boolean => typeof key === kind;
    const ordered = wanted.filter(isOfKind);
    let inPlace = 0;
    for (const key of now.filter(isOfKind)) if (key === ordered[inPlace]) inPlace++;
    return ordered.slice(inPlace).every((key) => {
      const property = Reflect.getOwnPropertyDescriptor(object, key)!;
      const isRemoved = Object.isExtensible(object) && Reflect.deleteProperty(object, key);
      return isRemoved && Reflect.defineProperty(object, key, property);
    });
  });
}

function compareProperties(recorded: Recorded, before: State, now: State, note: Note): void {
  const { object, layout } = recorded;
  const wasClosed = before.isExtensible && !now.isExtensible;
  const reorder = (): boolean => restoreOrder(recorded, before);
  const lastDeleted = [...before.properties.keys()].findLast(
    (key) => before.properties.get(key) && !now.properties.get(key),
  );
  const compareKey = (key: Key): void => {
    const [was, is] = [before.properties.get(key), now.properties.get(key)];
    if (isSameProperty(was, is)) return;
    if (!was) {
      // `@lazy` may have filled it.
      if (layout.plan.levels.length > 0 && isCacheSlot(object, key)) return;
      if (isLateField(object, key)) return;
      return note("set", key, () => Reflect.deleteProperty(object, key));
    }
    const restore = (): boolean => Reflect.defineProperty(object, key, was);
    // The last key to come back puts them all in order.
    if (!is) return note("delete", key, () => restore() && (key !== lastDeleted || reorder()));
    if (!isSameValue(was, is)) return note("set", key, restore);
    // A freeze is one change, and not one for each property.
    if (!wasClosed || is.configurable) note("define", key, restore);
  };
  const keys = new Set([...before.properties.keys(), ...now.properties.keys()]);
  // An element says more than the length that follows from it.
  const hasLength = Array.isArray(object) && keys.delete("length");
  for (const key of keys) compareKey(key);
  if (hasLength) compareKey("length");
  if (!isSameList(sharedKeys(before, now), sharedKeys(now, before))) {
    note("reorder", undefined, reorder);
  }
}

function compareStored({ object, layout }: Recorded, before: State, now: State, note: Note): void {
  layout.fields.forEach((field, at) => {
    const was = before.stored[at];
    if (Object.is(was, now.stored[at])) return;
    note("set", field.key, () => {
      field.set.call(object, was);
      return Object.is(storedValue(field, object), was);
    });
  });
}

function compareContents(
  { object, layout }: Recorded,
  before: State,
  now: State,
  note: Note,
): void {
  const was = before.contents;
  if (!was || isSameContents(was, now.contents)) return;
  // Two objects may show the same contents, as two windows on one buffer do.
  const isBack = (): boolean => isSameContents(was, contentsOf(object, layout.builtIn));
  const index = changedElement(object, was, now.contents);
  note(index === undefined ? "change" : "set", index, () => {
    if (!isBack()) writeContents(object, layout.builtIn!, was);
    return isBack();
  });
}

/**
 * Adds what differs between two states of a recorded object to `changes`.
 *
 * @mutates changes
 */
export function compare(recorded: Recorded, before: State, now: State, changes: Change[]): void {
  const note: Note = (operation, key, undo) => {
    const putBack = (): boolean => {
      try {
        return undo();
      } catch {
        // A detached buffer, or another library's proxy, may refuse by throwing.
        return false;
      }
    };
    changes.push({ recorded, operation, key, putBack });
  };
  if (now.isExtensible !== before.isExtensible) note("freeze", undefined, () => false);
  if (now.prototype !== before.prototype) {
    const restore = (): boolean => Reflect.setPrototypeOf(recorded.object, before.prototype);
    note("call setPrototypeOf()", undefined, restore);
  }
  compareProperties(recorded, before, now, note);
  compareStored(recorded, before, now, note);
  compareContents(recorded, before, now, note);
}
