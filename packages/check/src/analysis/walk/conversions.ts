// The user's code that the language runs unasked: `toString`, `toJSON`, own getters and disposal.
import type ts from "typescript";
import { familyOf } from "../../contracts/built-ins/table.js";
import { trailAt } from "../../model/finding.js";
import { ANY } from "../../model/keys.js";
import type { Thing } from "../../model/things.js";
import { argumentsOf, type Value } from "../../model/values.js";
import { keyOfName } from "../../source/syntax.js";
import type { Type } from "../../source/type.js";
import type { Frame } from "./frame.js";
import { callImplicitly, callSource, memberOf } from "./source-calls.js";

/** A value whose conversions nest deeper than this is treated as reaching unknown code. */
const DEEPEST = 8;

/** Runs the getters that an object literal has, as a spread does, and gives their results. */
export function runOwnGetters(
  frame: Frame,
  site: ts.Node,
  receiver: Value,
  type: Type,
): [string, Value][] {
  const { ts } = frame;
  return type.ownGetters.map((getter) => [
    keyOfName(ts, getter.name) ?? ANY,
    callSource(frame, getter, { site, receiver, args: argumentsOf() }),
  ]);
}

/** Runs what `using` runs when its block ends. */
export function dispose(frame: Frame, declaration: ts.Node, value: Value): void {
  if (value.length === 0) return;
  const type = frame.context.types.of(declaration);
  const members = ["[Symbol.dispose]", "[Symbol.asyncDispose]"].map((key) => {
    const held = frame.read(value, key).filter(({ thing }) => thing.kind !== "given");
    if (held.length > 0)
      frame.invoke(held, { site: declaration, receiver: value, args: argumentsOf() });
    return held.length > 0 ? undefined : memberOf(frame, value, type, key);
  });
  if (members.includes(undefined)) return;
  for (const member of members) callImplicitly(frame, declaration, value, member!);
  if (members.every((member) => member!.functions.length === 0)) {
    frame.reachUnknown(value, trailAt(declaration));
  }
}

/** Runs the methods by which objects of this type become a string or a number. */
export function toPrimitive(frame: Frame, site: ts.Node, value: Value, type: Type): void {
  convert(frame, site, value, type, ["[Symbol.toPrimitive]", "toString", "valueOf"], false);
}

/** Runs the `toJSON` methods and the getters that `JSON.stringify` would meet. */
export function toJson(frame: Frame, site: ts.Node, value: Value, type: Type): void {
  convert(frame, site, value, type, ["toJSON"], true);
}

function convert(
  frame: Frame,
  site: ts.Node,
  value: Value,
  outermost: Type,
  keys: readonly string[],
  entersObjects: boolean,
): void {
  const { members } = frame.context;
  const seen = new Map<Type, Set<Thing>>();
  const step = (all: Value, type: Type, depth: number): void => {
    if (all.length === 0 || type.isPrimitive) return;
    const starts = seen.get(type) ?? new Set();
    const startOf = ({ thing }: Value[number]): Thing =>
      thing.kind === "given" ? thing.top : thing;
    const objects = all.filter((ref) => !starts.has(startOf(ref)));
    seen.set(type, new Set([...starts, ...objects.map(startOf)]));
    if (objects.length === 0) return;
    if (depth > DEEPEST) return frame.reachUnknown(objects, trailAt(site), "limit");
    const methods = keys.map((key) => members.of(type)(key));
    // Of the ways to become a primitive, the first that an object has is the one that is sure to run.
    const first = methods.find((member) => member.functions.length > 0);
    for (const member of methods) {
      const certainty = member === first ? {} : { isInDoubt: true };
      frame.log.with(certainty, () => callImplicitly(frame, site, objects, member));
    }
    const owners = methods.flatMap((member) => (member.isLanguage ? [] : member.platformOwners));
    if (owners.some((owner) => !familyOf(owner))) return frame.reachUnknown(objects, trailAt(site));
    if (first) return;
    // The type may hide a class with a conversion of its own.
    if (type.owners.length === 0) frame.needsReal(objects, site);
    if (type.elements) {
      for (const part of type.elements) step(frame.read(objects, ANY), part, depth + 1);
    } else if (entersObjects && !type.isCallable) {
      runOwnGetters(frame, site, objects, type);
      for (const [key, part] of type.data) step(frame.read(objects, key), part, depth + 1);
    }
  };
  step(value, outermost, 0);
}
