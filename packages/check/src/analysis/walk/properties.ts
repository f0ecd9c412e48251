import type ts from "typescript";
import { hasReadableProperties } from "../built-ins/names.js";
import { trailAt } from "../model/summary.js";
import { ANY, isCallable, OUTSIDE } from "../model/things.js";
import {
  argumentsOf,
  guarded,
  inDoubt,
  NOTHING,
  union,
  unionOver,
  UNKNOWN,
  valueOf,
  type Value,
} from "../model/values.js";
import type { Member } from "../project/members.js";
import type { Frame } from "./frame.js";
import { exempt, guardOnAssignment, guardOnContents } from "./guards.js";
import { callAny, callSource, memberOf } from "./source-calls.js";

/** One property of some objects, at one place in the code. */
export interface Property {
  readonly site: ts.Node;
  readonly receiver: Value;
  /** The type of the receiver. */
  readonly type: ts.Type;
  /** `undefined` if it is computed. */
  readonly key: string | undefined;
  readonly isSuper?: boolean;
}

export function memberFor(
  frame: Frame,
  { receiver, type, isSuper }: Property,
  key: string,
): Member {
  return isSuper
    ? frame.project.members.exactlyOf(type)(key)
    : memberOf(frame, receiver, type, key);
}

/** One element of a list. If the list mixes fresh objects with others, it may be of either kind. */
export function pick(elements: Value): Value {
  const isFresh = ({ thing, guard }: Value[number]): boolean => thing.kind === "fresh" && !guard;
  if (!elements.some(isFresh)) return elements;
  return union(elements.filter(isFresh), inDoubt(elements.filter((ref) => !isFresh(ref))));
}

function isMutable({ project }: Frame, type: ts.Type, key: string, member: Member): boolean {
  const { marks } = project;
  if (!marks.mutableKeys.has(key)) return false;
  const isMarked = member.fields.some((field) => marks.has(field, "mutable"));
  return isMarked || marks.ofType(type).mutableKeys.includes(key);
}

/** A type that is no class may describe an object whose class has made this key `@mutable`. */
const mayBeMutable = ({ project }: Frame, key: string, member: Member): boolean =>
  member.isStructural && project.marks.mutableKeys.has(key);

export function readProperty(frame: Frame, property: Property): Value {
  const { site, receiver, type, key } = property;
  if (receiver.length === 0) return NOTHING;
  if (key === undefined) return readComputed(frame, property);
  if (/^\d+$/.test(key)) return pick(frame.read(receiver, key));

  const member = memberFor(frame, property, key);
  if (isMutable(frame, type, key, member)) return exempt(receiver);
  if (frame.walker.isThorough) runUnseenGetters(frame, property, key, member);
  const call = { site, receiver, args: argumentsOf() };
  const computed = callAny(frame, member.getters, call);
  const functions = unionOver(member.functions, (fn) => frame.functionValue(fn));
  const isStored = member.isData || member.getters.length + member.functions.length === 0;
  let stored = frame.read(receiver, key);
  // A literal's method may be a closure of this function, which knows more than its summary.
  if (stored.some(({ thing }) => isCallable(thing))) return union(computed, stored);
  if (!isStored) return union(computed, functions, member.isOpen ? UNKNOWN : NOTHING);
  for (const field of member.fields) {
    stored = guarded(stored, guardOnContents(frame.project, field, site) ?? viewIn(frame, field));
  }
  return union(computed, functions, mayBeMutable(frame, key, member) ? inDoubt(stored) : stored);
}

