import type ts from "typescript";
import type { TypeScript } from "../../report.js";
import { cached } from "./cache.js";
import { bare, keyOfName, literalKey } from "./syntax.js";

/** The files that declare the language, the browser and Node. */
const platformFile = /(^|\/)lib(\.[\w.]+)?\.d\.ts$|\/@types\/node\//;
const languageFile = /(^|\/)lib\.es[\w.]+\.d\.ts$/;

/** The questions that the analysis puts to TypeScript's checker. Each is asked once. */
export class Types {
  readonly checker: ts.TypeChecker;

  constructor(
    private readonly ts: TypeScript,
    program: ts.Program,
  ) {
    this.checker = program.getTypeChecker();
  }

  /** The type of a node. A cast does not change the object, so it counts only if it adds facts. */
  readonly of = cached((node: ts.Node): ts.Type => {
    const inner = this.ts.isExpression(node) ? bare(this.ts, node) : node;
    if (inner === node) return this.checker.getTypeAtLocation(node);
    const cast = this.checker.getTypeAtLocation(node);
    const isVague = this.isAny(cast) || this.partsOf(cast).every((part) => this.isAnonymous(part));
    return isVague && !this.isAny(this.of(inner)) ? this.of(inner) : cast;
  });

  /** The declaration that a name in an expression refers to, past any import. */
  readonly declarationsOf = cached((name: ts.Identifier): readonly ts.Declaration[] => {
    const { ts, checker } = this;
    const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return this.valueDeclarations(symbol);
  });

  valueDeclarations(symbol: ts.Symbol | undefined): readonly ts.Declaration[] {
    const { ts, checker } = this;
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    const all = (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
    return all.filter(
      (each) => !ts.isInterfaceDeclaration(each) && !ts.isTypeAliasDeclaration(each),
    );
  }

  isAny(type: ts.Type): boolean {
    return (type.flags & this.ts.TypeFlags.Any) !== 0;
  }

  private isAnonymous(type: ts.Type): boolean {
    return ((type.getSymbol()?.flags ?? 0) & this.ts.SymbolFlags.TypeLiteral) !== 0;
  }

  readonly isPrimitive = cached((type: ts.Type): boolean => {
    const flags = this.ts.TypeFlags;
    if (type.isUnion()) return type.types.every(this.isPrimitive);
    if (type.isIntersection()) return type.types.some(this.isPrimitive);
    const numeric = flags.NumberLike | flags.BigIntLike | flags.EnumLike | flags.BooleanLike;
    const other = flags.StringLike | flags.ESSymbolLike | flags.VoidLike | flags.Null;
    if (type.flags & (numeric | other)) return true;
    const constraint = this.checker.getBaseConstraintOfType(type);
    return constraint !== undefined && constraint !== type && this.isPrimitive(constraint);
  });

  /** The members of a union, without `null` and `undefined`, and with constraints for generics. */
  readonly partsOf = cached((type: ts.Type): readonly ts.Type[] => {
    const resolved = this.checker.getBaseConstraintOfType(type) ?? type;
    const absent = this.ts.TypeFlags.VoidLike | this.ts.TypeFlags.Null;
    const parts = (resolved.isUnion() ? resolved.types : [resolved])
      .filter((part) => !(part.flags & absent))
      .map((part) => this.checker.getApparentType(part));
    return [...new Set(parts)];
  });

  /** The classes and interfaces that a type is an instance of, or the constructor of. */
  readonly ownersOf = cached((type: ts.Type): readonly ts.Declaration[] =>
    this.partsOf(type)
      .flatMap((part) => (part.isIntersection() ? part.types : [part]))
      .flatMap((part) =>
        (part.aliasSymbol?.declarations ?? []).concat(part.symbol?.declarations ?? []),
      ),
  );

  isCallable(type: ts.Type): boolean {
    const isFunction = (part: ts.Type): boolean =>
      part.getCallSignatures().length + part.getConstructSignatures().length > 0;
    return this.partsOf(type).some(isFunction);
  }

  propertyOf(type: ts.Type, key: string): ts.Symbol | undefined {
    if (!key.startsWith("#") && !key.startsWith("[")) return type.getProperty(key);
    const hasKey = (declaration: ts.NamedDeclaration): boolean =>
      keyOfName(this.ts, declaration.name) === key;
    return type.getProperties().find((property) => property.declarations?.some(hasKey));
  }

  /** The types that a list, a Set or an iterator holds. For a Map they are its keys and values. */
  elementsOf(type: ts.Type): readonly ts.Type[] | undefined {
    const lists = this.partsOf(type).map((part) => {
      const indexed = part.getNumberIndexType();
      if (indexed) return [indexed];
      const isGeneric = (part as ts.TypeReference).target !== undefined;
      const isBuiltIn = part.symbol?.declarations?.some((each) => this.isPlatform(each));
      if (!isGeneric || !isBuiltIn) return undefined;
      const count = /^(Readonly|Weak)?Map$/.test(part.symbol.name) ? 2 : 1;
      return this.checker.getTypeArguments(part as ts.TypeReference).slice(0, count);
    });
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }

  readonly holdsPrimitives = cached(
    (type: ts.Type): boolean => this.elementsOf(type)?.every(this.isPrimitive) ?? false,
  );

  /** The key of `object.key` or `object[key]`, if it is known. */
  keyOf(access: ts.AccessExpression): string | undefined {
    if (this.ts.isPropertyAccessExpression(access)) return access.name.text;
    const literal = literalKey(this.ts, access.argumentExpression);
    if (literal !== undefined) return literal;
    const type = this.of(access.argumentExpression);
    return type.isStringLiteral() ? type.value : undefined;
  }

  isPlatform(declaration: ts.Node): boolean {
    return platformFile.test(declaration.getSourceFile().fileName);
  }

  isLanguage(declaration: ts.Node): boolean {
    return languageFile.test(declaration.getSourceFile().fileName);
  }

  /** Whether the code behind a declaration is not in the program. */
  isAmbient(declaration: ts.Node): boolean {
    const { ts } = this;
    const isDeclared = (node: ts.Node): boolean =>
      !ts.isPropertyDeclaration(node) &&
      ts.canHaveModifiers(node) &&
      (ts.getModifiers(node) ?? []).some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
    return (
      declaration.getSourceFile().isDeclarationFile ||
      ts.findAncestor(declaration, isDeclared) !== undefined
    );
  }

  /** The name of the platform's interface that declares a member, such as `Array`. */
  platformOwner(member: ts.Node): string | undefined {
    const { ts } = this;
    if (!this.isPlatform(member)) return undefined;
    const isOwner = (node: ts.Node): node is ts.NamedDeclaration =>
      ts.isInterfaceDeclaration(node) ||
      ts.isClassLike(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isVariableDeclaration(node);
    const owner = ts.findAncestor(member.parent, isOwner);
    const name = keyOfName(ts, owner?.name) ?? "global";
    const namespace = owner && ts.findAncestor(owner.parent, ts.isModuleDeclaration)?.name.text;
    return namespace === "Intl" || namespace === "Temporal" ? namespace : name;
  }

  /** Whether each form of the type is one of the platform's, with a name that `names` matches. */
  isPlatformType(type: ts.Type, names: RegExp): boolean {
    const matches = ({ symbol }: ts.Type): boolean =>
      names.test(symbol?.name ?? "") &&
      !!symbol.declarations?.some((each) => this.isPlatform(each));
    return this.partsOf(type).length > 0 && this.partsOf(type).every(matches);
  }
}
