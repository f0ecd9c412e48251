import type ts from "typescript";
import { builtInMethod, familyOf } from "../../contracts/built-ins/table.js";
import { trailAt } from "../../model/finding.js";
import { isPosition, ONE } from "../../model/keys.js";
import { isCallable, OUTSIDE } from "../../model/things.js";
import {
  argumentsOf,
  guarded,
  inDoubt,
  mapRefs,
  NOTHING,
  pick,
  seenBelow,
  union,
  unionOver,
  UNKNOWN,
  valueOf,
  type Value,
} from "../../model/values.js";
import type { Member } from "../../source/members.js";
import { isStatic, isTopLevel, memberOfFunction } from "../../source/syntax.js";
import { bind } from "./bound.js";
import type { Frame, Property } from "./frame.js";
import { firstValueOf, readModuleLevel } from "./names.js";
import { freed, isOfNoInterest } from "./refine.js";
import { callAny, callSource, memberOf } from "./source-calls.js";

/** Evaluates the object and the key of `object.key` or `object[key]`. */
export function propertyAt(frame: Frame, access: ts.AccessExpression): Property {
  const { ts, types } = frame.context;
  const object = access.expression;
  // The properties of a function are module state.
  const receiver = mapRefs(frame.evaluate(object), (ref) =>
    ref.thing.kind === "function" || ref.thing.kind === "known" ? OUTSIDE.ref(true) : ref,
  );
  if (ts.isElementAccessExpression(access)) frame.evaluate(access.argumentExpression);
  return { site: access, receiver, object, key: types.keyOf(access), type: () => types.of(object) };
}

export function memberFor(frame: Frame, property: Property, key: string): Member {
  const { ts, members } = frame.context;
  const isSuper = property.object?.kind === ts.SyntaxKind.SuperKeyword;
  const type = property.type();
  return isSuper ? members.exactlyOf(type)(key) : memberOf(frame, property.receiver, type, key);
}

/** A type that is no class may describe an object whose class has made this key `@mutable`. */
export const mayBeMutable = ({ context }: Frame, key: string, member: Member): boolean =>
  member.isStructural && context.marks.mutableKeys.has(key);

export function readProperty(frame: Frame, property: Property): Value {
  const { site, receiver, key } = property;
  const { marks, contracts } = frame.context;
  if (isOfNoInterest(frame, receiver)) return receiver.length > 0 ? UNKNOWN : NOTHING;
  if (key === undefined) return readComputed(frame, property);
  if (isPosition(key)) return atPosition(readData(frame, receiver, key), receiver);

  const member = memberFor(frame, property, key);
  const freedom = marks.freedomOfKey(property.type(), key, member.declarations);
  if (freedom) return freed(frame, receiver, freedom, site);
  const call = { site, receiver, args: argumentsOf() };
  const contract = member.isAmbient && contracts.ofProperty(member.declarations, key);
  if (contract) {
    const isTraced = frame.task.isThorough || receiver.some(({ guard }) => guard);
    const kept = frame.walker.propertyByContract(frame, contract, call);
    return isTraced ? union(frame.read(receiver, key), kept) : kept;
  }
  if (frame.followsDoubts) runUnseenGetters(frame, property, key, member);
  const builtIn = member.isMethod && member.platformOwners.map((it) => builtInMethod(it, key))[0];
  if (builtIn) return frame.knownValue(builtIn);

  const computed = member.getters.length > 0 ? callAny(frame, member.getters, call) : NOTHING;
  const stored = frame.read(receiver, key);
  // A literal's method may be a closure, which the type does not tell from others like it.
  if (stored.some(({ thing }) => isCallable(thing))) return union(computed, stored);
  const found = union(computed, methodsOf(frame, property, member));
  const isStored = member.isData || member.getters.length + member.functions.length === 0;
  if (!isStored) return union(found, member.isOpen ? UNKNOWN : NOTHING);
  return union(found, readField(frame, property, key, member));
}

/** What one list has at a position is exact. Of several lists, it is not known which is read. */
export const atPosition = (found: Value, lists: Value): Value =>
  lists.length > 1 ? pick(found) : found;

