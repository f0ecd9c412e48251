import type { Unchecked } from "../analysis/analysis.js";
import type { Limit } from "../model/summary.js";
import type { Located, TypeScript } from "../report.js";
import { functionName } from "../source/syntax.js";
import { locate } from "./findings.js";

const reasons: Readonly<Record<Limit, string>> = {
  steps: "has more loops, calls and callbacks inside each other than the checker follows",
  loop: "has a loop that moves objects along a longer chain than the checker follows",
  recursion: "is in a recursion whose effects kept growing",
  nesting: "nests more deeply than the checker follows",
  size: "handles more objects or callbacks at once than the checker keeps apart",
  depth: "passes an object that holds a const part to code that writes deep inside it",
};

/** Says which code the checker gave up on, and why. */
export function describeUnchecked(ts: TypeScript, { unit, limit }: Unchecked): Located {
  if (ts.isSourceFile(unit)) {
    const message = `The top level of this file ${reasons[limit]}.`;
    return { fileName: unit.fileName, start: 0, end: 0, message };
  }
  const name = functionName(ts, unit);
  const subject = ts.isClassLike(unit)
    ? `The constructor of ${name}`
    : name.replace(/^this /, "This ");
  return locate(unit, `${subject} ${reasons[limit]}.`);
}
