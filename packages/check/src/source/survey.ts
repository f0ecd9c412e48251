import type ts from "typescript";
import { addTo, cachedByNode } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import { hasBody, isAssignment, isStatic, keyOfName, visit } from "./syntax.js";
import { mayHaveTags, tagsOf } from "./tags.js";

/** What one pass over a file's syntax finds. It holds for as long as the file is unchanged. */
export interface FileSurvey {
  /** The parts that are walked on their own: functions, classes, static code and the file. */
  readonly units: ts.Node[];
  /** Classes and interfaces that have `extends` or `implements`. */
  readonly heirs: (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[];
  readonly accessors: ts.AccessorDeclaration[];
  /** The left side of each assignment to a named property. */
  readonly assignments: ts.PropertyAccessExpression[];
  readonly decorated: ts.Node[];
  /** Declarations that have one of our tags. */
  readonly tagged: ts.Node[];
  /** Calls with two arguments, the first of which is a name, as `defineGuard` has. */
  readonly definitions: ts.CallExpression[];
  /** The specifier of each import, re-export and `require`. */
  readonly specifiers: ts.StringLiteralLike[];
}

export const surveyOf = cachedByNode(surveyFile);

function surveyFile(ts: TypeScript, file: ts.SourceFile): FileSurvey {
  const found: FileSurvey = {
    units: [],
    heirs: [],
    accessors: [],
    assignments: [],
    decorated: [],
    tagged: [],
    definitions: [],
    specifiers: [],
  };
  const hasTags = mayHaveTags(file);
  const noteTags = (node: ts.Node): void => {
    if (canHaveTags(ts, node) && tagsOf(ts, node).length > 0) found.tagged.push(node);
  };
  const noteSpecifier = (node: ts.Node): void => {
    const specifier = specifierIn(ts, node);
    if (specifier && ts.isStringLiteralLike(specifier)) found.specifiers.push(specifier);
  };
  if (file.isDeclarationFile) {
    file.statements.forEach(noteSpecifier);
    if (hasTags) visit(file, noteTags);
    return found;
  }
  visit(file, (node) => {
    if (node.kind <= ts.SyntaxKind.LastToken) return false;
    if (hasTags) noteTags(node);
    noteSpecifier(node);
    note(ts, node, found);
    return true;
  });
  found.units.push(file);
  return found;
}

/** @mutates found */
function note(ts: TypeScript, node: ts.Node, found: FileSurvey): void {
  const isStaticCode =
    ts.isClassStaticBlockDeclaration(node) ||
    (ts.isPropertyDeclaration(node) && !!node.initializer && isStatic(ts, node));
  const isFunction = hasBody(ts, node) && !ts.isConstructorDeclaration(node);
  if (isFunction || isStaticCode || ts.isClassLike(node)) found.units.push(node);

  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
    if (node.heritageClauses) found.heirs.push(node);
  } else if (ts.isAccessor(node)) {
    if (node.body) found.accessors.push(node);
  } else if (ts.isDecorator(node)) {
    if (found.decorated.at(-1) !== node.parent) found.decorated.push(node.parent);
  } else if (isAssignment(ts, node)) {
    if (ts.isPropertyAccessExpression(node.left)) found.assignments.push(node.left);
  } else if (ts.isCallExpression(node) && node.arguments.length === 2) {
    const [first] = node.arguments;
    if (ts.isIdentifier(first!) || ts.isPropertyAccessExpression(first!)) {
      found.definitions.push(node);
    }
  }
}

const canHaveTags = (ts: TypeScript, node: ts.Node): boolean =>
  ts.isFunctionLike(node) ||
  ts.isParameter(node) ||
  ts.isClassLike(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isVariableDeclaration(node) ||
  ts.isPropertyDeclaration(node) ||
  ts.isPropertySignature(node) ||
  ts.isPropertyAssignment(node) ||
  (ts.isExpressionStatement(node) && isAssignment(ts, node.expression));

function specifierIn(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportEqualsDeclaration(node)) {
    const reference = node.moduleReference;
    return ts.isExternalModuleReference(reference) ? reference.expression : undefined;
  }
  if (ts.isImportTypeNode(node)) {
    return ts.isLiteralTypeNode(node.argument) ? node.argument.literal : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const isLoader =
    callee.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(callee) && callee.text === "require");
  return isLoader ? node.arguments[0] : undefined;
}

/** The surveys of all the files of a program, but for the platform's. */
export class Survey {
  private readonly files: readonly FileSurvey[];
  private accessorsByKey?: Map<string, ts.AccessorDeclaration[]>;
  private assignmentsByKey?: Map<string, ts.PropertyAccessExpression[]>;

  constructor(
    private readonly ts: TypeScript,
    files: readonly ts.SourceFile[],
  ) {
    this.files = files.map((file) => surveyOf(ts, file));
  }

  all<K extends keyof FileSurvey>(list: K): FileSurvey[K][number][] {
    return this.files.flatMap<FileSurvey[K][number]>((file) => file[list]);
  }

  accessorsNamed(key: string): readonly ts.AccessorDeclaration[] {
    this.accessorsByKey ??= this.byKey(this.all("accessors"));
    return this.accessorsByKey.get(key) ?? [];
  }

  assignmentsTo(key: string): readonly ts.PropertyAccessExpression[] {
    this.assignmentsByKey ??= this.byKey(this.all("assignments"));
    return this.assignmentsByKey.get(key) ?? [];
  }

  private byKey<T extends { name: ts.Node }>(nodes: readonly T[]): Map<string, T[]> {
    const lists = new Map<string, T[]>();
    for (const node of nodes) addTo(lists, keyOfName(this.ts, node.name) ?? "", node);
    return lists;
  }
}
