import type ts from "typescript";
import { callTaking, isCallback, lastName } from "../../source/functions.js";
import { isOutputParameter } from "../../source/outputs.js";
import { isOnlyWalked } from "../../source/results.js";
import { unitAround } from "../../source/scopes.js";
import type { Source } from "../../source/source.js";
import { isAssignment, isAccess, outermost } from "../../source/syntax.js";
import { quote } from "../findings.js";
import { copyDeeply, copyFirst, declareWrite } from "./suggestions.js";
import type { Claim, Write } from "./write.js";

const COPIERS = /copy|clone|duplicate|snapshot|assign|extend|merge|default|^with/i;

export function noShallowCopyWrite(write: Write): Claim | undefined {
  const { source, finding, parameter, inCallee } = write;
  const { ts } = source;
  const { copy, root, unit } = finding;
  if (!copy) return belowCopiedArgument(write);
  if (inCallee?.copy === copy || inCallee?.root?.kind === "this") return undefined;
  if (write.isByOwnMethod || write.isSharedInstance) return undefined;
  const isOthers = parameter
    ? !isCallback(source, unit) && !isOutputParameter(source, parameter)
    : root?.kind === "this";
  const whole = ts.isSpreadElement(copy) || ts.isSpreadAssignment(copy) ? copy.parent : copy;
  // Where a recursive call is both the copy and the write, the function made no copy of its own.
  if (!isOthers || whole === write.node || !isMeantAsNewValue(write, whole)) return undefined;

  const copies = [...copyFirst(write), ...copyDeeply(write)];
  const whose = parameter ? "the caller's " : "";
  return {
    harm: `changes ${whose}${write.subject ?? "argument"} too, because ${quote(ts, whole)} copies only one level`,
    advice: "Copy the part that changes as well, or make a deep copy",
    suggestions: [...copies, ...declareWrite(write)],
    cause: whole,
  };
}

/** A constructor has kept `{ ...options }` in a field, and a method writes below that copy. */
function belowCopiedArgument(write: Write): Claim | undefined {
  const { source, inCallee, held } = write;
  const { ts } = source;
  const copy = held.find(
    ({ thing, copy, isCertain }) =>
      isCertain && copy && thing.kind === "given" && thing.root.kind === "parameter",
  )?.copy;
  const whole = copy && (ts.isSpreadAssignment(copy) ? copy.parent : copy);
  if (!whole || inCallee?.root?.kind === "this" || write.isSharedInstance) return undefined;
  const isRecord = ts.isExpression(whole) && !source.types.of(whole).elements;
  const isInConstructor = ts.isClassLike(unitAround(ts, whole));
  if (!isRecord || !isInConstructor || !isMeantAsNewValue(write, whole)) return undefined;
  return {
    harm: `changes the constructor's argument too, because ${quote(ts, whole)} copies only one level`,
    advice: "Copy this part as well in the constructor, or make a deep copy",
    suggestions: [],
    cause: whole,
  };
}

/** Code also copies a list to loop over it safely, and a field to give it a new identity. */
function isMeantAsNewValue(write: Write, copy: ts.Node): boolean {
  const { source, finding } = write;
  const { ts, types } = source;
  const filled = write.inPlaceOperands.get(copy);
  if (filled && !ts.isObjectLiteralExpression(filled) && !ts.isCallExpression(filled)) return false;
  // A helper that happens to copy something on its way is not called for the copy.
  const helper = ts.isCallExpression(copy) ? types.signatureAt(copy) : undefined;
  const isOwnHelper = helper && !source.platform.isAmbient(helper);
  if (isOwnHelper && !COPIERS.test(lastName(ts, copy as ts.Expression))) return false;
  if (isBuiltForCall(write, copy) || isSelection(source, copy)) return false;
  const { parent } = outermost(ts, copy);
  const isStored = isAssignment(ts, parent) && isAccess(ts, parent.left);
  if (isStored && finding.copy && finding.root?.kind === "this") return false;
  const isList = !ts.isObjectLiteralExpression(copy) && types.of(copy).elements !== undefined;
  return !isList || !isOnlyWalked(source, copy);
}

/** Whether a call picks some elements, or puts them in another kind of collection. */
function isSelection({ ts, types }: Source, copy: ts.Node): boolean {
  if (!ts.isCallExpression(copy) && !ts.isNewExpression(copy)) return false;
  const [first, second] = copy.arguments ?? [];
  const name = lastName(ts, copy);
  if (!first) return false;
  if (name === "slice") return !!second || first.getText() !== "0";
  if (name === "from") return !types.of(first).isIndexed && !types.of(first).isAny;
  return ts.isNewExpression(copy) && types.of(first).isIndexed;
}

/** Whether the copy is there to add or drop a key, and the write is far down in what it is passed to. */
function isBuiltForCall({ source: { ts }, distance, node }: Write, copy: ts.Node): boolean {
  if (distance <= 1) return false;
  if (!ts.isObjectLiteralExpression(copy)) return !ts.isExpression(copy) || ts.isIdentifier(copy);
  return copy.properties.length > 1 && callTaking(ts, copy) === node;
}
