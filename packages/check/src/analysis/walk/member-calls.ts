// Finds what a call runs: source, a contract, a function of the caller's, or unknown code.
import type ts from "typescript";
import { arrayLookalikes } from "../../contracts/built-ins/lists.js";
import { builtInMethod } from "../../contracts/built-ins/table.js";
import type { Contract } from "../../contracts/contract.js";
import { trailAt } from "../../model/finding.js";
import { isCallable } from "../../model/things.js";
import { argumentsFrom, inDoubt, union, UNKNOWN, type Value } from "../../model/values.js";
import type { Member } from "../../source/members.js";
import { bare, hasBody } from "../../source/syntax.js";
import type { Type } from "../../source/type.js";
import { applyContract } from "./apply-contract.js";
import { callUnknown } from "./closures.js";
import type { Call, Frame, Property } from "./frame.js";
import { noteBytes } from "./native.js";
import { memberFor, readProperty } from "./properties.js";
import { callAny } from "./source-calls.js";
import { callUntyped, isMethodWithoutBody, waysOfSignature, waysOfStored } from "./supplied.js";

const areAllKnown = (functions: Value): boolean =>
  functions.length > 0 && functions.every(({ thing }) => isCallable(thing));

/** What the tags on some signatures that have no body say of a call. */
function byTags(
  frame: Frame,
  call: Call,
  bodiless: () => readonly ts.Node[],
): Contract | undefined {
  const { tagged } = frame.context;
  return tagged.hasAny ? tagged.contractAt(call.site, bodiless()) : undefined;
}

/** Calls a value. Where it is not known which function that is, its type may say what it does. */
export function callValue(frame: Frame, functions: Value, call: Call, type: () => Type): Value {
  if (areAllKnown(functions)) return frame.invoke(functions, call);
  const ofLibrary = frame.context.contracts.ofCallable(type());
  if (ofLibrary)
    return applyContract(frame, ofLibrary, { ...call, receiver: functions, object: undefined });
  const contract = byTags(frame, call, () =>
    type().signatures.filter((each) => !hasBody(frame.ts, each)),
  );
  if (contract) return applyContract(frame, contract, call);
  if (type().signatures.some((each) => frame.context.platform.declares(each)))
    noteBytes(frame, call);
  // A method that has been taken off its object is no callback.
  if (frame.task.isForTags && type().signatures.some((each) => isMethodWithoutBody(frame, each))) {
    return callUnknown(frame, { ...call, receiver: union(call.receiver, functions) });
  }
  return frame.invoke(functions.length > 0 ? functions : UNKNOWN, call);
}

export function callMember(frame: Frame, property: Property, call: Call): Value {
  const { key, receiver } = property;
  const { contracts, tagged, types } = frame.context;
  const typeOfCallee = (): Type => types.of(property.site);
  if (key === undefined) {
    const stored = readProperty(frame, property);
    return callValue(
      frame,
      frame.task.isThorough ? union(stored, UNKNOWN) : stored,
      call,
      typeOfCallee,
    );
  }
  const isMade = receiver.length > 0 && receiver.every(({ thing }) => thing.cells);
  const held = isMade ? frame.read(receiver, key) : [];
  if (areAllKnown(held)) return frame.invoke(held, call);

  const member = memberWithOverrides(frame, property, key, call);
  const { declarations, functions } = member;
  const contract =
    byTags(frame, call, () => tagged.bodilessOf(declarations)) ??
    (member.isAmbient ? contracts.ofMethod(declarations, key) : undefined);
  const isOwnOverload = contract && functions.length > 0 && !member.isStructural && !member.isOpen;
  const alternatives: (() => Value)[] = [];
  if (functions.length > 0) alternatives.push(() => callAny(frame, functions, call));
  if (frame.task.isForTags && member.platformOwners.length === 0 && declarations.length > 0) {
    alternatives.push(...waysOfStored(frame, key, member, call));
    // A library's function is unknown code, even if a property holds it.
    if ((member.isMethod && !member.isUnseen) || (member.isAmbient && member.isData)) {
      const byContract = contract && ((): Value => applyContract(frame, contract, call));
      return frame.either([...alternatives, ...waysOfSignature(frame, member, call, byContract)]);
    }
  }
  if (contract) {
    if (!isOwnOverload) alternatives.push(() => applyContract(frame, contract, call));
    return frame.either(alternatives);
  }

  const owners = builtInOwners(frame, property, key, member);
  for (const owner of owners)
    alternatives.push(() => callPlatform(frame, owner, key, property, call));
  if (member.isUnseen) alternatives.push(() => callUnseen(frame, key, property, member, call));
  if (member.isOpen) {
    const given = union(call.receiver, argumentsFrom(call.args, 0));
    frame.reachUnknown(given, trailAt(call.site), "replaceable");
  }
  const guess =
    owners.length === 0 && fitsArray(frame, key, call) && guessedContract(property, key, member);
  if (guess) {
    const isSure = receiver.every(({ thing }) => thing.kind === "fresh" && thing.origin.isList);
    const certainty = isSure ? {} : { isGuess: true };
    alternatives.push(() => frame.log.with(certainty, () => applyContract(frame, guess, call)));
    if (isSure || !frame.task.isThorough || frame.task.isForTags) return frame.either(alternatives);
  }
  if (frame.task.isForTags && declarations.length + owners.length === 0) {
    return callUntyped(frame, key, call);
  }
  if ((member.isData || member.getters.length > 0) && owners.length === 0) {
    alternatives.push(() => {
      const stored = readProperty(frame, property).filter(
        ({ thing }) => thing.kind === "given" || functions.length === 0,
      );
      return callValue(frame, stored, call, typeOfCallee);
    });
  }
  return alternatives.length > 0 ? frame.either(alternatives) : callUnknown(frame, call);
}

