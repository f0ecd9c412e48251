import type ts from "typescript";
import type { TypeScript } from "../../report.js";
import type { OurSymbols } from "../our-symbols.js";
import { addTo } from "./cache.js";
import { isAssignment, keyOfName, visit } from "./syntax.js";
import type { Types } from "./types.js";

/** What one pass over the program's source finds. */
export interface Survey {
  /** For a class or an interface, those that name it after `extends` or `implements`. */
  readonly heirs: Map<ts.Node, (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[]>;
  readonly accessors: Map<string, ts.AccessorDeclaration[]>;
  /** The left side of each assignment to a property, by its key. */
  readonly assignments: Map<string, ts.PropertyAccessExpression[]>;
  /** Classes, members and parameters that have one of our decorators. */
  readonly decorated: ts.Node[];
  readonly guardDefinitions: ts.CallExpression[];
}

export function survey(
  ts: TypeScript,
  program: ts.Program,
  types: Types,
  ours: OurSymbols,
): Survey {
  const found: Survey = {
    heirs: new Map(),
    accessors: new Map(),
    assignments: new Map(),
    decorated: [],
    guardDefinitions: [],
  };

  function noteHeir(heir: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): void {
    for (const parent of heir.heritageClauses?.flatMap((clause) => [...clause.types]) ?? []) {
      const owners = types.ownersOf(types.checker.getTypeAtLocation(parent));
      for (const owner of owners) addTo(found.heirs, owner, heir);
    }
  }

  function isGuardDefinition(node: ts.Node): node is ts.CallExpression {
    if (!ts.isCallExpression(node) || node.arguments.length !== 2) return false;
    const callee = node.expression;
    // Resolving `a.b()` costs a type check, which only this name is worth.
    const isCandidate =
      !ts.isPropertyAccessExpression(callee) || callee.name.text === "defineGuard";
    return isCandidate && ours.nameOf(callee) === "defineGuard";
  }

  function note(node: ts.Node): void {
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) noteHeir(node);
    else if (ts.isAccessor(node) && node.body) {
      addTo(found.accessors, keyOfName(ts, node.name) ?? "", node);
    } else if (isAssignment(ts, node) && ts.isPropertyAccessExpression(node.left)) {
      addTo(found.assignments, node.left.name.text, node.left);
    } else if (isGuardDefinition(node)) found.guardDefinitions.push(node);
    if (ours.decoratorsOf(node).length > 0) found.decorated.push(node);
  }

  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file, note);
  return found;
}
