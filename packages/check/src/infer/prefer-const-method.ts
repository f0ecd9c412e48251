import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import { addDecorator } from "../edits/index.js";
import { infer } from "./infer.js";
import { isTagged } from "./marked.js";
import type { Report } from "../report.js";
import { locate } from "../rules/findings.js";

export function preferConstMethod(analysis: Analysis, file: ts.SourceFile): Report[] {
  const { ts } = analysis.context;
  return infer(analysis, file).flatMap(({ member, name, decorator }): Report[] => {
    if (!decorator || isTagged(analysis.context, member)) return [];
    const report = locate(
      member.name,
      `${name} does not change its object. Mark it @${decorator}.`,
    );
    const fix = { description: `Add @${decorator}`, edits: addDecorator(ts, member, decorator) };
    return [{ ...report, rule: "prefer-const-method", chain: [], fix, suggestions: [] }];
  });
}
