import type ts from "typescript";
import { ANY, isElementKey, isPosition, MAP_KEY, MAP_VALUE } from "../model/keys.js";
import type { TypeScript } from "../report.js";
import type { Platform } from "./platform.js";
import { keyOfName } from "./syntax.js";

/** What each type of one program needs to answer questions. */
export interface Compiler {
  readonly ts: TypeScript;
  readonly checker: ts.TypeChecker;
  readonly platform: Platform;
  wrap(type: ts.Type): Type;
  valueDeclarations(symbol: ts.Symbol | undefined): readonly ts.Declaration[];
}

/** The compiler's mark on a read-only property of a mapped type, for which it has no public test. */
const READONLY_CHECK_FLAG = 8;

/**
 * One of the program's types, and the questions that can be put about it.
 *
 * @mutable
 */
export class Type {
  private knownParts?: readonly Type[];
  private knownOwners?: readonly ts.Declaration[];
  private knownIsPrimitive?: boolean;
  private knownIsFlat?: boolean;
  private knownElements?: { readonly types: readonly Type[] | undefined };

  constructor(
    private readonly compiler: Compiler,
    /** For this folder only. */
    readonly raw: ts.Type,
  ) {}

  private has(flags: ts.TypeFlags): boolean {
    return (this.raw.flags & flags) !== 0;
  }

  get isAny(): boolean {
    return this.has(this.compiler.ts.TypeFlags.Any);
  }

  /** Whether it is `void` or `undefined`, as the result of a function that returns nothing is. */
  get isVoid(): boolean {
    const { VoidLike, Never } = this.compiler.ts.TypeFlags;
    return this.has(VoidLike | Never);
  }

  get isPrimitive(): boolean {
    return (this.knownIsPrimitive ??= this.findIsPrimitive());
  }

  private findIsPrimitive(): boolean {
    const { raw, compiler } = this;
    const isIt = (type: ts.Type): boolean => compiler.wrap(type).isPrimitive;
    if (raw.isUnion()) return raw.types.every(isIt);
    if (raw.isIntersection()) return raw.types.some(isIt);
    const flags = compiler.ts.TypeFlags;
    const numeric = flags.NumberLike | flags.BigIntLike | flags.EnumLike | flags.BooleanLike;
    if (this.has(numeric | flags.StringLike | flags.ESSymbolLike | flags.VoidLike | flags.Null)) {
      return true;
    }
    const constraint =
      this.has(flags.Instantiable) && compiler.checker.getBaseConstraintOfType(raw);
    return !!constraint && constraint !== raw && isIt(constraint);
  }

  /** Whether a value of this type may be a number, or else may be a primitive of any kind. */
  mayBe(kind: "number" | "primitive"): boolean {
    const { ts, checker, wrap } = this.compiler;
    const { Unknown, Any, Instantiable, NumberLike } = ts.TypeFlags;
    return (this.raw.isUnion() ? this.raw.types : [this.raw]).some((part) => {
      const bound = wrap(checker.getBaseConstraintOfType(part) ?? part);
      if (bound.has(Unknown | Any | Instantiable)) return true;
      return kind === "number" ? bound.has(NumberLike) : bound.isPrimitive;
    });
  }

  /** The one string that it stands for. */
  get literal(): string | undefined {
    return this.raw.isStringLiteral() ? this.raw.value : undefined;
  }

  /** The members of a union, without `null` and `undefined`, and with constraints for generics. */
  get parts(): readonly Type[] {
    if (this.knownParts) return this.knownParts;
    const { ts, checker, wrap } = this.compiler;
    const resolved = checker.getBaseConstraintOfType(this.raw) ?? this.raw;
    const absent = ts.TypeFlags.VoidLike | ts.TypeFlags.Null;
    const parts = (resolved.isUnion() ? resolved.types : [resolved])
      .filter((part) => !(part.flags & absent))
      .map((part) => wrap(checker.getApparentType(part)));
    return (this.knownParts = [...new Set(parts)]);
  }

  /** Those of its parts that are not primitive. */
  get objectParts(): readonly Type[] {
    const { Object, Intersection } = this.compiler.ts.TypeFlags;
    return this.parts.filter(
      (part) => part.has(Object | Intersection) && !part.isPlatform(/^(String|Number|Boolean)$/),
    );
  }

  /** The classes, interfaces and aliases that it is an instance of, or the constructor of. */
  get owners(): readonly ts.Declaration[] {
    return (this.knownOwners ??= [
      ...new Set(
        [this.raw, ...this.parts.map(({ raw }) => raw)]
          .flatMap((part) => (part.isIntersection() ? [part, ...part.types] : [part]))
          .flatMap((part) => [part.symbol, part.aliasSymbol])
          .flatMap((symbol) => symbol?.declarations ?? [])
          .filter((each) => !this.compiler.ts.isTypeParameterDeclaration(each)),
      ),
    ]);
  }

