// Calls of a function that an object supplies, as `infer --tags` sees them. It takes the program to
// be whole, and what a caller's callback does to be the caller's affair.
import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { changesToCaptured } from "../../model/summary.js";
import type { FunctionNode } from "../../model/things.js";
import { argumentsFrom, inDoubt, union, type Value } from "../../model/values.js";
import type { Member } from "../../source/members.js";
import { functionOf } from "../../source/syntax.js";
import { callUnknown } from "./closures.js";
import type { Call, Frame } from "./frame.js";
import { callSource } from "./source-calls.js";

type Alternative = () => Value;

/** The variables that such a function has captured are the state of the object that supplies it. */
function callSupplied(frame: Frame, fn: FunctionNode, call: Call): Value {
  const summary = frame.summaryOf(fn);
  const [change] = changesToCaptured(summary);
  const trail = trailAt(call.site, change?.trail);
  if (change?.kind === "unknown") frame.reachUnknown(call.receiver, trail, change.doubt);
  else if (change || summary.assignments.size > 0) frame.log.write(inDoubt(call.receiver), trail);
  return callSource(frame, fn, call);
}

/**
 * The ways in which a call of a method that only a type declares may go, besides the overrides in
 * `member`.
 *
 * @param byContract What a tag on the declaration says of the call, if it has one.
 */
export function waysOfSignature(
  frame: Frame,
  member: Member,
  call: Call,
  byContract: Alternative | undefined,
): Alternative[] {
  const { ts, implementations, platform } = frame.context;
  const signatures = member.declarations.filter((each) => !functionOf(ts, each));
  const all = [...new Set(signatures.flatMap((each) => implementations.ofSignature(each)))];
  const functions = all.flatMap((each) => functionOf(ts, each) ?? []);
  const ways = functions
    .filter((fn) => !member.functions.includes(fn))
    .map((fn) => () => callSupplied(frame, fn, call));
  const isAllSeen =
    functions.length === all.length &&
    functions.length + member.functions.length > 0 &&
    !signatures.some((each) => platform.isAmbient(each));
  return isAllSeen ? ways : [...ways, byContract ?? ((): Value => callUnknown(frame, call))];
}

/** The calls of what the program itself, and not a caller, puts in a field or over a method. */
export function waysOfStored(frame: Frame, key: string, member: Member, call: Call): Alternative[] {
  const { implementations } = frame.context;
  const stored = member.declarations.map((each: ts.Declaration) => implementations.storedIn(each));
  const ways = stored
    .flatMap(({ functions }) => functions)
    .filter((fn) => !member.functions.includes(fn))
    .map((fn) => () => callSupplied(frame, fn, call));
  if (stored.some(({ ownKeys }) => ownKeys.some((each) => each !== key))) {
    const given = union(call.receiver, argumentsFrom(call.args, 0));
    frame.reachUnknown(given, trailAt(call.site));
  }
  return ways;
}