/** The member, or what a subclass of a built-in that the object may be has put in its place. */
function memberWithOverrides(frame: Frame, property: Property, key: string, call: Call): Member {
  const { ts, members, types } = frame.context;
  const member = memberFor(frame, property, key);
  const { object, receiver } = property;
  if (member.platformOwners.length === 0 || member.functions.length > 0) return member;
  const overrides = member.platformOwners.flatMap((it) => members.overBuiltIn(it)(key).functions);
  const isExact = receiver.every(({ thing }) => thing.kind === "fresh" && !thing.origin.isDeep);
  if (overrides.length === 0 || isExact || object?.kind === ts.SyntaxKind.SuperKeyword)
    return member;
  const sources = object && members.sourcesOf(object);
  const made = new Set(sources?.map((each) => ts.isNewExpression(each) && types.of(each)));
  const [only] = made;
  if (only && made.size === 1) return members.exactlyOf(only)(key);
  // A cast may hide the subclass that the object was declared with.
  const declared = object && members.of(types.asWritten(bare(ts, object)))(key);
  if (declared?.functions.length) return declared;
  if (frame.followsDoubts) {
    frame.perhaps(() => callAny(frame, overrides, { ...call, receiver: inDoubt(call.receiver) }));
  }
  return member;
}

function builtInOwners(frame: Frame, property: Property, key: string, member: Member): string[] {
  const isUndeclared = member.declarations.length === 0;
  return isUndeclared
    ? frame.context.contracts.ownersByShape(property.type(), key)
    : member.platformOwners;
}

/** Plain JavaScript has few types, so there a method's name is taken to show an array. */
const guessedContract = ({ type }: Property, key: string, member: Member): Contract | undefined =>
  member.declarations.length === 0 && arrayLookalikes.has(key) && type().isAny
    ? builtInMethod("Array", key)
    : undefined;

/** A database query has a `sort` too, and an option may be a function of that name. */
function fitsArray({ context: { types } }: Frame, key: string, { given = [] }: Call): boolean {
  if (key !== "sort" || given.length === 0) return true;
  const order = types.of(given[0]!);
  return given.length === 1 && (order.isAny || order.isCallable);
}

/** A method with no source. If `defineGuard` lists its class's readers, the others are writers. */
function callUnseen(
  frame: Frame,
  key: string,
  { type }: Property,
  member: Member | undefined,
  call: Call,
): Value {
  const { marks } = frame.context;
  // The type of a view has lost its class, but the declarations of its members have not.
  const readers =
    marks.ofType(type()).readers ??
    member?.declarations.map(({ parent }) => marks.ofClass(parent).readers).find(Boolean);
  if (readers && !readers.includes(key)) frame.log.write(call.receiver, trailAt(call.site));
  return callUnknown(frame, call);
}

function callPlatform(
  frame: Frame,
  owner: string,
  key: string,
  property: Property,
  call: Call,
): Value {
  const contract = builtInMethod(owner, key);
  if (contract) return applyContract(frame, contract, call);
  noteBytes(frame, call);
  return callUnseen(frame, key, property, undefined, call);
}
