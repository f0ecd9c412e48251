// The values of all recorded objects stand in one flat list, the tape, and are checked in the
// order in which they were written. Each property takes two slots, and each stored field one.
import type { Key } from "@constguard/core";
import type { Step } from "../model/route.js";
import {
  contentsOf,
  isSameContents,
  isSameList,
  keptContentsOf,
  type Contents,
} from "./contents.js";
import type { Layout } from "./layout.js";
import { isSameValue, propertyOf, type State } from "./state.js";
import { storedValue } from "./stored-fields.js";

export type { Extent } from "./layout.js";

export type Tape = unknown[];

/** One object as it was. */
export interface Recorded {
  readonly object: object;
  readonly layout: Layout;
  /** The record through which it was first reached, and how. A prototype is reached by no step. */
  readonly parent: Recorded | undefined;
  readonly step: Step | undefined;
  prototype: object | null;
  isExtensible: boolean;
  /** Left out if the object could not be read. */
  keys: readonly Key[] | undefined;
  contents: Contents;
  /** Where its values begin on the tape. */
  start: number;
}

// The first slot of a property holds these flags. The second holds its value or, for an accessor,
// its descriptor.
const SKIPPED = 0;
const DATA = 1;
const ACCESSOR = 2;
const WRITABLE = 4;
const ENUMERABLE = 8;
const CONFIGURABLE = 16;

function flagsOf(property: PropertyDescriptor | undefined): number {
  if (!property) return SKIPPED;
  const { writable, enumerable, configurable } = property;
  return (
    (writable === undefined ? ACCESSOR : DATA) |
    (writable ? WRITABLE : 0) |
    (enumerable ? ENUMERABLE : 0) |
    (configurable ? CONFIGURABLE : 0)
  );
}

function writeProperty(tape: Tape, property: PropertyDescriptor | undefined): void {
  const flags = flagsOf(property);
  tape.push(flags, flags & ACCESSOR ? property : property?.value);
}

function readProperty(tape: Tape, at: number): PropertyDescriptor | undefined {
  const flags = tape[at] as number;
  if (!(flags & DATA)) return tape[at + 1] as PropertyDescriptor | undefined;
  return {
    value: tape[at + 1],
    writable: !!(flags & WRITABLE),
    enumerable: !!(flags & ENUMERABLE),
    configurable: !!(flags & CONFIGURABLE),
  };
}

/** The value of the property at this index of the keys, unless it is an accessor. */
export function valueAt({ start }: Recorded, tape: Tape, index: number): unknown {
  const at = start + 2 * index;
  return (tape[at] as number) & DATA ? tape[at + 1] : undefined;
}

export const storedAt = ({ start, keys }: Recorded, tape: Tape, index: number): unknown =>
  tape[start + 2 * keys!.length + index];

/** Records the object as it is. Rows of one shape share `likelyKeys`, and keep no list of their own. */
export function record(recorded: Recorded, tape: Tape, likelyKeys?: readonly Key[]): void {
  const { object, layout } = recorded;
  // First, since a platform class may fill a cache of its own when it is read.
  recorded.contents = layout.builtIn && keptContentsOf(object, layout.builtIn);
  recorded.prototype = Reflect.getPrototypeOf(object);
  recorded.isExtensible = Object.isExtensible(object);
  recorded.start = tape.length;
  const keys = layout.keysOf(object);
  for (const key of keys) writeProperty(tape, propertyOf(object, key, layout));
  for (const field of layout.fields) tape.push(storedValue(field, object));
  recorded.keys = likelyKeys && isSameList(keys, likelyKeys) ? likelyKeys : keys;
}

/** Records the object as if it were in this state. */
export function recordState(recorded: Recorded, tape: Tape, state: State): void {
  recorded.contents = state.contents;
  recorded.prototype = state.prototype;
  recorded.isExtensible = state.isExtensible;
  recorded.start = tape.length;
  for (const property of state.properties.values()) writeProperty(tape, property);
  tape.push(...state.stored);
  recorded.keys = [...state.properties.keys()];
}

export function recordedState(recorded: Recorded, tape: Tape): State {
  const { prototype, isExtensible, contents, keys = [], start, layout } = recorded;
  const properties = new Map(keys.map((key, at) => [key, readProperty(tape, start + 2 * at)]));
  const stored = layout.fields.map((_, at) => storedAt(recorded, tape, at));
  return { prototype, isExtensible, contents, properties, stored };
}

/** The quick check. Where it fails, what differs may still be something that is allowed. */
export function matches(recorded: Recorded, tape: Tape): boolean {
  const { object, layout } = recorded;
  if (Reflect.getPrototypeOf(object) !== recorded.prototype) return false;
  if (Object.isExtensible(object) !== recorded.isExtensible) return false;
  const { builtIn } = layout;
  if (builtIn && !isSameContents(contentsOf(object, builtIn), recorded.contents)) return false;
  const keys = layout.keysOf(object);
  if (!isSameList(keys, recorded.keys!)) return false;

  let at = recorded.start;
  for (const key of keys) {
    const property = propertyOf(object, key, layout);
    const flags = flagsOf(property);
    if (flags !== tape[at]) return false;
    const isSame =
      flags & ACCESSOR
        ? isSameValue(property, tape[at + 1] as PropertyDescriptor)
        : Object.is(property?.value, tape[at + 1]);
    if (!isSame) return false;
    at += 2;
  }
  for (const field of layout.fields) {
    if (!Object.is(storedValue(field, object), tape[at])) return false;
    at++;
  }
  return true;
}
