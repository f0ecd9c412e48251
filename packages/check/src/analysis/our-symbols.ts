import type ts from "typescript";
import type { TypeScript } from "../report.js";

/** One of constguard's decorators, where it is used. */
export interface OurDecorator {
  /** The name under which constguard exports it. */
  readonly name: string;
  readonly node: ts.Decorator;
  /** Empty for a bare decorator. */
  readonly args: readonly ts.Expression[];
}

export interface OurSymbols {
  /** Whether any file of the program imports constguard. */
  readonly isImported: boolean;
  /** The name under which constguard exports what `expression` refers to, if it does. */
  nameOf(expression: ts.Expression): string | undefined;
  /** Those decorators of a class, member or parameter that are constguard's, in source order. */
  decoratorsOf(node: ts.Node): readonly OurDecorator[];
}

export const isOurModule = (specifier: string): boolean => /^@?constguard\//.test(specifier);

const byProgram = new WeakMap<ts.Program, OurSymbols>();

/** Recognises constguard's exports, however they were imported, renamed or re-exported. */
export function ourSymbols(ts: TypeScript, program: ts.Program): OurSymbols {
  const known = byProgram.get(program) ?? recognise(ts, program);
  byProgram.set(program, known);
  return known;
}

function recognise(ts: TypeScript, program: ts.Program): OurSymbols {
  const checker = program.getTypeChecker();
  const names = new Map<ts.Symbol, string | undefined>();
  const decorators = new Map<ts.Node, readonly OurDecorator[]>();

  const isAlias = (symbol: ts.Symbol): boolean => (symbol.flags & ts.SymbolFlags.Alias) !== 0;

  /** The specifier of the import or re-export that `node` is part of, if it names our module. */
  function ourSpecifier(node: ts.Node): ts.StringLiteral | undefined {
    let specifier: ts.Expression | undefined;
    const statement = ts.findAncestor(node, ts.isStatement);
    if (!statement) return undefined;
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      specifier = statement.moduleSpecifier;
    } else if (ts.isImportEqualsDeclaration(statement)) {
      const reference = statement.moduleReference;
      if (ts.isExternalModuleReference(reference)) specifier = reference.expression;
    }
    if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
    return isOurModule(specifier.text) ? specifier : undefined;
  }

  // `export *` leaves no alias to follow, so the exports themselves have to be known.
  const ourModules = new Set<ts.Symbol>();
  let isImported = false;
  for (const statement of program.getSourceFiles().flatMap((file) => [...file.statements])) {
    const specifier = ourSpecifier(statement);
    isImported ||= specifier !== undefined;
    const module = specifier && checker.getSymbolAtLocation(specifier);
    if (module) ourModules.add(module);
  }
  for (const exported of [...ourModules].flatMap((module) => checker.getExportsOfModule(module))) {
    const target = isAlias(exported) ? checker.getAliasedSymbol(exported) : exported;
    if (target.declarations?.length) names.set(target, exported.name);
  }

  function nameOfSymbol(symbol: ts.Symbol | undefined): string | undefined {
    if (!symbol) return undefined;
    if (!names.has(symbol)) {
      // Set first, to end a circle of aliases.
      names.set(symbol, undefined);
      names.set(symbol, follow(symbol));
    }
    return names.get(symbol);
  }

  function follow(symbol: ts.Symbol): string | undefined {
    const declaration = symbol.declarations?.[0];
    if (!declaration) return undefined;
    const isSpecifier = ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration);
    if (isSpecifier && ourSpecifier(declaration)) {
      return (declaration.propertyName ?? declaration.name).text;
    }
    if (isAlias(symbol)) return nameOfSymbol(checker.getImmediateAliasedSymbol(symbol));
    if (!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return undefined;
    if (ts.isVariableDeclaration(declaration)) {
      return declaration.initializer && nameOf(declaration.initializer);
    }
    if (!ts.isBindingElement(declaration)) return undefined;
    const holder = declaration.parent.parent;
    const key = declaration.propertyName ?? declaration.name;
    const isOurs = holder.initializer !== undefined && isOurNamespace(holder.initializer);
    return isOurs && ts.isIdentifier(key) ? key.text : undefined;
  }

  function isOurNamespace(expression: ts.Expression): boolean {
    const symbol = ts.isIdentifier(expression) && checker.getSymbolAtLocation(expression);
    const declaration = symbol ? symbol.declarations?.[0] : undefined;
    if (!declaration) return false;
    const isWhole = ts.isNamespaceImport(declaration) || ts.isImportEqualsDeclaration(declaration);
    return isWhole && ourSpecifier(declaration) !== undefined;
  }

  function nameOf(expression: ts.Expression): string | undefined {
    if (ts.isParenthesizedExpression(expression)) return nameOf(expression.expression);
    if (ts.isIdentifier(expression)) return nameOfSymbol(checker.getSymbolAtLocation(expression));
    if (!ts.isPropertyAccessExpression(expression)) return undefined;
    if (isOurNamespace(expression.expression)) return expression.name.text;
    return nameOfSymbol(checker.getSymbolAtLocation(expression));
  }

  function decoratorsOf(target: ts.Node): readonly OurDecorator[] {
    const all = ts.canHaveDecorators(target) ? ts.getDecorators(target) : undefined;
    if (!all) return [];
    const ours =
      decorators.get(target) ??
      all.flatMap((node) => {
        const call = ts.isCallExpression(node.expression) ? node.expression : undefined;
        const name = nameOf(call?.expression ?? node.expression);
        return name === undefined ? [] : [{ name, node, args: call?.arguments ?? [] }];
      });
    decorators.set(target, ours);
    return ours;
  }

  return { isImported, nameOf, decoratorsOf };
}
