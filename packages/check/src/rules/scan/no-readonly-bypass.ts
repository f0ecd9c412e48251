import { memberOfFunction } from "../../source/syntax.js";
import { quote } from "../findings.js";
import { copyFirst, declareWrite } from "./suggestions.js";
import type { Claim, Write } from "./write.js";

export function noReadonlyBypass(write: Write): Claim | undefined {
  const { ts } = write.source;
  const { readonlyBy } = write.finding;
  if (!readonlyBy) return overrideOfConst(write);
  const suggestions = copyFirst(write);
  return {
    harm: `changes ${quote(ts, readonlyBy)}, whose type is read-only, and the compiler does not see it`,
    advice: `${suggestions[0]?.description ?? "Change a copy"}, or take readonly out of the type`,
    suggestions,
  };
}

/** An override does not inherit a decorator, so nothing stops it while the program runs. */
function overrideOfConst(write: Write): Claim | undefined {
  const { ts, promises } = write.analysis.context;
  const { unit, isDeferred } = write.finding;
  if (!write.owner || isDeferred || ts.isClassLike(unit) || ts.isSetAccessor(unit))
    return undefined;
  const mark = promises.markOnBase(memberOfFunction(ts, unit));
  if (!mark) return undefined;
  return {
    harm: `changes \`this\`, but callers expect no change: ${mark.subject}, which this overrides, is ${mark.name}`,
    advice: "Change a copy, or mark the field @mutable if it is not part of the object's value",
    suggestions: [...copyFirst(write), ...declareWrite(write)],
  };
}