/** The functions that a member may be. A field's arrow function has its object for `this`. */
function methodsOf(frame: Frame, { site, receiver }: Property, { functions }: Member): Value {
  const { ts } = frame;
  const isBound = (fn: ts.Node): boolean =>
    ts.isArrowFunction(fn) && memberOfFunction(ts, fn) !== fn;
  const plain = unionOver(
    functions.filter((fn) => !isBound(fn)),
    frame.functionValue,
  );
  const arrows = unionOver(functions.filter(isBound), frame.functionValue);
  return arrows.length > 0
    ? union(plain, bind(frame, site, arrows, receiver, argumentsOf()))
    : plain;
}

/** Whatever is read through a guard is const, even where the walk has lost track of what it is. */
function readData(frame: Frame, receiver: Value, key: string): Value {
  const stored = frame.read(receiver, key);
  if (stored.some(({ isCertain }) => isCertain)) return stored;
  const isLost = stored.every(({ thing }) => thing === OUTSIDE);
  const views = receiver.filter(({ guard, isCertain }) => isLost && guard && isCertain);
  return union(
    stored,
    unionOver(views, (ref) => seenBelow(ref, key, valueOf(OUTSIDE))),
  );
}

function readField(frame: Frame, { site, receiver }: Property, key: string, member: Member): Value {
  const { ts, fields, members, platform, decorators } = frame.context;
  const [first] = member.declarations;
  const isOfModule =
    first &&
    receiver.every((ref) => ref.thing === OUTSIDE && !ref.guard) &&
    (ts.isPropertyDeclaration(first) ? isStatic(ts, first) : isTopLevel(ts, first)) &&
    !platform.isAmbient(first);
  let stored = isOfModule ? readModuleLevel(frame, first) : readData(frame, receiver, key);
  for (const field of decorators.areImported ? member.fields : []) {
    const view = firstValueOf(frame, field)[0]?.guard;
    const isKept = view && members.assignmentsTo(key, field).length === 0;
    stored = guarded(stored, fields.onContents(field, site) ?? (isKept ? view : undefined));
  }
  return mayBeMutable(frame, key, member) ? inDoubt(stored) : stored;
}

/** Whether a computed key may name a field that is `@mutable`. */
export function hasMutableKey({ context: { marks } }: Frame, { type }: Property): boolean {
  if (marks.mutableKeys.size === 0 || type().elements) return false;
  return type().keys.some((key) => marks.mutableKeys.has(key));
}

function readComputed(frame: Frame, property: Property): Value {
  const { site, receiver, type } = property;
  if (frame.followsDoubts && !type().elements && type().members.some(frame.ts.isAccessor)) {
    frame.reachUnknown(receiver, trailAt(site), "unknown-getter");
  }
  const found = pick(readData(frame, receiver, ONE));
  return hasMutableKey(frame, property) ? inDoubt(found) : found;
}

/** Accounts for getters that the receiver's type does not show, or whose source is not there. */
function runUnseenGetters(frame: Frame, property: Property, key: string, member: Member): void {
  const { ts, survey, platform, decorators } = frame.context;
  const { site, receiver } = property;
  const trail = trailAt(site);
  const isNative = member.platformOwners.some((owner) => !familyOf(owner)) && !member.isLanguage;
  if (member.isUnseen || isNative) frame.reachUnknown(receiver, trail, "unknown-getter");
  if (member.isOpen) frame.reachUnknown(receiver, trail, "replaceable");
  if (member.fields.some((field) => decorators.isWrapped(field))) {
    frame.log.doubt("decorated", valueOf(OUTSIDE), trail);
  }
  if (!member.isStructural) return;
  const call = { site, receiver: inDoubt(receiver), args: argumentsOf() };
  for (const getter of survey.accessorsNamed(key).filter(ts.isGetAccessor)) {
    if (member.getters.includes(getter) || platform.isAmbient(getter)) continue;
    if (!frame.isOverBudget()) frame.perhaps(() => callSource(frame, getter, call));
  }
}
