// The functions that set, get or merge properties by name.
import { trailAt } from "../../model/finding.js";
import { ANY, COPIED, isContentKey, isElementKey, ONE } from "../../model/keys.js";
import { argumentAt, inDoubt, NOTHING, union, type Value } from "../../model/values.js";
import type { Type } from "../../source/type.js";
import { claimed } from "./claims.js";
import { copyInto } from "./copies.js";
import type { Property } from "./frame.js";
import { writeAt } from "./in-place.js";
import { argumentPlace, below, placesAt, valueAt, type Application, type Place } from "./places.js";
import { readProperty } from "./properties.js";
import { writeProperty } from "./property-writes.js";

const DEEPEST_MERGE = 3;
/** Where a source names more properties than this, one write stands for them all. */
const MOST_NAMED = 16;

/** The property that the first two arguments name. */
function namedProperty(call: Application): Property {
  const { frame, site } = call;
  const { types } = frame.context;
  const { value, node, type } = argumentPlace(call, 0);
  const name = argumentPlace(call, 1).node;
  const receiver = node ? claimed(frame, value, node) : value;
  return { site, receiver, type: () => type() ?? types.any, key: name && types.keyIn(name) };
}

export const getProperty = (call: Application): Value =>
  readProperty(call.frame, namedProperty(call));

export function setProperty(call: Application): Value {
  writeProperty(call.frame, namedProperty(call), argumentAt(call.args, 2));
  return NOTHING;
}

export function defineProperty(call: Application): Value {
  const { frame, site } = call;
  const accessors = valueAt(call, "2.get 2.set");
  if (accessors.length > 0) frame.reachUnknown(accessors, trailAt(site));
  writeProperty(frame, namedProperty(call), valueAt(call, "2.value"));
  return argumentAt(call.args, 0);
}

/** Logs the writes of the properties that some sources have, to the first argument. */
function setAll(call: Application, sources: readonly Place[]): void {
  const { marks } = call.frame.context;
  const target = argumentPlace(call, 0);
  const named = sources.map(({ type }) => type()?.keys ?? []);
  const keys = [...new Set(named.flat())];
  const isListed = named.every((each) => each.length > 0) && keys.length <= MOST_NAMED;
  for (const key of isListed && keys.length > 0 ? keys : [ANY]) {
    const isFree =
      key === ANY
        ? keys.length > 0 && keys.every((it) => marks.mutableKeys.has(it))
        : marks.mutableKeys.has(key);
    writeAt(call, isFree ? { ...target, value: inDoubt(target.value) } : target, key, true);
  }
}

export function assign(call: Application): Value {
  const { frame, site } = call;
  const target = argumentAt(call.args, 0);
  const sources = placesAt(call, "1+");
  setAll(call, sources);
  const stored = target.flatMap(({ thing }) => frame.state.storedIn(thing).map(([key]) => key));
  const isNamed = (key: string): boolean => isContentKey(key) && !isElementKey(key);
  const cells = new Map(stored.filter(isNamed).map((key) => [key, frame.read(target, key)]));
  // What the target was copied from, or is itself, shows through wherever no source hides it.
  const older = target.flatMap((ref) =>
    ref.thing.kind === "given" ? [ref] : frame.state.storedAt(ref.thing, COPIED),
  );
  if (older.length > 0) cells.set(COPIED, older);
  for (const { value, type } of sources) {
    copyInto(frame, cells, site, value, () => type() ?? frame.context.types.any);
  }
  const copied = cells.get(COPIED)?.filter((ref) => !older.includes(ref)) ?? NOTHING;
  frame.store(target, COPIED, copied);
  for (const [key, value] of cells) if (key !== COPIED) frame.store(target, key, value);
  return target;
}

/** A deep merge writes into the target's own parts, and gives it copies of those that it lacks. */
export function merge(call: Application): Value {
  const { frame, site } = call;
  const target = argumentPlace(call, 0);
  const sources = placesAt(call, "1+");
  const step = (holder: Place, source: Type | undefined, depth: number): void => {
    const parts = source?.data.filter(([, type]) => !type.isPrimitive && !type.isCallable);
    const isVague = !source || source.data.length === 0 || (parts?.length ?? 0) > MOST_NAMED;
    for (const [key, type] of isVague ? [[ANY, undefined] as const] : (parts ?? [])) {
      const part = below(call, holder, key === ANY ? ONE : key);
      if (part.value.length === 0 || part.type()?.isPrimitive) continue;
      frame.log.write(part.value, trailAt(site), { key: ANY });
      if (depth < DEEPEST_MERGE && type) step(part, type, depth + 1);
    }
  };
  const typed = target.node ? claimed(frame, target.value, target.node) : target.value;
  setAll(call, sources);
  for (const { type } of sources) step({ ...target, value: typed }, type(), 1);
  const added = union(valueAt(call, "new"), inDoubt(valueAt(call, "1+.**")));
  if (frame.read(target.value, ANY).length === 0) frame.storeAnywhere(target.value, added);
  else frame.storeAnywhere(target.value, inDoubt(added));
  return target.value;
}
