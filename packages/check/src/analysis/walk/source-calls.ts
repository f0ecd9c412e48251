import type ts from "typescript";
import { trailAt, type Summary } from "../model/summary.js";
import type { FunctionNode } from "../model/things.js";
import {
  argumentsFrom,
  argumentsOf,
  guarded,
  inDoubt,
  isView,
  refTo,
  union,
  unionOver,
  type Value,
} from "../model/values.js";
import type { Member } from "../project/members.js";
import { classOf, keyOfName } from "../project/syntax.js";
import { applySummary } from "./apply-summary.js";
import type { Call, Frame } from "./frame.js";
import { flagsAt } from "./flags.js";
import { exempt } from "./guards.js";

export const ITERATORS = /^(Async)?(Generator|\w*Iterator(Object)?)$/;

/** Calls a function of the program, by its summary. `given` are the arguments as written. */
export function callSource(
  frame: Frame,
  fn: FunctionNode,
  call: Call,
  given?: readonly ts.Expression[],
): Value {
  const { ts, marks } = frame.project;
  const summary = frame.walker.summaryOf(fn, given && flagsAt(frame, fn, given));
  const member = ts.isPropertyDeclaration(fn.parent) ? fn.parent : fn;
  const owner = classOf(ts, member);
  if (!owner) return applySummary(frame, summary, call);

  if (marks.isWrapped(member)) {
    frame.reachUnknown(union(call.receiver, argumentsFrom(call.args, 0)), trailAt(call.site));
  }
  const key = keyOfName(ts, member.name) ?? "";
  const isCached = marks.has(member, "lazy", "memoize");
  const isTrusted = isCached || marks.ofClass(owner).readers?.includes(key);
  let result: Value;
  if (marks.has(member, "mutable")) {
    applySummary(frame, summary, { ...call, receiver: exempt(call.receiver) });
    result = inDoubt(frame.read(call.receiver, `${key}()`));
  } else if (isTrusted) {
    // It runs on the real object, where no guard sees what it writes.
    const receiver = call.receiver.map(({ thing }) => refTo(thing, { isCertain: false }));
    const computed = applySummary(frame, summary, { ...call, receiver });
    result = union(computed, frame.read(call.receiver, `${key}()`));
  } else result = applySummary(frame, summary, call);

  const runsOnSource = isTrusted || marks.has(member, "mutable", "nonmutating") || member !== fn;
  const isFresh = result.some(({ thing }) => thing.kind !== "given" || !thing.parent);
  const willRunOnSource = needsRealThis(summary);
  if (isFresh && (runsOnSource || willRunOnSource || ts.isGetAccessor(fn))) {
    frame.needsReal(call.receiver, call.site);
  }
  return runsOnSource || ts.isGetAccessor(fn) ? guardedLike(frame, call, result) : result;
}

/** Whether `infer` would mark the function `@nonmutating`, if it marked it. */
export function needsRealThis({ effects, stores, result }: Summary): boolean {
  const isOwn = ({ thing }: Value[number]): boolean =>
    thing.kind === "given" && thing.root.kind === "this";
  return (
    result.some(isOwn) ||
    stores.some(({ value }) => value.some(isOwn)) ||
    effects.some(({ kind, target }) => kind === "needs-real" && isOwn(target))
  );
}

/** A view guards what a getter returns, and what a call that ran on its source does, even if new. */
function guardedLike({ project }: Frame, { receiver, site }: Call, result: Value): Value {
  const view = receiver.find(
    (ref) => ref.isCertain && isView(ref) && ref.guard?.kind !== "shallow",
  );
  if (!view?.guard || result.length === 0) return result;
  if (project.types.isPlatformType(project.types.of(site), ITERATORS)) return result;
  return guarded(result, { kind: "view", reason: view.guard.reason });
}

/** Calls whichever of several functions the receiver turns out to have. */
export function callAny(
  frame: Frame,
  fns: readonly FunctionNode[],
  call: Call,
  given?: readonly ts.Expression[],
): Value {
  return frame.either(...fns.map((fn) => () => callSource(frame, fn, call, given)));
}

/** The member of `receiver`. For an object made in this function, its class is known exactly. */
export function memberOf({ project }: Frame, receiver: Value, type: ts.Type, key: string): Member {
  const { members } = project;
  const classes = receiver.map(({ thing }) =>
    thing.kind === "fresh" ? thing.origin.class : undefined,
  );
  const [first] = classes;
  if (!first || classes.some((each) => each !== first)) return members.of(type)(key);
  return members.exactlyOf(members.instanceType(first))(key);
}

/** Calls the methods that the language itself may call, such as `toString`. */
export function callImplicitly(
  frame: Frame,
  site: ts.Node,
  receiver: Value,
  member: Member,
): Value {
  if (member.isUnseen || member.isOpen) frame.reachUnknown(receiver, trailAt(site));
  const call = { site, receiver, args: argumentsOf() };
  return unionOver(member.functions, (fn) => frame.perhaps(() => callSource(frame, fn, call)));
}
