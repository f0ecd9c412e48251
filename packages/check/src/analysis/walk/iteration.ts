import type ts from "typescript";
import { familyOf } from "../../contracts/built-ins/table.js";
import { trailAt } from "../../model/finding.js";
import { allOf, ANY, MAP_KEY, MAP_VALUE } from "../../model/keys.js";
import { NOTHING, unionOf, unionOver, UNKNOWN, type Value } from "../../model/values.js";
import type { Type } from "../../source/type.js";
import type { Frame } from "./frame.js";
import { isOfNoInterest } from "./refine.js";
import { callImplicitly, memberOf } from "./source-calls.js";

const makePair = (frame: Frame, site: ts.Node, first: Value, second: Value): Value =>
  frame.makeWith(site, Object.entries({ 0: first, 1: second }), "pair");

/** What a collection of this type holds under `key`, unless its type says that is primitive. */
export function contentsOf(
  frame: Frame,
  collection: Value,
  type: Type | undefined,
  key = ANY,
): Value {
  const held = type?.elements;
  const isMap = held?.length === 2 && allOf(key) !== ANY;
  const relevant = isMap ? [held[key === MAP_KEY ? 0 : 1]!] : held;
  const isFlat = relevant && relevant.length > 0 && relevant.every((each) => each.isPrimitive);
  return isFlat ? NOTHING : frame.read(collection, key);
}

/** What `for … of`, a spread or a destructuring takes out of `iterable`. */
export function iterate(frame: Frame, site: ts.Node, iterable: Value, typeOf: () => Type): Value {
  if (isOfNoInterest(frame, iterable)) return iterable.length > 0 ? UNKNOWN : NOTHING;
  const type = typeOf();
  const sync = memberOf(frame, iterable, type, "[Symbol.iterator]");
  const isAsync = sync.isStructural && sync.platformOwners.length === 0;
  const member = isAsync ? memberOf(frame, iterable, type, "[Symbol.asyncIterator]") : sync;
  const own = drain(frame, site, callImplicitly(frame, site, iterable, member));
  const builtIn = unionOver(member.platformOwners, (owner) =>
    iterateBuiltIn(frame, site, iterable, type, familyOf(owner)),
  );
  const isPlain = member.isStructural || member.isUnseen;
  const other = isPlain ? iterateBuiltIn(frame, site, iterable, type, undefined) : NOTHING;
  return unionOf([own, builtIn, other]);
}

function iterateBuiltIn(
  frame: Frame,
  site: ts.Node,
  iterable: Value,
  type: Type,
  family: string | undefined,
): Value {
  if (family === "Map") {
    const part = (key: string): Value => contentsOf(frame, iterable, type, key);
    return makePair(frame, site, part(MAP_KEY), part(MAP_VALUE));
  }
  if (family === "PairList") return makePair(frame, site, NOTHING, NOTHING);
  if (family === "Iterator") frame.log.write(iterable, trailAt(site));
  // Plain JavaScript has few types, and a tag can afford to take what has none for an array.
  const mayBeIterator = family === undefined && !(frame.task.isForTags && type.isAny);
  if (mayBeIterator || family === "Iterator") noteUnknownIterators(frame, site, iterable);
  return contentsOf(frame, iterable, type);
}

/** The elements of the iterator that a class's own `[Symbol.iterator]` returned. */
function drain(frame: Frame, site: ts.Node, iterator: Value): Value {
  const isKnown = noteUnknownIterators(frame, site, iterator);
  return isKnown ? frame.read(iterator, ANY) : UNKNOWN;
}

/** An iterator that is written by hand runs code of its own. Tells whether there is none. */
function noteUnknownIterators(frame: Frame, site: ts.Node, value: Value): boolean {
  const others = value.filter(
    ({ thing }) => thing.kind !== "fresh" || !(thing.origin.isList ?? thing.origin.isDeep),
  );
  if (others.length > 0) frame.reachUnknown(others, trailAt(site), "iterated");
  return others.length === 0;
}
