// An object's record is a flat list of its values, checked in the order in which it was written.
// The keys and attributes stand apart in a shape, which rows of one kind share.
import type { Key } from "@constguard/core";
import type { Step } from "../model/route.js";
import { contentsOf, isSameContents, type Contents } from "./contents.js";
import type { Layout, Shape } from "./layout.js";
import { isSameValue, propertyOf, type State } from "./state.js";
import { storedValue } from "./stored-fields.js";

/**
 * One object as it was.
 *
 * @mutable
 */
export interface Recorded {
  readonly object: object;
  /** What the program holds. It is `object`, unless a library keeps its state in another. */
  readonly held: object;
  readonly layout: Layout;
  /** The record through which it was first reached. */
  readonly parent: Recorded | undefined;
  /** How it was reached or, for a root, its name. A prototype is reached by no step. */
  readonly step: Step | undefined;
  /** Left out if the object could not be read. */
  shape: Shape | undefined;
  /** Of its properties, and then of its stored fields. An accessor's is its descriptor. */
  values: unknown[];
  contents: Contents;
}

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

const valueOf = (property: PropertyDescriptor | undefined, flags: number): unknown =>
  flags & ACCESSOR ? property : property?.value;

function propertyFrom(value: unknown, flags: number): PropertyDescriptor | undefined {
  if (!(flags & DATA)) return value as PropertyDescriptor | undefined;
  return {
    value,
    writable: !!(flags & WRITABLE),
    enumerable: !!(flags & ENUMERABLE),
    configurable: !!(flags & CONFIGURABLE),
  };
}

/** How many keys are the indices of an array with no holes. */
function countElements(keys: readonly Key[]): number {
  const count = keys.lastIndexOf("length");
  return count > 0 && keys[count - 1] === String(count - 1) ? count : 0;
}

function hasKeys({ elements, keys, flags }: Shape, found: readonly Key[]): boolean {
  if (found.length !== flags.length) return false;
  for (let at = 0; at < keys.length; at++) {
    if (keys[at] !== found[elements + at]) return false;
  }
  return true;
}

/** The key of the property or stored field whose value stands at this index. */
export function keyAt({ shape, layout }: Recorded, at: number): Step {
  const { elements, keys, flags } = shape!;
  if (at < elements) return at;
  return at < flags.length ? keys[at - elements]! : layout.fields[at - flags.length]!.key;
}

export const isAccessorAt = ({ shape }: Recorded, at: number): boolean =>
  at < shape!.flags.length && !!(shape!.flags[at]! & ACCESSOR);

// A layout outlives the call, and must not keep the keys of a large table alive.
const LARGEST_SHARED = 100;

/** Records all of the object but its contents. */
export function recordProperties(recorded: Recorded): void {
  const { object, layout } = recorded;
  const { fields, lastShape } = layout;
  const prototype = Reflect.getPrototypeOf(object);
  const isExtensible = Object.isExtensible(object);
  const keys = layout.keysOf(object);
  const elements = layout.isArray ? countElements(keys) : 0;
  const isLikeLast =
    lastShape?.prototype === prototype &&
    lastShape.isExtensible === isExtensible &&
    lastShape.elements === elements &&
    hasKeys(lastShape, keys);

  const values = new Array<unknown>(keys.length + fields.length);
  let flags: number[] | undefined = isLikeLast ? undefined : [];
  for (let at = 0; at < keys.length; at++) {
    const property = propertyOf(object, at < elements ? at : keys[at]!, layout);
    const found = flagsOf(property);
    if (!flags && found !== lastShape!.flags[at]) flags = lastShape!.flags.slice(0, at);
    flags?.push(found);
    values[at] = valueOf(property, found);
  }
  for (let at = 0; at < fields.length; at++) {
    values[keys.length + at] = storedValue(fields[at]!, object);
  }
  recorded.values = values;
  recorded.shape = flags
    ? { prototype, isExtensible, elements, keys: keys.slice(elements), flags }
    : lastShape;
  if (keys.length <= LARGEST_SHARED) layout.lastShape = recorded.shape;
}

/** Records the object as if it were in this state. */
export function recordState(recorded: Recorded, state: State): void {
  const { prototype, isExtensible, properties, stored, contents } = state;
  const described = [...properties.values()];
  const flags = described.map(flagsOf);
  recorded.shape = { prototype, isExtensible, elements: 0, keys: [...properties.keys()], flags };
  recorded.values = [...described.map((it, at) => valueOf(it, flags[at]!)), ...stored];
  recorded.contents = contents;
}

export function recordedState({ shape, values, contents }: Recorded): State {
  const { prototype, isExtensible, elements, keys, flags } = shape!;
  const properties = new Map<Key, PropertyDescriptor | undefined>();
  flags.forEach((found, at) => {
    const key = at < elements ? String(at) : keys[at - elements]!;
    properties.set(key, propertyFrom(values[at], found));
  });
  return { prototype, isExtensible, properties, stored: values.slice(flags.length), contents };
}

/** The quick check. Where it fails, what differs may still be something that is allowed. */
export function matches({ object, layout, values, contents }: Recorded, shape: Shape): boolean {
  const { builtIn, fields } = layout;
  if (Reflect.getPrototypeOf(object) !== shape.prototype) return false;
  if (Object.isExtensible(object) !== shape.isExtensible) return false;
  if (builtIn && !isSameContents(contentsOf(object, builtIn), contents)) return false;
  const keys = layout.keysOf(object);
  if (!hasKeys(shape, keys)) return false;

  const { elements, flags } = shape;
  for (let at = 0; at < keys.length; at++) {
    const property = propertyOf(object, at < elements ? at : keys[at]!, layout);
    const found = flagsOf(property);
    if (found !== flags[at]) return false;
    const isSame =
      found & ACCESSOR
        ? isSameValue(property, values[at] as PropertyDescriptor)
        : Object.is(property?.value, values[at]);
    if (!isSame) return false;
  }
  for (let at = 0; at < fields.length; at++) {
    if (!Object.is(storedValue(fields[at]!, object), values[keys.length + at])) return false;
  }
  return true;
}
