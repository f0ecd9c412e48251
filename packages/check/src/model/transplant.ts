// An edit gives a file a new syntax tree. This moves what was found in the old tree over to it.
import type ts from "typescript";
import { addTo, passOnId } from "./cache.js";

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isNode = (value: object): value is ts.Node => "getSourceFile" in value;

function partsOf(holder: object): Iterable<unknown> {
  if (holder instanceof Map) return [...holder.keys(), ...holder.values()];
  return Array.isArray(holder) || holder instanceof Set ? holder : Object.values(holder);
}

function blankLike(holder: object): object {
  if (holder instanceof Map) return new Map();
  if (holder instanceof Set) return new Set();
  return Array.isArray(holder) ? [] : Object.create(Object.getPrototypeOf(holder));
}

/** @mutates copy */
function fill(copy: object, holder: object, moved: (part: unknown) => unknown): void {
  if (copy instanceof Map) {
    for (const [key, value] of holder as typeof copy) copy.set(moved(key), moved(value));
  } else if (copy instanceof Set) {
    for (const part of holder as typeof copy) copy.add(moved(part));
  } else if (Array.isArray(copy)) {
    for (const part of holder as unknown[]) copy.push(moved(part));
  } else {
    for (const [key, part] of Object.entries(holder)) Reflect.set(copy, key, moved(part));
  }
}

/**
 * Gives `items` with each node in them replaced by its twin, less those that hold a node which has
 * none. Only the objects that lead to a replaced node are copied, so `OUTSIDE` and the contracts
 * keep their identity. It does not recurse, since a chain of calls can be of any length.
 *
 * @param settled Objects that are known to lead to no replaced node.
 */
export function transplant<Item extends object>(
  items: readonly Item[],
  twinOf: (node: ts.Node) => ts.Node | undefined,
  settled: ReadonlySet<object>,
): Item[] {
  const holders = new Map<object, object[]>(items.map((item) => [item, []]));
  const copies = new Map<unknown, object>();
  const lost = new Set<object>();
  for (const holder of holders.keys()) {
    if (isNode(holder)) {
      const twin = twinOf(holder);
      if (!twin) lost.add(holder);
      else if (twin !== holder) copies.set(holder, twin);
      continue;
    }
    for (const part of partsOf(holder)) {
      if (isObject(part) && !settled.has(part)) addTo(holders, part, holder);
    }
  }
  for (const part of lost) for (const holder of holders.get(part)!) lost.add(holder);
  for (const part of copies.keys()) {
    for (const holder of holders.get(part as object)!) {
      if (!copies.has(holder) && !lost.has(holder)) copies.set(holder, blankLike(holder));
    }
  }

  const moved = (part: unknown): unknown => copies.get(part) ?? part;
  for (const [original, copy] of copies as Map<object, object>) {
    // The names of things are made of the ids of nodes.
    if (isNode(original)) passOnId(original, copy);
    else fill(copy, original, moved);
  }
  return items.filter((item) => !lost.has(item)).map(moved) as Item[];
}
