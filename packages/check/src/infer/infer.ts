import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Inference } from "../report.js";
import { decoratorVerdicts } from "./decorators.js";

/** The methods and getters of a file that can take a decorator, or could but for a cache. */
export function infer(analysis: Analysis, file: ts.SourceFile): Inference[] {
  return decoratorVerdicts(analysis, file).flatMap(({ member, name, outcome }): Inference[] => {
    const decorator = outcome.kind === "decorator" ? outcome.decorator : undefined;
    const cacheFields = (outcome.kind === "passed-over" && outcome.cacheFields) || [];
    return decorator || cacheFields.length > 0 ? [{ member, name, decorator, cacheFields }] : [];
  });
}
