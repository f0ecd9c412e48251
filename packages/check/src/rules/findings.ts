import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Finding, Trail } from "../model/finding.js";
import type { Guard } from "../model/things.js";
import { isAccess, isAssignment } from "../source/syntax.js";
import { importOf } from "../edits/index.js";
import type { Fix, Located, TypeScript } from "../report.js";

const LONGEST_QUOTE = 60;
/** A longer chain keeps its first steps and its last. */
const LONGEST_CHAIN = 16;

export type Breach = Finding & { readonly guard: Guard };

/** The findings of some kinds that break a mark, one for each place in the file. */
export function breachesIn(
  analysis: Analysis,
  file: ts.SourceFile,
  ...kinds: Finding["kind"][]
): Breach[] {
  const breaksMark = (finding: Finding): finding is Breach => {
    const { kind, guard, isDeclared, isDeferred, isGuess } = finding;
    if (!guard || !kinds.includes(kind)) return false;
    // A tag speaks of the call alone, and holds in JavaScript, where types must be guessed.
    return guard.kind === "promised" ? !isDeclared && !isDeferred : !isGuess;
  };
  const byNode = new Map<ts.Node, Breach>();
  for (const finding of analysis.hasMarks ? analysis.findingsIn(file) : []) {
    if (breaksMark(finding) && !byNode.has(finding.trail.node))
      byNode.set(finding.trail.node, finding);
  }
  return [...byNode.values()];
}

/** Why an object is const, such as "Cart.total is @readonly". */
export function reasonOf({ kind, mark: { name, on, subject } }: Guard): string {
  if (on === "call") return `${name} ${kind === "compared" ? "compares it" : "made a view"}`;
  if (on === "class") return `${subject} is a ${name} class`;
  return `${on === "parameter" ? "the parameter " : ""}${subject} is ${name}`;
}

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
