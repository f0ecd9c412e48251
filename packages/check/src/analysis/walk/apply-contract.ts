import type { Callback, Contract, Places } from "../../contracts/contract.js";
import { trailAt } from "../../model/finding.js";
import { ANY, COMPUTED } from "../../model/keys.js";
import { empty, reorder } from "../../model/stores.js";
import { isCallable } from "../../model/things.js";
import { covers, inDoubt, NOTHING, union, unionOver, type Value } from "../../model/values.js";
import { bare, hasBody } from "../../source/syntax.js";
import { lookUp } from "./apply-summary.js";
import { boundTargets } from "./bound.js";
import { claimed, withoutClaims } from "./claims.js";
import { callBack, callLater } from "./closures.js";
import { runOwnGetters, toJson, toPrimitive } from "./conversions.js";
import type { Call, Frame } from "./frame.js";
import { writeAt } from "./in-place.js";
import { noteBytesIn, noteCloned } from "./native.js";
import { asOperand } from "./operands.js";
import { argumentPlace, placesAt, valueAt, type Application, type Place } from "./places.js";
import { isOfNoInterest } from "./refine.js";
import { valueOfShape } from "./shapes.js";
import { specials } from "./specials.js";

/** Does in the caller's frame what a contract says that the call does, and gives its result. */
export function applyContract(frame: Frame, overloaded: Contract, plain: Call): Value {
  const call: Application = { ...plain, frame, called: NOTHING };
  const contract = overloadAt(call, overloaded);
  // The methods of arrays and collections do not throw.
  const isOfCollection =
    frame.flow.handler && call.object && frame.context.types.of(call.object).elements;
  if (!isOfCollection) frame.mayThrow();
  const special = contract.special && specials[contract.special](call);
  applyReads(call, contract);
  if (contract.calls) applyCallbacks(call, contract.calls);
  const result = special ?? valueOfShape(call, contract.result);
  applyWrites(call, contract);
  applyHandOvers(call, contract);
  return withoutClaims(result);
}

function overloadAt(call: Application, contract: Contract): Contract {
  const { withoutArguments, withFunctionFirst } = contract;
  const { given, args } = call;
  const isEmpty = given ? given.length === 0 : args.listed.length + args.rest.length === 0;
  if (withoutArguments && isEmpty) return withoutArguments;
  return withFunctionFirst && argumentPlace(call, 0).type()?.isCallable
    ? withFunctionFirst
    : contract;
}

function applyReads(call: Application, contract: Contract): void {
  const { frame, site } = call;
  const typed = (places: string | undefined): Place[] =>
    placesAt(call, places).filter(({ value }) => !isOfNoInterest(frame, value));
  const { any } = frame.context.types;
  for (const { value, type } of typed(contract.converts))
    toPrimitive(frame, site, value, type() ?? any);
  for (const { value, type } of typed(contract.serialises))
    toJson(frame, site, value, type() ?? any);
  for (const { value, type } of typed(contract.enumerates))
    runOwnGetters(frame, site, value, type() ?? any);
  if (!frame.task.isThorough && !frame.context.decorators.areImported) return;

  for (const { value, node, type } of typed(contract.clones))
    noteCloned(frame, node ?? site, value, type());
  for (const { value, node } of typed(contract.readsBytes)) {
    if (node) noteBytesIn(frame, node, value);
    frame.needsReal(value, site);
  }
  for (const { value, node, type } of typed(contract.readsLocale)) {
    // A list of locales may be a view, so the type must rule that out.
    const isLocale = node && type()?.isPlatform(/^(Locale|String)$/);
    if (isLocale) frame.log.refuseViews("native", value, trailAt(node));
    frame.needsReal(value, site);
  }
  const operand = (index: number): Value => {
    const { node, value } = argumentPlace(call, index);
    return asOperand(frame, node, value);
  };
  if (contract.compares) frame.log.compare(operand(0), operand(1), trailAt(site));
  for (const place of contract.seeksIn?.split(" ") ?? []) {
    const [holder, key] = splitAtLastKey(place);
    const sought = operand(0);
    const isFlat =
      valueAt(call, holder).every(({ thing }) => thing.kind === "given") &&
      valueAt(call, place).length === 0;
    if (sought.length > 0 && !isFlat)
      lookUp(frame, valueAt(call, holder), key, sought, trailAt(site));
  }
  if (!frame.followsDoubts) return;
  frame.log.needsReal(valueAt(call, contract.needsReal), trailAt(site));
  frame.needsReal(valueAt(call, contract.needsAllReal), site);
}