  /** Whether each of its forms is written out in braces, and so says little about the object. */
  get isAnonymous(): boolean {
    const { TypeLiteral } = this.compiler.ts.SymbolFlags;
    return this.parts.every(({ raw }) => ((raw.symbol?.flags ?? 0) & TypeLiteral) !== 0);
  }

  get isCallable(): boolean {
    return this.parts.some(
      ({ raw }) => raw.getCallSignatures().length + raw.getConstructSignatures().length > 0,
    );
  }

  /** The declarations of the signatures by which it can be called. */
  get signatures(): ts.Node[] {
    return this.parts
      .flatMap(({ raw }) => raw.getCallSignatures())
      .flatMap(({ declaration }) => declaration ?? []);
  }

  /** Whether it is a function whose calls give nothing. */
  get returnsNothing(): boolean {
    const all = this.parts.flatMap(({ raw }) => raw.getCallSignatures());
    return all.length > 0 && all.every((each) => this.compiler.wrap(each.getReturnType()).isVoid);
  }

  /** Whether it is a function that is declared to return `never`. */
  get neverReturns(): boolean {
    const { NeverKeyword } = this.compiler.ts.SyntaxKind;
    const all = this.signatures as ts.SignatureDeclaration[];
    return all.length > 0 && all.every(({ type }) => type?.kind === NeverKeyword);
  }

  /** Whether it is a union of single values, all of which are among these. */
  isOneOf(values: readonly Type[]): boolean {
    const { ts, wrap } = this.compiler;
    const listed = new Set(values.filter((each) => each.has(ts.TypeFlags.Unit)));
    return this.raw.isUnion() && this.raw.types.every((part) => listed.has(wrap(part)));
  }

  /** Whether each of its forms is one of the platform's, with a name that `names` matches. */
  isPlatform(names: RegExp): boolean {
    const matches = ({ raw: { symbol } }: Type): boolean =>
      names.test(symbol?.name ?? "") &&
      !!symbol.declarations?.some((each) => this.compiler.platform.declares(each));
    return this.parts.length > 0 && this.parts.every(matches);
  }

  /** Whether each of its forms has numbered elements. */
  get isIndexed(): boolean {
    return this.parts.length > 0 && this.parts.every(({ raw }) => raw.getNumberIndexType());
  }

  /** How many positions it has, if it is a tuple of one length. */
  get tupleLength(): number | undefined {
    const length = this.compiler.checker.isTupleType(this.raw) && this.below("length")?.raw;
    return length && length.isNumberLiteral() ? length.value : undefined;
  }

  /** The types that a list, a Set or an iterator holds. For a Map they are its keys and values. */
  get elements(): readonly Type[] | undefined {
    return (this.knownElements ??= { types: this.findElements() }).types;
  }

  private findElements(): readonly Type[] | undefined {
    const { checker, platform, wrap } = this.compiler;
    const lists = this.parts.map(({ raw }) => {
      const indexed = raw.getNumberIndexType();
      if (indexed) return [indexed];
      const isGeneric = (raw as ts.TypeReference).target !== undefined;
      const isBuiltIn = raw.symbol?.declarations?.some((each) => platform.declares(each));
      if (!isGeneric || !isBuiltIn) return undefined;
      const count = /^(Readonly|Weak)?Map$/.test(raw.symbol.name) ? 2 : 1;
      return checker.getTypeArguments(raw as ts.TypeReference).slice(0, count);
    });
    return lists.every((list) => list !== undefined) ? lists.flat().map(wrap) : undefined;
  }

  /** Whether it says what it holds, and all of that is primitive. */
  get holdsPrimitives(): boolean {
    if (this.knownIsFlat !== undefined) return this.knownIsFlat;
    const contents = this.elements ?? this.contents;
    return (this.knownIsFlat = contents.length > 0 && contents.every((each) => each.isPrimitive));
  }

  /** The types of its own data, by key. That of an index signature is under `ANY`. */
  get data(): [string, Type][] {
    const { ts, checker, wrap } = this.compiler;
    const properties = this.symbols.filter(({ flags }) => flags & ts.SymbolFlags.Property);
    const indexed = this.parts.flatMap(({ raw }) => raw.getStringIndexType() ?? []);
    return [
      ...properties.map((it): [string, Type] => [it.name, wrap(checker.getTypeOfSymbol(it))]),
      ...indexed.map((type): [string, Type] => [ANY, wrap(type)]),
    ];
  }

