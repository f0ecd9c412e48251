import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Trail } from "../analysis/model/summary.js";
import type { Project } from "../analysis/project/project.js";
import { bare, isAccess } from "../analysis/project/syntax.js";
import { addDecorator } from "../edits/index.js";
import type { Fix, Report } from "../report.js";
import { chainOf, findingsOf, locate, operationAt, quote } from "./findings.js";

const copyingForms = new Map([
  ["sort", "toSorted"],
  ["reverse", "toReversed"],
]);

export function noWrite(analysis: Analysis, file: ts.SourceFile): Report[] {
  const { project } = analysis;
  const { ts } = project;
  return findingsOf(analysis, file, "write").map(({ guard, trail }) => {
    const node = operationAt(ts, trail.node);
    const what = trail.next
      ? `leads to the write ${quote(ts, operationAt(ts, trail.last))}`
      : "is a write";
    const copying = trail.next ? [] : copyingForm(project, trail.node);
    const advice =
      copying[0]?.description ??
      "Change a copy, or mark the field @mutable if it is not part of the object's value";
    return {
      ...locate(node, `${quote(ts, node)} ${what}, but ${guard.reason}. ${advice}.`),
      rule: "no-write",
      chain: chainOf(ts, trail, "writes"),
      suggestions: [...copying, ...markMutable(project, trail, file)],
    };
  });
}

/** `toSorted()` for `sort()`, or a copy first where the project's `lib` is too old for that. */
function copyingForm({ ts, types }: Project, call: ts.Node): Fix[] {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return [];
  const { expression: list, name } = call.expression;
  const form = copyingForms.get(name.text);
  const has = (key: string): boolean =>
    types.partsOf(types.of(list)).every((part) => part.getProperty(key));
  if (!form || !has("slice")) return [];
  const text = has(form) ? form : `slice().${name.text}`;
  return [
    {
      description: `Use ${text}(), which makes a copy`,
      edits: [{ start: name.getStart(), end: name.end, text }],
    },
  ];
}

/** `@mutable` on the field of `this` that is written, if this file declares it. */
function markMutable(
  { ts, types, members, marks }: Project,
  { last }: Trail,
  file: ts.SourceFile,
): Fix[] {
  let node =
    ts.isCallExpression(last) && isAccess(ts, last.expression) ? last.expression.expression : last;
  while (isAccess(ts, node) && bare(ts, node.expression).kind !== ts.SyntaxKind.ThisKeyword) {
    node = bare(ts, node.expression);
  }
  if (!ts.isPropertyAccessExpression(node) || ts.isPrivateIdentifier(node.name)) return [];
  const [field] = members.of(types.of(node.expression))(node.name.text).fields;
  if (!field || !ts.isPropertyDeclaration(field) || field.getSourceFile() !== file) return [];
  if (marks.has(field, "readonly")) return [];
  return [
    { description: `Mark ${node.name.text} @mutable`, edits: addDecorator(ts, field, "mutable") },
  ];
}