/** The guard of the view that a field or a module's constant is set to, once and for all. */
export function viewIn(frame: Frame, declaration: ts.Node): Value[number]["guard"] {
  const { ts, members } = frame.project;
  const isField = ts.isPropertyDeclaration(declaration);
  if (!isField && !ts.isVariableDeclaration(declaration)) return undefined;
  const { initializer, name } = declaration;
  if (!initializer || ts.isLiteralExpression(initializer) || ts.isNewExpression(initializer))
    return undefined;
  if (ts.isObjectLiteralExpression(initializer) || ts.isArrayLiteralExpression(initializer))
    return undefined;
  const { result } = frame.walker.summaryOf(declaration);
  const isView = result.length > 0 && result.every((ref) => ref.guard && ref.isCertain);
  if (!isView || (isField && members.assignmentsTo(name.getText(), declaration).length > 0))
    return undefined;
  return result[0]!.guard;
}

function readComputed(frame: Frame, { site, receiver, type }: Property): Value {
  const { ts, types, marks } = frame.project;
  const properties = types.elementsOf(type)
    ? []
    : types.partsOf(type).flatMap((part) => part.getProperties());
  const runsCode = (symbol: ts.Symbol): boolean => (symbol.flags & ts.SymbolFlags.Accessor) !== 0;
  if (properties.some(runsCode)) frame.reachUnknown(receiver, trailAt(site));
  const found = pick(frame.read(receiver, ANY));
  return properties.some(({ name }) => marks.mutableKeys.has(name)) ? inDoubt(found) : found;
}

/** Accounts for getters that the receiver's type does not show, or whose source is not there. */
function runUnseenGetters(
  frame: Frame,
  { site, receiver }: Property,
  key: string,
  member: Member,
): void {
  const { ts, survey, types, marks } = frame.project;
  const isNative =
    member.platformOwners.some((owner) => !hasReadableProperties(owner)) && !member.isLanguage;
  const isIntercepted = member.fields.some((field) => marks.isWrapped(field));
  if (member.isUnseen || member.isOpen || isNative) frame.reachUnknown(receiver, trailAt(site));
  if (isIntercepted) frame.log.note("unknown", valueOf(OUTSIDE), trailAt(site));
  if (!member.isStructural) return;
  const getters = (survey.accessors.get(key) ?? []).filter(ts.isGetAccessor);
  const mayRun = getters.filter(
    (getter) => !member.getters.includes(getter) && !types.isAmbient(getter),
  );
  const call = { site, receiver: inDoubt(receiver), args: argumentsOf() };
  for (const getter of mayRun) frame.perhaps(() => callSource(frame, getter, call));
}

/** Assigns a property, or deletes it. */
export function writeProperty(frame: Frame, property: Property, value: Value): void {
  const { site, receiver, type, key } = property;
  const { project, log } = frame;
  const trail = trailAt(site);
  if (key === undefined) {
    const keys = project.types.partsOf(type).flatMap((part) => part.getProperties());
    const mayBeFree = keys.some(({ name }) => project.marks.mutableKeys.has(name));
    log.write(mayBeFree ? inDoubt(receiver) : receiver, trail);
    return frame.storeAnywhere(receiver, value);
  }
  const member = memberFor(frame, property, key);
  if (isMutable(frame, type, key, member)) return frame.escape(value);
  for (const field of member.fields) {
    const guard = guardOnAssignment(project, field, site);
    if (guard) log.find("write", guard, trail);
  }
  // Only a view refuses a setter as such. Otherwise it depends on what the setter does.
  const onlySetters = member.setters.length > 0 && !member.isData;
  const isRefused = ({ guard }: Value[number]): boolean =>
    !onlySetters || (!!guard && guard.kind !== "compared");
  const targets = mayBeMutable(frame, key, member) ? inDoubt(receiver) : receiver;
  log.write(
    union(targets.filter(isRefused), inDoubt(targets.filter((ref) => !isRefused(ref)))),
    trail,
    key,
  );
  callAny(frame, member.setters, { site, receiver, args: argumentsOf(value) });
  const hasOtherSetter =
    member.isStructural && project.survey.accessors.get(key)?.some(frame.ts.isSetAccessor);
  if (member.isUnseen || hasOtherSetter) frame.reachUnknown(union(receiver, value), trail);
  if (!onlySetters) frame.store(receiver, key, value);
}
