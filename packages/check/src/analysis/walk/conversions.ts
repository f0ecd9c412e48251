import type ts from "typescript";
import { familyOf } from "../built-ins/names.js";
import { trailAt } from "../model/summary.js";
import { ANY } from "../model/things.js";
import { inDoubt, type Value } from "../model/values.js";
import type { Frame } from "./frame.js";
import { callImplicitly } from "./source-calls.js";

/** A value whose conversions nest deeper than this is treated as reaching unknown code. */
const DEEPEST = 8;

/** Runs the methods by which objects of this type become a string or a number. */
export function toPrimitive(frame: Frame, site: ts.Node, value: Value, type: ts.Type): void {
  convert(frame, site, value, type, ["[Symbol.toPrimitive]", "toString", "valueOf"], () => []);
}

/** Runs the `toJSON` methods that `JSON.stringify` would meet. */
export function toJson(frame: Frame, site: ts.Node, value: Value, type: ts.Type): void {
  const { ts, types } = frame.project;
  convert(frame, site, value, type, ["toJSON"], (part) =>
    part
      .getProperties()
      .filter((property) => property.flags & ts.SymbolFlags.Property)
      .map((property) => types.checker.getTypeOfSymbolAtLocation(property, site))
      .concat(part.getStringIndexType() ?? []),
  );
}

function convert(
  frame: Frame,
  site: ts.Node,
  value: Value,
  type: ts.Type,
  keys: readonly string[],
  partsOf: (type: ts.Type) => readonly ts.Type[],
): void {
  const { types, members } = frame.project;
  const seen = new Set<ts.Type>();
  const step = (objects: Value, each: ts.Type, depth: number): void => {
    if (objects.length === 0 || types.isPrimitive(each) || seen.has(each)) return;
    if (depth > DEEPEST) return frame.reachUnknown(objects, trailAt(site));
    seen.add(each);
    const methods = keys.map((key) => members.of(each)(key));
    for (const member of methods) callImplicitly(frame, site, objects, member);
    const owners = methods.flatMap((member) => (member.isLanguage ? [] : member.platformOwners));
    if (owners.some((owner) => !familyOf(owner))) frame.reachUnknown(objects, trailAt(site));
    if (methods.some((member) => member.functions.length > 0)) return;
    // The type may hide a class with a conversion of its own.
    if (types.ownersOf(each).length === 0) frame.needsReal(objects, site);
    const inner = types.elementsOf(each) ?? types.partsOf(each).flatMap(partsOf);
    for (const part of inner) step(inDoubt(frame.read(objects, ANY)), part, depth + 1);
  };
  step(value, type, 0);
}
