// The commonest edit changes only the bodies of some functions, and leaves the rest of a file be.
import type ts from "typescript";
import type { FunctionNode } from "../model/things.js";
import type { TypeScript } from "../report.js";
import type { Source } from "./source.js";
import { surveyOf } from "./survey.js";
import { contains, hasBody, visit } from "./syntax.js";

export interface BodyEdit {
  /** The functions of the old file whose bodies have changed. */
  readonly edited: readonly FunctionNode[];
  /** For each node of the old file outside those bodies, the same node in the new one. */
  readonly twins: ReadonlyMap<ts.Node, ts.Node>;
}

/** The functions that stand in no other. A constructor is left out, as it gives fields their types. */
function outerFunctions(ts: TypeScript, file: ts.SourceFile): FunctionNode[] {
  const found: FunctionNode[] = [];
  visit(file, (node) => {
    if (hasBody(ts, node) && !ts.isConstructorDeclaration(node)) found.push(node);
    return !ts.isFunctionLike(node);
  });
  return found;
}

/** The text of a file without the bodies of these functions. */
function outlineOf({ text }: ts.SourceFile, functions: readonly FunctionNode[]): string {
  const starts = [0, ...functions.map(({ body }) => body!.end)];
  return JSON.stringify(starts.map((start, at) => text.slice(start, functions[at]?.body!.pos)));
}

function nodesOutside(file: ts.SourceFile, functions: readonly FunctionNode[]): ts.Node[] {
  const bodies = new Set<ts.Node | undefined>(functions.map(({ body }) => body));
  const nodes: ts.Node[] = [];
  visit(file, (node) => {
    if (!bodies.has(node)) nodes.push(node);
    return !bodies.has(node);
  });
  return nodes;
}

/** The type that a function has for other code, unless that may have parts declared in its body. */
function typeFromOutside({ ts, types }: Source, fn: FunctionNode): string | undefined {
  if (fn.type || ts.isSetAccessor(fn)) return "as written";
  const declaresType = (node: ts.Node): boolean =>
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node);
  const text = types.resultAsText(fn);
  return /\{|=>|typeof /.test(text) || contains(fn, declaresType) ? undefined : text;
}

/** Which members run during construction decides what the guards of a class allow. */
function isBuiltAlike(before: Source, after: Source, old: ts.SourceFile, edit: BodyEdit): boolean {
  const classes = surveyOf(before.ts, old).units.filter(before.ts.isClassLike);
  const keysOf = ({ lineage }: Source, owner: ts.Node): string =>
    [...lineage.usedInConstruction(owner)].join();
  return [...classes, ...before.lineage.heirsOf(classes)].every(
    (owner) => keysOf(before, owner) === keysOf(after, edit.twins.get(owner) ?? owner),
  );
}

/** How `file` differs from `old`, if only in bodies, and so that no type outside them has changed. */
export function bodyEditOf(
  before: Source,
  after: Source,
  old: ts.SourceFile,
  file: ts.SourceFile,
): BodyEdit | undefined {
  const { ts } = after;
  // In JavaScript, an assignment or a comment in any body may declare a member or a type.
  if (file.flags & ts.NodeFlags.JavaScriptFile) return undefined;
  const [older, newer] = [outerFunctions(ts, old), outerFunctions(ts, file)];
  if (outlineOf(old, older) !== outlineOf(file, newer)) return undefined;

  const differs = (_: unknown, at: number): boolean =>
    older[at]!.body!.getFullText(old) !== newer[at]!.body!.getFullText(file);
  const [edited, replacements] = [older.filter(differs), newer.filter(differs)];
  const [from, to] = [nodesOutside(old, edited), nodesOutside(file, replacements)];
  // After a syntax error, the same text may parse in another way.
  if (from.length !== to.length || from.some(({ kind }, at) => kind !== to[at]!.kind)) {
    return undefined;
  }
  const keepsItsType = (fn: FunctionNode, at: number): boolean => {
    const type = typeFromOutside(before, fn);
    return type !== undefined && type === typeFromOutside(after, replacements[at]!);
  };
  const edit = { edited, twins: new Map(from.map((node, at) => [node, to[at]!])) };
  return edited.every(keepsItsType) && isBuiltAlike(before, after, old, edit) ? edit : undefined;
}