function splitAtLastKey(place: string): [string, string] {
  const at = place.lastIndexOf(".");
  return [place.slice(0, at), place.slice(at + 1)];
}

/** Those of some objects that may be functions. Many libraries take a key or a pattern there too. */
function functionsIn({ frame }: Application, { value, type }: Place): Value {
  const mayBeOne = (): boolean => {
    const known = type();
    return !known || known.isAny || known.isCallable || known.owners.length === 0;
  };
  return value.filter(({ thing }) =>
    thing.kind === "given"
      ? mayBeOne()
      : isCallable(thing) || boundTargets(frame, thing).length > 0,
  );
}

/** The compiler holds a callback that takes its types from the call to those types itself. */
function hasOwnTypes({ frame: { ts } }: Application, { node }: Place): boolean {
  const fn = node && bare(ts, node);
  return !!fn && (!hasBody(ts, fn) || fn.parameters.some(({ type }) => type));
}

/** @mutates call */
function applyCallbacks(call: Application, callbacks: readonly Callback[]): void {
  const { frame, site } = call;
  for (const callback of callbacks) {
    const places = placesAt(call, callback.fn);
    const functions = unionOver(places, (place) => functionsIn(call, place));
    if (functions.length === 0) continue;
    const isLooser = call.object && places.some((place) => hasOwnTypes(call, place));
    const receiver = isLooser ? claimed(frame, call.receiver, call.object) : call.receiver;
    const run = (): boolean => {
      const of = (shape: Callback["rest"]): Value => valueOfShape({ ...call, receiver }, shape);
      const args = { listed: callback.args?.map(of) ?? [], rest: of(callback.rest) };
      const inner = { site, receiver: of(callback.receiver), args };
      const result = callback.isLater
        ? callLater(frame, functions, inner, true)
        : frame.invoke(functions, inner);
      const isNew = !covers(call.called, result);
      call.called = union(call.called, result);
      return isNew && usesResults(callback);
    };
    if (callback.isOnce ?? callback.isLater) run();
    else frame.repeatedly(run);
  }
}

const usesResults = ({ args, rest }: Callback): boolean =>
  JSON.stringify([args, rest]).includes("called");

function applyWrites(call: Application, contract: Contract): void {
  const { frame, site } = call;
  const { writes, sets, result } = contract;
  const kept = Object.entries(contract.keeps ?? {}).map(
    ([places, shape]) => [places, withoutClaims(valueOfShape(call, shape))] as const,
  );
  for (const place of placesAt(call, writes)) writeAt(call, place, undefined, result === writes);
  for (const place of placesAt(call, sets))
    writeAt(call, place, place.key ?? ANY, returnsRoot(contract));
  if (contract.mayWrite) frame.log.write(inDoubt(valueAt(call, contract.mayWrite)), trailAt(site));
  for (const { value, node } of placesAt(call, contract.freezes))
    frame.log.freeze(value, trailAt(node ?? site));
  if (contract.empties) empty(frame.state, valueAt(call, contract.empties));
  if (contract.reorders) reorder(frame.state, valueAt(call, contract.reorders));
  for (const [places, value] of kept) {
    for (const [holder, key] of places.split(" ").map(splitAtLastKey)) {
      if (key.startsWith("@")) storeAlongPath(call, `${holder}.^${key.slice(1)}`, value);
      else if (key === COMPUTED) frame.storeAnywhere(valueAt(call, holder), value);
      else frame.store(valueAt(call, holder), key, value);
    }
  }
}

function storeAlongPath(call: Application, holders: Places, value: Value): void {
  const { frame } = call;
  // The library makes the objects that the path lacks, and the walk has none for those.
  frame.escape(value);
  for (const { value: holder, key } of placesAt(call, holders)) {
    if (key === undefined) frame.storeAnywhere(holder, inDoubt(value));
    else frame.store(holder, key, value);
  }
}

const returnsRoot = ({ sets, result }: Contract): boolean => result === sets?.split(/[ .]/)[0];

function applyHandOvers(call: Application, { escapes, handsOver }: Contract): void {
  const { frame, site } = call;
  if (escapes && frame.followsDoubts) frame.escape(valueAt(call, escapes));
  if (!handsOver) return;
  const value = valueAt(call, handsOver);
  callBack(frame, site, value);
  frame.reachUnknown(value, trailAt(site));
}
