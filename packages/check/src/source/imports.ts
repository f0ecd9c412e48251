import type ts from "typescript";
import type { TypeScript } from "../report.js";
import { bare } from "./syntax.js";
import type { Types } from "./types.js";

/** A module, or something that is reached from one by these names. */
export interface Imported {
  readonly module: string;
  readonly names: readonly string[];
}

const within = (outer: Imported | undefined, name: string): Imported | undefined =>
  outer && { module: outer.module, names: [...outer.names, name] };

/**
 * Recognises the exports of some modules, however they were imported, renamed or re-exported. It
 * goes by the specifier, so it works where the module is not installed or has no types.
 */
export class Imports {
  private readonly checker: ts.TypeChecker;
  private readonly known = new Map<ts.Symbol, Imported | undefined>();

  constructor(
    private readonly ts: TypeScript,
    types: Types,
    private readonly isWanted: (specifier: string) => boolean,
    /** The specifiers of `export * from`, which leaves no alias to follow. */
    passedOn: readonly ts.StringLiteralLike[],
  ) {
    const { checker } = types.compiler;
    this.checker = checker;
    for (const specifier of passedOn.filter(({ text }) => isWanted(text))) {
      const module = checker.getSymbolAtLocation(specifier);
      for (const exported of module ? checker.getExportsOfModule(module) : []) {
        const imported = { module: specifier.text, names: [exported.name] };
        this.known.set(exported, imported);
      }
    }
  }

  /** What an expression, or the name of a type, refers to. */
  of(node: ts.Node): Imported | undefined {
    const { ts, checker } = this;
    const inner = ts.isExpression(node) ? bare(ts, node) : node;
    if (ts.isIdentifier(inner)) return this.ofSymbol(checker.getSymbolAtLocation(inner));
    if (ts.isAwaitExpression(inner)) return this.of(inner.expression);
    if (ts.isCallExpression(inner)) return this.loadedBy(inner);
    if (!ts.isPropertyAccessExpression(inner) && !ts.isQualifiedName(inner)) return undefined;
    const [owner, name] = ts.isQualifiedName(inner)
      ? [inner.left, inner.right]
      : [inner.expression, inner.name];
    const isShort = !ts.isPropertyAccessExpression(owner) || ts.isIdentifier(owner.expression);
    const outer = isShort ? this.of(owner) : undefined;
    if (outer || !ts.isIdentifier(owner)) return within(outer, name.text);
    // To resolve the name of every method would check its object a second time.
    const declaration = checker.getSymbolAtLocation(owner)?.declarations?.[0];
    const isModule = declaration !== undefined && ts.isNamespaceImport(declaration);
    return isModule ? this.ofSymbol(checker.getSymbolAtLocation(inner)) : undefined;
  }

  private loadedBy({
    expression,
    arguments: [specifier],
  }: ts.CallExpression): Imported | undefined {
    const { ts } = this;
    const isLoader =
      expression.kind === ts.SyntaxKind.ImportKeyword ||
      (ts.isIdentifier(expression) && expression.text === "require");
    return isLoader ? this.moduleAt(specifier) : undefined;
  }

  private moduleAt(specifier: ts.Node | undefined): Imported | undefined {
    const isText = specifier && this.ts.isStringLiteralLike(specifier);
    return isText && this.isWanted(specifier.text)
      ? { module: specifier.text, names: [] }
      : undefined;
  }

  private ofSymbol(symbol: ts.Symbol | undefined): Imported | undefined {
    if (!symbol) return undefined;
    if (!this.known.has(symbol)) {
      // Set first, to end a circle of aliases.
      this.known.set(symbol, undefined);
      this.known.set(symbol, this.follow(symbol));
    }
    return this.known.get(symbol);
  }

  private follow(symbol: ts.Symbol): Imported | undefined {
    const declaration = symbol.declarations?.[0];
    const direct = declaration && this.declaredBy(declaration);
    const isAlias = (symbol.flags & this.ts.SymbolFlags.Alias) !== 0;
    if (direct || !isAlias) return direct;
    return this.ofSymbol(this.checker.getImmediateAliasedSymbol(symbol));
  }

  private declaredBy(node: ts.Declaration): Imported | undefined {
    const { ts } = this;
    if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
      const statement = ts.isImportSpecifier(node) ? node.parent.parent.parent : node.parent.parent;
      const name = node.propertyName ?? node.name;
      return within(this.moduleAt(statement.moduleSpecifier), name.text);
    }
    if (ts.isImportClause(node)) return this.moduleAt(node.parent.moduleSpecifier);
    if (ts.isNamespaceImport(node)) return this.moduleAt(node.parent.parent.moduleSpecifier);
    if (ts.isNamespaceExport(node)) return this.moduleAt(node.parent.moduleSpecifier);
    if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
      return this.moduleAt(node.moduleReference.expression);
    }
    if (ts.isBindingElement(node) && ts.isVariableDeclaration(node.parent.parent)) {
      const key = node.propertyName ?? node.name;
      const isProperty = ts.isIdentifier(key) && ts.isObjectBindingPattern(node.parent);
      return isProperty ? within(this.declaredBy(node.parent.parent), key.text) : undefined;
    }
    // Older code loads a module into a `var`, and leaves it there.
    const isFixed = ts.isVariableDeclaration(node) && !(node.parent.flags & ts.NodeFlags.Let);
    return isFixed && node.initializer ? this.of(node.initializer) : undefined;
  }
}

/** Whether the program has found the module that a specifier names. */
export const isResolved = (program: ts.Program, specifier: ts.StringLiteralLike): boolean =>
  program.getTypeChecker().getSymbolAtLocation(specifier) !== undefined;
