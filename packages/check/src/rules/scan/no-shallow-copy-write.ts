import type ts from "typescript";
import { isCallback } from "../../source/functions.js";
import { isOutputParameter } from "../../source/outputs.js";
import { isOnlyWalked } from "../../source/results.js";
import { isAssignment, isAccess, outermost } from "../../source/syntax.js";
import { quote } from "../findings.js";
import { copyDeeply, copyFirst, declareWrite } from "./suggestions.js";
import type { Claim, Write } from "./write.js";

export function noShallowCopyWrite(write: Write): Claim | undefined {
  const { source, finding, parameter, inCallee } = write;
  const { ts } = source;
  const { copy, root, unit } = finding;
  if (!copy || inCallee?.copy === copy || write.isByOwnMethod) return undefined;
  if (
    parameter
      ? isCallback(source, unit) || isOutputParameter(source, parameter)
      : root?.kind !== "this"
  ) {
    return undefined;
  }
  const whole = ts.isSpreadElement(copy) || ts.isSpreadAssignment(copy) ? copy.parent : copy;
  if (!isMeantAsNewValue(write, whole)) return undefined;

  const copies = [...copyFirst(write), ...copyDeeply(write)];
  const whose = parameter ? "the caller's " : "";
  return {
    harm: `changes ${whose}${write.subject ?? "argument"} too, because ${quote(ts, whole)} copies only one level`,
    advice: "Copy the part that changes as well, or make a deep copy",
    suggestions: [...copies, ...declareWrite(write)],
  };
}

/** Code also copies a list to loop over it safely, and a field to give it a new identity. */
function isMeantAsNewValue({ source, finding }: Write, copy: ts.Node): boolean {
  const { ts, types } = source;
  const { parent } = outermost(ts, copy);
  const isStored = isAssignment(ts, parent) && isAccess(ts, parent.left);
  if (isStored && finding.root?.kind === "this") return false;
  const isList = !ts.isObjectLiteralExpression(copy) && types.of(copy).elements !== undefined;
  return !isList || !isOnlyWalked(source, copy);
}
