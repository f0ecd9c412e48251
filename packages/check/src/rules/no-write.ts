import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Context } from "../contracts/book.js";
import { bare, isAccess } from "../source/syntax.js";
import { addDecorator } from "../edits/index.js";
import { tagEdit } from "../edits/tags.js";
import type { Trail } from "../model/finding.js";
import type { Fix, Report, TypeScript } from "../report.js";
import {
  chainOf,
  breachesIn,
  locate,
  operationAt,
  quote,
  reasonOf,
  type Breach,
} from "./findings.js";

const copyingForms = new Map([
  ["sort", "toSorted"],
  ["reverse", "toReversed"],
]);

export function noWrite(analysis: Analysis, file: ts.SourceFile): Report[] {
  const { context } = analysis;
  return breachesIn(analysis, file, "write", "hidden-state").map((breach) =>
    breach.kind === "write" ? reportWrite(context, breach, file) : reportRefusal(context, breach),
  );
}

function reportWrite(context: Context, breach: Breach, file: ts.SourceFile): Report {
  const { ts } = context;
  const { guard, trail } = breach;
  const node = operationAt(ts, trail.node);
  const what = whatItDoes(ts, trail);
  const copying = trail.next ? [] : copyingForm(context, trail.node);
  const advice = copying[0]?.description ?? adviceFor(breach);
  return {
    ...locate(node, `${quote(ts, node)} ${what}, but ${reasonOf(guard)}. ${advice}.`),
    rule: "no-write",
    chain: chainOf(ts, trail, "writes"),
    suggestions: [...copying, ...markMutable(context, breach, file)],
  };
}

function whatItDoes(ts: TypeScript, { next, last }: Trail): string {
  if (!next) return "is a write";
  // A write that only a tag declares stands at the tagged function, or at its name.
  const isFunction =
    ts.isFunctionLike(last) || (ts.isFunctionLike(last.parent) && last.parent.name === last);
  if (isFunction) return "calls a function that is tagged @mutates";
  return `leads to the write ${quote(ts, operationAt(ts, last))}`;
}

function adviceFor({ guard, root }: Breach): string {
  return guard.kind === "promised" && root?.kind !== "this"
    ? "Change a copy, or name the parameter in a @mutates tag if the change is meant"
    : "Change a copy, or mark the field @mutable if it is not part of the object's value";
}

/** A view cannot run a method that needs the real object, unless a mark says that it may. */
function reportRefusal({ ts }: Context, { guard, trail }: Breach): Report {
  const { node, next, last } = trail;
  const what = next ? `leads to ${quote(ts, last)}, which calls` : "calls";
  const message =
    `${quote(ts, node)} ${what} a method with #private or WeakMap state on a view, which refuses it: ` +
    `${reasonOf(guard)}. Mark that method @readonly or @nonmutating, or @mutable if it may write.`;
  const chain = chainOf(ts, trail, "needs the real object");
  return { ...locate(node, message), rule: "no-write", chain, suggestions: [] };
}

/** `toSorted()` for `sort()`, or a copy first where the project's `lib` is too old for that. */
function copyingForm({ ts, types }: Context, call: ts.Node): Fix[] {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return [];
  const { expression: list, name } = call.expression;
  const form = copyingForms.get(name.text);
  const has = (key: string): boolean => types.of(list).alwaysHas(key);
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
  { ts, types, members, decorators }: Context,
  { guard, trail: { last } }: Breach,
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
  if (decorators.on(field).some(({ makesView }) => makesView)) return [];
  const edits =
    guard.kind === "promised"
      ? [tagEdit(ts, field, "@mutable")]
      : addDecorator(ts, field, "mutable");
  return [{ description: `Mark ${node.name.text} @mutable`, edits }];
}
