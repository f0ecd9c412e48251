import type ts from "typescript";
import {
  initialValueOf,
  isCheckedFor,
  isFilledData,
  isSetUp,
  isUsedAsState,
} from "../../source/constants.js";
import { copyDeeply, copyFirst, markMutable } from "./suggestions.js";
import { describe, nameOfConstant, type Claim, type Write } from "./write.js";

export function noConstantWrite(write: Write): Claim | undefined {
  const { source, finding, node } = write;
  const constant = constantsReached(write).find((each) => isFixed(write, each));
  if (!constant || write.isByOwnMethod || isSetUp(source, node)) return undefined;

  const name = nameOfConstant(constant);
  const isInField = finding.root?.kind === "this";
  const field = isInField ? `, which ${describe("this", finding.path.slice(0, 1))} shares,` : "";
  const how = finding.copy ? ", through a shallow copy that still shares this part," : field;
  const copies = [...copyFirst(write), ...copyDeeply(write)];
  const copy = isInField ? "Give the field a deep copy" : "Change a copy";
  return {
    harm: `changes the constant \`${name}\`${how} for all the code that uses it later`,
    advice: `${copies[0]?.description ?? copy}, or mark ${name} @mutable if it is meant to change`,
    suggestions: [...copies, ...markMutable(write, constant)],
  };
}

/** The constants that the object may be, or be a part of, if the callee could not have known. */
function constantsReached({ finding: { root }, held, inCallee }: Write): ts.Node[] {
  if (root?.kind === "constant") return inCallee?.root?.kind === "constant" ? [] : [root.node];
  return held.flatMap(({ thing, isCertain }) =>
    isCertain && thing.kind === "given" && thing.root.kind === "constant" ? thing.root.node : [],
  );
}

function isFixed({ source, node }: Write, constant: ts.Node): boolean {
  const value = initialValueOf(source.ts, constant);
  return (
    value !== undefined &&
    isFilledData(source.ts, value, nameOfConstant(constant)) &&
    !isCheckedFor(source, constant, node) &&
    !isUsedAsState(source, constant, node.getSourceFile())
  );
}
