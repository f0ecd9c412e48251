import type ts from "typescript";
import { isCallback, lastName, nameOf } from "../../source/functions.js";
import { isOutputParameter, takesProperties } from "../../source/outputs.js";
import {
  allCallsOf,
  callOn,
  goesBackTo,
  isCursor,
  isRepeatedOn,
  isSeenElsewhere,
  isUsed,
  laterRead,
  withoutFallback,
} from "../../source/results.js";
import { quote } from "../findings.js";
import { copyFirst, declareWrite, inPlaceCall } from "./suggestions.js";
import type { Claim, Write } from "./write.js";

const REORDERS = /^(sort|reverse)$/;
/** These return their object too, but nobody takes them for a copy. */
const PLAIN_WRITES = /^(fill|copyWithin|definePropert(y|ies)|setPrototypeOf)$/;
/** What code calls an object that it is given in order to fill it. */
const TARGET_NAMES = /^(target|dest|destination|dst|into|to|out|output|acc|accumulator|result)$/;
/** After these, as in `list.sort().pop();`, the list itself is what the code goes on with. */
const TAKES = /^(pop|shift|push|unshift|splice)$/;
const ADMITS_IT = /in_?place|mutat/i;

export function noMistakenCopy(write: Write): Claim | undefined {
  const { source, parameter } = write;
  const { ts, types } = source;
  const { call, operand } = inPlaceCall(write) ?? {};
  if (!call || !operand) return undefined;
  const method = lastName(ts, call);
  const original = withoutFallback(ts, operand);
  const isCollection = types.of(operand).isPlatform(/^(Weak)?(Map|Set)$/);
  if (PLAIN_WRITES.test(method) || isCollection || takesProperties(source, original))
    return undefined;
  if (write.start !== call) return undefined;

  const links = write.inPlaceOperands;
  let last: ts.Node = call;
  for (let next = callOn(ts, last); next && links.has(next); next = callOn(ts, last)) last = next;
  if (!isUsed(source, last) || goesBackTo(ts, last, original)) return undefined;

  const next = callOn(ts, last);
  if (next && TAKES.test(lastName(ts, next)) && !isUsed(source, next)) return undefined;

  const verb = REORDERS.test(method) ? "reordered" : "changed";
  const outcome = outcomeOf(write, last, original, verb);
  if (outcome === undefined) return undefined;
  const copies = copyFirst(write);
  return {
    harm: `makes no copy, so ${outcome}`,
    advice: copies[0]?.description ?? "Make a copy first",
    suggestions: [
      ...copies,
      ...(parameter && isOthers(write, original) ? declareWrite(write) : []),
    ],
  };
}

function outcomeOf(
  write: Write,
  last: ts.Node,
  original: ts.Expression,
  verb: string,
): string | undefined {
  const { source, node, parameter } = write;
  const { ts } = source;
  const name = quote(ts, original);
  if (isOthers(write, original) && !getsOnlyTemporaries(write)) {
    return `${parameter ? `the caller's ${write.subject ?? "argument"}` : name} is ${verb} too`;
  }
  if (parameter && isOutputParameter(source, parameter)) return undefined;
  if (isCursor(source, node, original)) return undefined;
  const read = laterRead(source, last, original);
  if (read) {
    const { line } = read.getSourceFile().getLineAndCharacterOfPosition(read.getStart());
    return `${name} is already ${verb} when line ${line + 1} reads it`;
  }
  const isRepeated =
    lastName(ts, node as ts.Expression) !== "sort" && isRepeatedOn(source, node, original);
  return isRepeated ? `each turn changes the same ${name}` : undefined;
}

/** Whether the original lives on outside the function, and is not there to be filled. */
function isOthers(
  { source, finding, parameter, binding, node }: Write,
  original: ts.Expression,
): boolean {
  const { ts } = source;
  const { root, path, unit } = finding;
  if (ADMITS_IT.test(nameOf(source, unit) ?? "")) return false;
  if (root?.kind === "this") return path.length > 0;
  if (root?.kind === "constant") return true;
  if (ts.isSourceFile(unit) || root?.kind === "outside")
    return isSeenElsewhere(source, original, unit);
  if (!parameter || isCallback(source, unit) || isOutputParameter(source, parameter)) return false;
  return (
    !TARGET_NAMES.test(binding?.name.text ?? "") ||
    REORDERS.test(lastName(ts, node as ts.Expression))
  );
}

/** Whether each call of the function passes a list that is made on the spot, as `rows.filter(…)`. */
function getsOnlyTemporaries({ analysis, source, finding, node }: Write): boolean {
  const { ts } = source;
  const { root, path, unit } = finding;
  const calls = root?.kind === "parameter" && path.length === 0 && allCallsOf(source, unit);
  if (!calls) return false;
  const isShared = (call: ts.Node): boolean =>
    analysis
      .findingsIn(node.getSourceFile())
      .some((it) => it.root && it.trail.node === call && it.trail.last === node);
  return calls.every((call) => {
    const argument = call.arguments[root.index];
    const isMade =
      argument && (ts.isCallExpression(argument) || ts.isArrayLiteralExpression(argument));
    return isMade && !isShared(call);
  });
}