  get contents(): Type[] {
    return this.data.map(([, type]) => type);
  }

  /** The getters of the object literal that it is the type of. A class's are not its objects' own. */
  get ownGetters(): ts.GetAccessorDeclaration[] {
    const { ts } = this.compiler;
    return this.owners
      .filter(ts.isObjectLiteralExpression)
      .flatMap(({ properties }) => properties.filter(ts.isGetAccessor));
  }

  private get symbols(): ts.Symbol[] {
    return this.parts.flatMap(({ raw }) => raw.getProperties());
  }

  /** The names of the properties of any of its forms. */
  get keys(): string[] {
    return this.symbols.map(({ name }) => name);
  }

  /** The declarations of all those properties. */
  get members(): ts.Declaration[] {
    return this.symbols.flatMap(({ declarations }) => declarations ?? []);
  }

  /** Whether each of its forms has the property, and not as an optional one. */
  alwaysHas(key: string): boolean {
    const { Optional } = this.compiler.ts.SymbolFlags;
    const isThere = (part: Type): boolean => !((part.symbolOf(key)?.flags ?? Optional) & Optional);
    return this.parts.length > 0 && this.parts.every(isThere);
  }

  mayHave(key: string): boolean {
    return this.parts.some((part) => part.symbolOf(key));
  }

  declarationsOf(key: string): ts.Declaration[] {
    return this.parts.flatMap((part) => this.compiler.valueDeclarations(part.symbolOf(key)));
  }

  private symbolOf(key: string): ts.Symbol | undefined {
    if (!key.startsWith("#") && !key.startsWith("[")) return this.raw.getProperty(key);
    const hasKey = (declaration: ts.NamedDeclaration): boolean =>
      keyOfName(this.compiler.ts, declaration.name) === key;
    return this.raw.getProperties().find((property) => property.declarations?.some(hasKey));
  }

  /** The type of what it holds under one of the model's keys, if there is just one such type. */
  below(key: string): Type | undefined {
    const found = new Set(this.parts.flatMap((part) => (part.isPrimitive ? [] : part.held(key))));
    return found.size === 1 ? [...found][0] : undefined;
  }

  private held(key: string): readonly Type[] {
    const { checker, wrap } = this.compiler;
    const symbol = isElementKey(key) ? undefined : this.symbolOf(key);
    if (symbol) return [wrap(checker.getTypeOfSymbol(symbol))];
    const { elements } = this;
    if (key === MAP_KEY || key === MAP_VALUE) {
      return elements?.length === 2 ? [elements[key === MAP_KEY ? 0 : 1]!] : [];
    }
    if (elements && (key === ANY || isPosition(key))) return elements.slice(-1);
    const indexed = this.raw.getStringIndexType();
    if (indexed) return [wrap(indexed)];
    return key === ANY ? this.contents.filter((each) => !each.isPrimitive) : [];
  }

  /**
   * Whether it forbids a write to the property `key`, or to any if that is `ANY`. With no key the
   * question is about a change such as `push` makes.
   */
  forbids(key: string | undefined): boolean {
    const objects = this.objectParts;
    return objects.length > 0 && objects.every((part) => part.forbidsItself(key));
  }

  private forbidsItself(key: string | undefined): boolean {
    const indexes = this.compiler.checker.getIndexInfosOfType(this.raw);
    const isIndexReadonly = indexes.length > 0 && indexes.every(({ isReadonly }) => isReadonly);
    const isReadonlyList = isIndexReadonly && this.mayHave("concat") && !this.mayHave("push");
    if (isReadonlyList || this.isPlatform(/^Readonly(Map|Set)$/)) return true;
    if (key === undefined) return false;
    const symbols = key === ANY ? this.symbols : [this.symbolOf(key) ?? []].flat();
    const isEachReadonly = symbols.every((symbol) => this.isReadonly(symbol));
    if (symbols.length === 0) return isIndexReadonly;
    return isEachReadonly && (key !== ANY || indexes.length === 0 || isIndexReadonly);
  }

  private isReadonly(symbol: ts.Symbol): boolean {
    const { ts, platform } = this.compiler;
    const { getCheckFlags } = ts as unknown as { getCheckFlags(symbol: ts.Symbol): number };
    if (getCheckFlags(symbol) & READONLY_CHECK_FLAG) return true;
    // A mapped type's property has no declaration of its own, so `-readonly` is respected.
    const declaration = symbol.valueDeclaration;
    return (
      !!declaration &&
      !platform.declares(declaration) &&
      (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) !== 0
    );
  }
}
