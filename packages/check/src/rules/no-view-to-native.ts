import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Report } from "../report.js";
import { chainOf, findingsOf, locate, quote, wrapIn } from "./findings.js";

export function noViewToNative(analysis: Analysis, file: ts.SourceFile): Report[] {
  const { ts } = analysis.project;
  return findingsOf(analysis, file, "native").map(({ guard, trail }) => {
    const { node } = trail;
    const what = trail.next ? "hands a view to" : "is or holds a view, and goes to";
    const canWrap = !trail.next && ts.isExpression(node) && !ts.isSpreadElement(node);
    return {
      ...locate(
        node,
        `${quote(ts, node)} ${what} code that cannot take one: ${guard.reason}. Pass a copy().`,
      ),
      rule: "no-view-to-native",
      chain: chainOf(ts, trail, "must not be a view"),
      suggestions: canWrap ? [wrapIn(ts, node, "copy", "Pass a copy()")] : [],
    };
  });
}
