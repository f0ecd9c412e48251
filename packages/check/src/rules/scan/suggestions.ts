// The copies and the tags that the rules offer.
import type ts from "typescript";
import { tagEdit } from "../../edits/tags.js";
import type { Fix, TextEdit } from "../../report.js";
import { lastName } from "../../source/functions.js";
import { isUsed } from "../../source/results.js";
import type { Source } from "../../source/source.js";
import { bare, isAssignment, isInside, outermost } from "../../source/syntax.js";
import type { Type } from "../../source/type.js";
import type { Write } from "./write.js";

const COPYING_FORMS = new Map([
  ["sort", "toSorted"],
  ["reverse", "toReversed"],
]);

/** A type with more parts than this is not searched for functions. */
const MOST_TYPES = 100;

const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

const wrap = (node: ts.Node, before: string, after: string): TextEdit[] => [
  insert(node.getStart(), before),
  insert(node.end, after),
];

/** The call that the write is, if it changes an object and gives back that object or its time. */
export function inPlaceCall(
  write: Write,
): { call: ts.CallExpression; operand: ts.Expression } | undefined {
  const call = write.node;
  const operand = write.inPlaceOperands.get(call);
  return operand && write.source.ts.isCallExpression(call) ? { call, operand } : undefined;
}

/** Makes the call on a copy. That helps only where the result is what the code goes on with. */
export function copyFirst(write: Write): Fix[] {
  const { source } = write;
  const inPlace = inPlaceCall(write);
  if (!inPlace) return copyArgument(write);
  const { call, operand } = inPlace;
  if (!isUsed(source, call)) return [];
  const isReceiver = isInside(operand, call.expression);
  return isReceiver ? copyReceiver(source, call, operand) : mergeIntoNew(source, call, operand);
}

function copyReceiver(
  { ts, types }: Source,
  call: ts.CallExpression,
  operand: ts.Expression,
): Fix[] {
  if (!ts.isPropertyAccessExpression(call.expression)) return [];
  const { name } = call.expression;
  const type = types.of(operand);
  if (type.isPlatform(/^Date$/)) {
    return [{ description: "Change a new Date", edits: wrap(operand, "new Date(", ")") }];
  }
  const form = COPYING_FORMS.get(name.text);
  const copier = form ? "slice" : "clone";
  if (!type.alwaysHas(copier) && !(form && type.isAny)) return [];
  const text = form && type.alwaysHas(form) ? form : `${copier}().${name.text}`;
  const edits = [{ start: name.getStart(), end: name.end, text }];
  return [{ description: `Use ${text}(), which makes a copy`, edits }];
}

function mergeIntoNew(
  { ts, types, imports }: Source,
  call: ts.CallExpression,
  operand: ts.Expression,
): Fix[] {
  const name = imports.of(call.expression)?.names.at(-1) ?? lastName(ts, call);
  // es-toolkit's `merge` takes just one source.
  const takesMany = !/^es-toolkit(?!\/compat)/.test(imports.of(call.expression)?.module ?? "");
  const isMerge = /^(assign(In)?|extend|merge|defaults(Deep)?)$/.test(name);
  const isList = types.of(operand).isIndexed;
  if (!isMerge || !takesMany || isList || !ts.isExpression(operand)) return [];
  const first = call.arguments[0]!;
  // A shallow copy as the target would still be merged into, so it becomes a source.
  return [
    {
      description: `Pass {} to ${name}() first, as the object to fill`,
      edits: [insert(first.getStart(), "{}, ")],
    },
  ];
}

/** Hands a helper a shallow copy, where it changes only the top of its argument, and returns something. */
function copyArgument({ source, node, inCallee }: Write): Fix[] {
  const { ts, types } = source;
  if (!ts.isCallExpression(node) || inCallee?.root?.kind !== "parameter") return [];
  const isCalledHere = types.signatureAt(node) === inCallee.unit;
  if (!isCalledHere || inCallee.path.length > 0 || !isUsed(source, node)) return [];
  const argument = node.arguments[inCallee.root.index];
  if (!argument || node.arguments.some(ts.isSpreadElement) || types.of(node).isVoid) return [];
  const type = types.of(argument);
  if (type.mayBe("primitive")) return [];
  const isArray = type.isPlatform(/^(Readonly)?Array$/);
  const isPlain = !type.isIndexed && !type.members.some((each) => ts.isFunctionLike(each));
  if (!isArray && (!isPlain || type.owners.some(ts.isClassLike))) return [];
  const edits = isArray ? wrap(argument, "[...", "]") : wrap(argument, "{ ...", " }");
  return [{ description: "Pass a copy", edits }];
}

