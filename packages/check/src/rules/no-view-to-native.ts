import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Report } from "../report.js";
import { chainOf, breachesIn, reasonOf, locate, quote, wrapIn } from "./findings.js";

export function noViewToNative(analysis: Analysis, file: ts.SourceFile): Report[] {
  const { ts } = analysis.context;
  return breachesIn(analysis, file, "native").map(({ guard, trail }) => {
    const { node } = trail;
    const what = trail.next ? "hands a view to" : "is or holds a view, and goes to";
    const canWrap = !trail.next && ts.isExpression(node) && !ts.isSpreadElement(node);
    return {
      ...locate(
        node,
        `${quote(ts, node)} ${what} code that cannot take one: ${reasonOf(guard)}. Pass a copy().`,
      ),
      rule: "no-view-to-native",
      chain: chainOf(ts, trail, "must not be a view"),
      suggestions: canWrap ? [wrapIn(ts, node, "copy", "Pass a copy()")] : [],
    };
  });
}
