// Calls of functions whose source is in the program.
import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { needsRealThis } from "../../model/summary.js";
import type { Fresh, FunctionNode } from "../../model/things.js";
import {
  argumentsFrom,
  argumentsOf,
  exempt,
  guarded,
  inDoubt,
  isView,
  union,
  type Value,
} from "../../model/values.js";
import type { Member } from "../../source/members.js";
import {
  classOf,
  isInside,
  isTopLevel,
  keyOfName,
  memberOfFunction,
  outermost,
} from "../../source/syntax.js";
import type { Type } from "../../source/type.js";
import { isDispatch } from "../task.js";
import { applySummary } from "./apply-summary.js";
import { claimed } from "./claims.js";
import { flagsAt } from "./flags.js";
import type { Call, Frame } from "./frame.js";

const ITERATORS = /^(Async)?(Generator|\w*Iterator(Object)?)$/;
/** More overrides than this are summarised together, once for all their callers. */
const MOST_APART = 4;

/** @param closure The object that holds its variables, if it has left the function that made it. */
export function callSource(frame: Frame, fn: FunctionNode, call: Call, closure?: Fresh): Value {
  const { ts, decorators, promises } = frame.context;
  frame.mayThrow();
  const summary = frame.summaryOf(fn, flagsAt(frame, fn, call.given));
  const callee = { closure, isInline: !closure && isInline(frame, fn) };
  const member = memberOfFunction(ts, fn);
  if (!classOf(ts, member)) return applySummary(frame, summary, call, callee);

  const { site, receiver } = call;
  if (decorators.isWrapped(member)) {
    frame.reachUnknown(union(receiver, argumentsFrom(call.args, 0)), trailAt(site), "decorated");
  }
  const on = (self: Value): Value =>
    applySummary(frame, summary, { ...call, receiver: self }, callee);
  const cachedPart = (): Value => frame.read(receiver, `${keyOfName(ts, member.name)}()`);
  const { runsOn } = promises.of(fn);
  let result: Value;
  if (runsOn === "exempt") {
    on(exempt(receiver));
    result = inDoubt(cachedPart());
  } else if (runsOn === "trusted") {
    result = union(on(receiver.map(({ thing }) => thing.ref(false))), cachedPart());
  } else {
    if (runsOn === "refused") frame.log.refuseViews("hidden-state", receiver, trailAt(site));
    result = on(withViewClaim(frame, call));
  }

  const givesView = (runsOn !== "view" && runsOn !== "refused") || ts.isGetAccessor(fn);
  const isNew = result.some(({ thing }) => thing.kind !== "given" || !thing.parent);
  if (frame.followsDoubts && isNew && (givesView || needsRealThis(summary))) {
    frame.needsReal(receiver, site);
  }
  return givesView ? guardedLike(frame, call, result) : result;
}

/** Whether a function is a part of the unit's own code, as a callback is. */
function isInline({ ts, unit, task }: Frame, fn: FunctionNode): boolean {
  if (isDispatch(task.unit)) return true;
  if (!isInside(fn, unit) || classOf(ts, memberOfFunction(ts, fn))) return false;
  if (!ts.isSourceFile(unit)) return true;
  const holder = ts.isFunctionDeclaration(fn) ? fn : outermost(ts, fn).parent;
  const isNamed = holder === fn || ts.isVariableDeclaration(holder);
  return !(isNamed && isTopLevel(ts, holder));
}

/** The compiler lets any method be called on a `DeepReadonly` object. */
function withViewClaim(frame: Frame, { receiver, object }: Call): Value {
  const { decorators, marks, types } = frame.context;
  const isViewType = object && decorators.areImported && marks.isViewType(types.of(object));
  return isViewType ? claimed(frame, receiver, object) : receiver;
}

/** A view guards what a getter returns, and what a call that ran on its source does, even if new. */
function guardedLike({ context }: Frame, { receiver, site }: Call, result: Value): Value {
  const view = receiver.find(
    (ref) => ref.isCertain && isView(ref) && ref.guard?.kind !== "shallow",
  );
  if (!view?.guard || result.length === 0) return result;
  if (context.types.of(site).isPlatform(ITERATORS)) return result;
  return guarded(result, { kind: "view", mark: view.guard.mark });
}

/** Calls whichever of several functions the receiver turns out to have. */
export function callAny(frame: Frame, fns: readonly FunctionNode[], call: Call): Value {
  if (fns.length <= MOST_APART || frame.task.unit === fns) {
    return frame.either(fns.map((fn) => () => callSource(frame, fn, call)));
  }
  frame.mayThrow();
  const result = applySummary(frame, frame.summaryOf(fns), call);
  return frame.ts.isGetAccessor(fns[0]!) ? guardedLike(frame, call, result) : result;
}

/** The member of `receiver`. For an object made in this function, its class is known exactly. */
export function memberOf({ context }: Frame, receiver: Value, type: Type, key: string): Member {
  const { members, types } = context;
  const classOfRef = ({ thing }: Value[number]): ts.ClassLikeDeclaration | undefined =>
    thing.kind === "fresh" ? thing.origin.class : undefined;
  const first = receiver[0] && classOfRef(receiver[0]);
  if (!first || receiver.some((ref) => classOfRef(ref) !== first)) return members.of(type)(key);
  return members.exactlyOf(types.instanceOf(first))(key);
}

/** Calls the methods that the language itself may call, such as `toString`. */
export function callImplicitly(
  frame: Frame,
  site: ts.Node,
  receiver: Value,
  member: Member,
): Value {
  if (member.isUnseen) frame.reachUnknown(receiver, trailAt(site));
  if (member.isOpen) frame.reachUnknown(receiver, trailAt(site), "replaceable");
  if (member.functions.length === 0) return [];
  return frame.perhaps(() =>
    callAny(frame, member.functions, { site, receiver, args: argumentsOf() }),
  );
}
