import type ts from "typescript";
import type { TypeScript } from "../report.js";
import { nodesIn } from "./nodes.js";

/** How the identifiers of one file are used, in any of its scopes. */
export interface Names {
  /** Whether a second declaration hides the imported `name` somewhere in the file. */
  isShadowed(name: string): boolean;
  /** `wanted`, or if the file declares or refers to that, a name that it does not. */
  unused(wanted: string): string;
}

const byFile = new WeakMap<ts.SourceFile, Names>();

export function namesIn(ts: TypeScript, file: ts.SourceFile): Names {
  const names = byFile.get(file) ?? collect(ts, file);
  byFile.set(file, names);
  return names;
}

function isPropertyName(ts: TypeScript, identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) {
    return parent.propertyName === identifier;
  }
  const hasKey =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isJsxAttribute(parent);
  return hasKey && parent.name === identifier;
}

function collect(ts: TypeScript, file: ts.SourceFile): Names {
  const used = new Set<string>();
  const declarations = new Map<string, number>();

  for (const node of nodesIn(ts, file)) {
    if (!ts.isIdentifier(node) || isPropertyName(ts, node)) continue;
    used.add(node.text);
    const isDeclared = (node.parent as ts.NamedDeclaration).name === node;
    if (isDeclared) declarations.set(node.text, (declarations.get(node.text) ?? 0) + 1);
  }

  return {
    isShadowed: (name) => (declarations.get(name) ?? 0) > 1,
    unused(wanted) {
      const prefixed = `constguard${wanted.charAt(0).toUpperCase()}${wanted.slice(1)}`;
      let name = used.has(wanted) ? prefixed : wanted;
      for (let number = 2; used.has(name); number++) name = `${prefixed}${number}`;
      return name;
    },
  };
}
