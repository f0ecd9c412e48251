import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Finding, Trail } from "../analysis/model/summary.js";
import { isAccess, isAssignment } from "../analysis/project/syntax.js";
import { importOf } from "../edits/index.js";
import type { Fix, Located, TypeScript } from "../report.js";

const LONGEST_QUOTE = 60;
/** A longer chain keeps its first steps and its last. */
const LONGEST_CHAIN = 16;

export const findingsOf = (
  analysis: Analysis,
  file: ts.SourceFile,
  kind: Finding["kind"],
): Finding[] => analysis.findingsIn(file).filter((finding) => finding.kind === kind);

export function locate(node: ts.Node, message: string): Located {
  return {
    fileName: node.getSourceFile().fileName,
    start: node.getStart(),
    end: node.end,
    message,
  };
}

/** The text of a node, on one line, and with a call's arguments left out. */
export function quote(ts: TypeScript, node: ts.Node): string {
  const isCall =
    ts.isCallExpression(node) &&
    (ts.isIdentifier(node.expression) || isAccess(ts, node.expression));
  const isLong = node.getWidth() > LONGEST_QUOTE || node.getText().includes("\n");
  const whole = isCall && isLong ? `${node.expression.getText()}(…)` : node.getText();
  const text = whole.replace(/\s*\n\s*(?=\??\.)/g, "").replace(/\s+/g, " ");
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

/** The whole of the assignment, `++` or `delete` that a property is the target of. */
export function operationAt(ts: TypeScript, node: ts.Node): ts.Node {
  const { parent } = node;
  const isUnary =
    ts.isPrefixUnaryExpression(parent) ||
    ts.isPostfixUnaryExpression(parent) ||
    ts.isDeleteExpression(parent);
  const isTarget =
    isAccess(ts, node) && (isUnary || (isAssignment(ts, parent) && parent.left === node));
  return isTarget ? parent : node;
}

/** The steps below the reported line. `outcome` says what the last one does. */
export function chainOf(ts: TypeScript, trail: Trail, outcome: string): Located[] {
  const chain: Located[] = [];
  for (let step = trail.next; step?.next && chain.length < LONGEST_CHAIN - 1; step = step.next) {
    chain.push(locate(step.node, `By way of ${quote(ts, step.node)}.`));
  }
  const last = operationAt(ts, trail.last);
  return trail.next ? [...chain, locate(last, `${quote(ts, last)} ${outcome}.`)] : chain;
}

/** A fix that puts a call of one of our functions around an expression. */
export function wrapIn(
  ts: TypeScript,
  node: ts.Node,
  exportName: string,
  description: string,
): Fix {
  const { name, edits } = importOf(ts, node.getSourceFile(), exportName);
  const [start, end] = [node.getStart(), node.end];
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
  const opening = `${isShorthand ? `${node.getText()}: ` : ""}${name}(`;
  return {
    description,
    edits: [...edits, { start, end: start, text: opening }, { start: end, end, text: ")" }],
  };
}