/** `structuredClone(a)` for `{ ...a }`, `[...a]`, `a.slice()` or `Array.from(a)`. */
export function copyDeeply({ source, finding, node }: Write): Fix[] {
  const { ts, types } = source;
  const copy = finding.copy && ts.isExpression(finding.copy) ? finding.copy : finding.copy?.parent;
  const whole = copy && ts.isSpreadElement(copy) ? copy.parent : copy;
  const original = whole && onlySourceOf(source, whole);
  if (!whole || !original || whole.getSourceFile() !== node.getSourceFile()) return [];
  const isList = !ts.isObjectLiteralExpression(whole);
  const type = types.of(original);
  const isSameKind = isList ? type.isPlatform(/^Array$/) : !type.isIndexed;
  if (!isSameKind || !types.hasGlobal("structuredClone") || !isPlainData(source, type)) return [];
  const edit = {
    start: whole.getStart(),
    end: whole.end,
    text: `structuredClone(${original.getText()})`,
  };
  return [{ description: "Make a deep copy with structuredClone()", edits: [edit] }];
}

function onlySourceOf({ ts }: Source, copy: ts.Node): ts.Expression | undefined {
  if (ts.isCallExpression(copy) && ts.isPropertyAccessExpression(copy.expression)) {
    const { length } = copy.arguments;
    if (copy.expression.getText() === "Array.from" && length === 1) return copy.arguments[0];
    return lastName(ts, copy) === "slice" && length === 0 ? copy.expression.expression : undefined;
  }
  const isObject = ts.isObjectLiteralExpression(copy);
  const parts = isObject ? copy.properties : ts.isArrayLiteralExpression(copy) ? copy.elements : [];
  const [only] = parts;
  const isSpread = only && (ts.isSpreadAssignment(only) || ts.isSpreadElement(only));
  return isSpread && parts.length === 1 ? bare(ts, only.expression) : undefined;
}

/** Whether the type shows no function and no class, which a structured clone fails on or loses. */
function isPlainData({ ts }: Source, start: Type): boolean {
  const seen = new Set([start]);
  for (const type of seen) {
    if (type.isPrimitive || type.isPlatform(/^Date$/)) continue;
    if (type.isCallable || type.owners.some(ts.isClassLike) || seen.size > MOST_TYPES) return false;
    if (!type.elements && type.members.some((each) => ts.isFunctionLike(each))) return false;
    for (const part of type.elements ?? type.contents) seen.add(part);
  }
  return !start.mayBe("primitive") || start.isAny;
}

/** `@mutates` on the function, for the argument or the `this` that it changes. */
export function declareWrite({ source, finding, parameter, binding }: Write): Fix[] {
  const name = finding.root?.kind === "this" ? "this" : binding?.name.text;
  const fn = parameter?.parent ?? finding.unit;
  if (name === undefined || !source.ts.isFunctionLike(fn)) return [];
  const description = `Declare the change with @mutates ${name}`;
  return [{ description, edits: [addTag(source, fn, `@mutates ${name}`)] }];
}

/** `@mutable` on a constant or a field, if it is declared in the file of the report. */
export function markMutable({ source, node }: Write, declaration: ts.Node | undefined): Fix[] {
  if (declaration?.getSourceFile() !== node.getSourceFile()) return [];
  const { ts } = source;
  if (!ts.isVariableDeclaration(declaration) && !ts.isPropertyDeclaration(declaration)) return [];
  const description = `Mark ${declaration.name.getText()} @mutable`;
  return [{ description, edits: [addTag(source, declaration, "@mutable")] }];
}

function addTag({ ts }: Source, declaration: ts.Node, tag: string): TextEdit {
  const holder = ts.isExpression(declaration) ? outermost(ts, declaration).parent : declaration;
  const isFirst =
    ts.isVariableDeclaration(holder) && holder.parent.getChildAt(1).pos === holder.pos;
  const isAssigned = ts.isBinaryExpression(holder) && ts.isExpressionStatement(holder.parent);
  if (isFirst) return tagEdit(ts, holder.parent.parent, tag);
  if (isAssigned && isAssignment(ts, holder)) return tagEdit(ts, holder.parent, tag);
  const hasComment =
    ts.isClassElement(holder) ||
    ts.isObjectLiteralElement(holder) ||
    ts.isFunctionDeclaration(holder) ||
    ts.isExportAssignment(holder);
  return hasComment ? tagEdit(ts, holder, tag) : insert(declaration.getStart(), `/** ${tag} */ `);
}
