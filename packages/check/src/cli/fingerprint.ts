// What tells one report from another after its lines have moved or been reformatted.
import type ts from "typescript";
import type { Report, TypeScript } from "../report.js";

export interface Fingerprint {
  /** The names of the classes and functions around the report, as in `Cart.clear`. */
  readonly within: string;
  /** The start of the reported code, on one line and without comments. */
  readonly code: string;
}

/** An edit deep inside a long callback does not make a new report of the call that takes it. */
const ESSENCE_LENGTH = 80;

/** Code without all that a formatter may add or take away. */
export const essenceOf = (code: string): string => code.replace(/[\s'"`\\(),;|]/g, "");

function nameOf(ts: TypeScript, node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return "constructor";
  if (!ts.isFunctionLike(node) && !ts.isClassLike(node)) return undefined;
  // A formatter may put parentheses around a function, or take them away.
  const holder = ts.findAncestor(node.parent, (it) => !ts.isParenthesizedExpression(it));
  const name = node.name ?? (holder as ts.NamedDeclaration | undefined)?.name;
  return name && "text" in name ? name.text : undefined;
}

function spelling(ts: TypeScript, file: ts.SourceFile, token: ts.Node): string {
  if (ts.isStringLiteralLike(token)) return `'${token.text}'`;
  return ts.isNumericLiteral(token) ? token.text : token.getText(file);
}

export function fingerprintOf(
  ts: TypeScript,
  file: ts.SourceFile,
  { start, end }: Report,
): Fingerprint {
  const names: string[] = [];
  let code = "";
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.end <= start || node.pos >= end) continue;
    if (ts.isJSDoc(node)) {
      // A report on a tag has no other code.
      if (node.pos <= start) code = file.text.slice(start, end).replaceAll("*", " ");
    } else if (!ts.isToken(node)) {
      const name = node.pos <= start && end <= node.end ? nameOf(ts, node) : undefined;
      if (name) names.push(name);
      for (const child of node.getChildren(file).toReversed()) pending.push(child);
    } else if (node.getStart(file) < end && essenceOf(code).length < ESSENCE_LENGTH) {
      code += (node.getStart(file) > node.pos ? " " : "") + spelling(ts, file, node);
    }
  }
  return { within: names.join("."), code: code.replace(/\s+/g, " ").trim() };
}
