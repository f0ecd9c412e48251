import type ts from "typescript";
import type { Freedom } from "../../contracts/marks.js";
import { trailAt } from "../../model/finding.js";
import type { Ref } from "../../model/things.js";
import {
  exempt,
  guarded,
  inDoubt,
  isOwn,
  mapRefs,
  NOTHING,
  unguarded,
  type Value,
} from "../../model/values.js";
import type { Frame } from "./frame.js";

/** Whether no rule could ever hear of a value, so that it is not worth asking for its type. */
export const isOfNoInterest = ({ task, context }: Frame, value: Value): boolean =>
  value.length === 0 ||
  (!task.isThorough && !context.decorators.areImported && value.every((ref) => !ref.isCertain));

/** Narrows a value by its type: a primitive is nothing, and a class's mark decides its guard. */
export function refine(frame: Frame, value: Value, node: ts.Node): Value {
  if (isOfNoInterest(frame, value)) return value;
  const { types, marks } = frame.context;
  // Only a mark can say more of what the function has made, and a type costs time to ask for.
  if (!marks.hasMarkedTypes && value.every(({ thing }) => thing.kind !== "given")) return value;
  const type = types.of(node);
  if (type.isPrimitive) return NOTHING;
  const { freedom, seal } = marks.ofType(type);
  if (freedom) return freed(frame, value, freedom, node);
  if (!seal) return value;
  // A deep copy has the type of the class, but did not come from its constructor.
  const isCopy = ({ thing }: Ref): boolean => thing.kind === "fresh" && !!thing.origin.isDeep;
  return mapRefs(value, (ref) => (isCopy(ref) ? ref : guarded([unguarded(ref)], seal)[0]!));
}

/**
 * A variable may hold a new object or another. Where a test has narrowed its type to fewer kinds
 * of object, it is not known which of the two is left.
 */
export function narrowed(frame: Frame, value: Value, name: ts.Identifier): Value {
  if (value.length < 2 || !value.some(isOwn)) return value;
  const { ts, types } = frame.context;
  const declared = ts.getNameOfDeclaration(types.declarationsOf(name)[0]);
  const kindsOf = (node: ts.Node): number => types.of(node).objectParts.length;
  return declared && kindsOf(declared) > 1 && kindsOf(name) < kindsOf(declared)
    ? inDoubt(value)
    : value;
}

/** `value`, or a part of it, as `@mutable` leaves it. */
export function freed(frame: Frame, value: Value, freedom: Freedom, site: ts.Node): Value {
  if (freedom === "tag" && !frame.task.isForTags)
    frame.log.doubt("mutable-tag", value, trailAt(site));
  return exempt(value);
}
