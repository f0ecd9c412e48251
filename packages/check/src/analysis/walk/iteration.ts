import type ts from "typescript";
import { familyOf } from "../built-ins/names.js";
import { trailAt } from "../model/summary.js";
import { ANY, MAP_KEY, MAP_VALUE } from "../model/things.js";
import { NOTHING, union, unionOver, UNKNOWN, type Value } from "../model/values.js";
import type { Frame } from "./frame.js";
import { callImplicitly, memberOf } from "./source-calls.js";

export const makePair = (frame: Frame, site: ts.Node, first: Value, second: Value): Value =>
  frame.makeWith(site, { 0: first, 1: second }, "pair");

/** What a collection of this type holds under `key`, unless its type says that is primitive. */
export function contentsOf(
  frame: Frame,
  collection: Value,
  type: ts.Type | undefined,
  key = ANY,
): Value {
  if (!type) return frame.read(collection, key);
  const { types } = frame.project;
  const held = types.elementsOf(type);
  const isMap = held?.length === 2 && key !== ANY;
  const relevant = isMap ? [held[key === MAP_KEY ? 0 : 1]!] : held;
  return relevant?.every(types.isPrimitive) ? NOTHING : frame.read(collection, key);
}

/** What `for … of`, a spread or a destructuring takes out of `iterable`. */
export function iterate(frame: Frame, site: ts.Node, iterable: Value, type: ts.Type): Value {
  if (iterable.length === 0) return NOTHING;
  const sync = memberOf(frame, iterable, type, "[Symbol.iterator]");
  const isAsync = sync.isStructural && sync.platformOwners.length === 0;
  const member = isAsync ? memberOf(frame, iterable, type, "[Symbol.asyncIterator]") : sync;
  const own = drain(frame, site, callImplicitly(frame, site, iterable, member));
  const builtIn = unionOver(member.platformOwners, (owner) =>
    iterateBuiltIn(frame, site, iterable, type, familyOf(owner)),
  );
  const isPlain = member.isStructural || member.isUnseen;
  const other = isPlain ? iterateBuiltIn(frame, site, iterable, type, undefined) : NOTHING;
  return union(own, builtIn, other);
}

function iterateBuiltIn(
  frame: Frame,
  site: ts.Node,
  iterable: Value,
  type: ts.Type,
  family: string | undefined,
): Value {
  if (family === "Map") {
    const part = (key: string): Value => contentsOf(frame, iterable, type, key);
    return makePair(frame, site, part(MAP_KEY), part(MAP_VALUE));
  }
  if (family === "PairList") return makePair(frame, site, NOTHING, NOTHING);
  if (family === "Iterator") frame.log.write(iterable, trailAt(site));
  if (family === undefined || family === "Iterator") noteUnknownIterators(frame, site, iterable);
  return contentsOf(frame, iterable, type);
}

/** The elements of the iterator that a class's own `[Symbol.iterator]` returned. */
function drain(frame: Frame, site: ts.Node, iterator: Value): Value {
  const isKnown = noteUnknownIterators(frame, site, iterator);
  return isKnown ? frame.read(iterator, ANY) : UNKNOWN;
}

/** An iterator that is written by hand runs code of its own. Tells whether there is none. */
function noteUnknownIterators(frame: Frame, site: ts.Node, value: Value): boolean {
  const others = value.filter(({ thing }) => thing.kind !== "fresh" || !thing.origin.isList);
  if (others.length > 0) frame.reachUnknown(others, trailAt(site));
  return others.length === 0;
}
