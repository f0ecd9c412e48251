// Calls of a function that an object supplies, as `infer --tags` sees them. It takes the program to
// be whole, and what a caller's callback does to be the caller's affair.
import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { ANY } from "../../model/keys.js";
import { changesToCaptured, isCaptured } from "../../model/summary.js";
import type { FunctionNode } from "../../model/things.js";
import { argumentsFrom, inDoubt, union, UNKNOWN, type Value } from "../../model/values.js";
import type { Member } from "../../source/members.js";
import { functionOf } from "../../source/syntax.js";
import { callUnknown } from "./closures.js";
import type { Call, Frame } from "./frame.js";
import { callSource } from "./source-calls.js";

type Alternative = () => Value;

/** The methods of strings, numbers and plain objects whose names no writer is likely to have. */
const HARMLESS = new Set(
  `toString toLocaleString valueOf hasOwnProperty toFixed toPrecision toLowerCase toUpperCase charAt
  charCodeAt codePointAt startsWith endsWith substring substr padStart padEnd localeCompare includes
  indexOf lastIndexOf`.split(/\s+/),
);

/** A call of a method of an object that has no type, as is common in JavaScript. */
export const callUntyped = (frame: Frame, key: string, call: Call): Value =>
  HARMLESS.has(key) ? UNKNOWN : callUnknown(frame, call);

/** The variables that such a function has captured are the state of the object that supplies it. */
function callSupplied(frame: Frame, fn: FunctionNode, call: Call): Value {
  const summary = frame.summaryOf(fn);
  const [change] = changesToCaptured(summary);
  const trail = trailAt(call.site, change?.trail);
  if (change?.kind === "unknown") frame.reachUnknown(call.receiver, trail, change.doubt);
  else if (change || summary.assignments.size > 0) frame.log.write(inDoubt(call.receiver), trail);
  const result = callSource(frame, fn, call);
  const givesState = summary.result.some(isCaptured);
  return givesState ? union(result, inDoubt(frame.read(call.receiver, ANY))) : result;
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

export const isMethodWithoutBody = ({ ts }: Frame, node: ts.Node): boolean =>
  (ts.isMethodSignature(node) && ts.isInterfaceDeclaration(node.parent)) ||
  (ts.isMethodDeclaration(node) && !node.body);
