import type ts from "typescript";
import { cached } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import type { Platform } from "./platform.js";
import { bare, literalKey } from "./syntax.js";
import { Type, type Compiler } from "./type.js";

/** The questions that are put to TypeScript's checker about nodes. Each is asked once. */
export class Types {
  /** For this folder only. */
  readonly compiler: Compiler;

  constructor(
    private readonly ts: TypeScript,
    private readonly program: ts.Program,
    platform: Platform,
  ) {
    const checker = program.getTypeChecker();
    this.compiler = {
      ts,
      checker,
      platform,
      wrap: cached((type: ts.Type) => new Type(this.compiler, type)),
      valueDeclarations: cached((symbol: ts.Symbol | undefined) =>
        this.declarationsBehind(symbol).filter(
          (each) => !ts.isInterfaceDeclaration(each) && !ts.isTypeAliasDeclaration(each),
        ),
      ),
    };
  }

  get any(): Type {
    return this.compiler.wrap(this.compiler.checker.getAnyType());
  }

  /** The type of a node, just as the compiler has it. */
  readonly asWritten = cached((node: ts.Node): Type =>
    this.compiler.wrap(this.compiler.checker.getTypeAtLocation(node)),
  );

  /** The type of a node. A cast does not change the object, so it counts only if it adds facts. */
  of(node: ts.Node): Type {
    const inner = this.ts.isExpression(node) ? bare(this.ts, node) : node;
    const outer = this.asWritten(node);
    const isVague = inner !== node && (outer.isAny || outer.isAnonymous);
    return isVague && !this.asWritten(inner).isAny ? this.asWritten(inner) : outer;
  }

  /** The type that the place where an expression stands asks for. */
  expectedOf(node: ts.Expression): Type | undefined {
    const type = this.compiler.checker.getContextualType(node);
    return type && this.compiler.wrap(type);
  }

  resultOf(fn: ts.SignatureDeclaration): Type | undefined {
    const type = this.compiler.checker.getSignatureFromDeclaration(fn)?.getReturnType();
    return type && this.compiler.wrap(type);
  }

  /** What a function returns, and what it proves of an argument, as the compiler would print it. */
  resultAsText(fn: ts.SignatureDeclaration): string {
    const { checker } = this.compiler;
    const { NoTruncation, UseFullyQualifiedType } = this.ts.TypeFormatFlags;
    const signature = checker.getSignatureFromDeclaration(fn);
    const predicate = signature && checker.getTypePredicateOfSignature?.(signature);
    const print = (type: ts.Type | undefined): string =>
      type ? checker.typeToString(type, undefined, NoTruncation | UseFullyQualifiedType) : "";
    return [
      print(signature?.getReturnType()),
      predicate?.parameterIndex,
      print(predicate?.type),
    ].join();
  }

  /** The declaration of the overload that a call resolves to. */
  signatureAt(call: ts.CallLikeExpression): ts.Node | undefined {
    return this.compiler.checker.getResolvedSignature(call)?.declaration;
  }

  readonly instanceOf = cached((owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): Type => {
    const { checker, wrap } = this.compiler;
    const type = checker.getTypeAtLocation(owner);
    const isInstance = type.getConstructSignatures().length === 0;
    return wrap(isInstance || !type.symbol ? type : checker.getDeclaredTypeOfSymbol(type.symbol));
  });

  /** The declarations that a name in an expression refers to, past any import. */
  readonly declarationsOf = cached((name: ts.Identifier): readonly ts.Declaration[] => {
    const { ts } = this;
    const { checker, valueDeclarations } = this.compiler;
    const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
    return valueDeclarations(
      isShorthand
        ? checker.getShorthandAssignmentValueSymbol(name.parent)
        : checker.getSymbolAtLocation(name),
    );
  });

  /** The same for the name of a type, a class or a module. */
  declarationsNamed(name: ts.Node): readonly ts.Declaration[] {
    return this.declarationsBehind(this.compiler.checker.getSymbolAtLocation(name));
  }

  private declarationsBehind(symbol: ts.Symbol | undefined): readonly ts.Declaration[] {
    const isAlias = symbol && symbol.flags & this.ts.SymbolFlags.Alias;
    return (isAlias ? this.compiler.checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  }

  /** The classes and interfaces that a name after `extends` or `implements` stands for. */
  readonly parentsNamed = cached(
    (clause: ts.ExpressionWithTypeArguments): readonly ts.Declaration[] => {
      const { ts } = this;
      const isOwner = (each: ts.Node): boolean =>
        ts.isClassLike(each) || ts.isInterfaceDeclaration(each);
      const named = this.declarationsNamed(clause.expression).filter(isOwner);
      return named.length > 0 ? named : this.asWritten(clause).owners;
    },
  );

  /** Whether a module exports a declaration, in any way. */
  isExported(declaration: ts.Declaration): boolean {
    const { ts } = this;
    const { checker, valueDeclarations } = this.compiler;
    if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return true;
    const module = checker.getSymbolAtLocation(declaration.getSourceFile());
    const isIt = (symbol: ts.Symbol): boolean => valueDeclarations(symbol).includes(declaration);
    return module !== undefined && checker.getExportsOfModule(module).some(isIt);
  }

  /** Whether the project's `lib` and `types` declare a global function. */
  readonly hasGlobal = cached((name: string): boolean => {
    const [file] = this.program.getSourceFiles();
    const functions = this.compiler.checker.getSymbolsInScope(file!, this.ts.SymbolFlags.Function);
    return functions.some((each) => each.name === name);
  });

  /** The key of `object.key` or `object[key]`, if it is known. */
  keyOf(access: ts.AccessExpression): string | undefined {
    if (this.ts.isPropertyAccessExpression(access)) return access.name.text;
    return this.keyIn(access.argumentExpression);
  }

  /** The key that an expression stands for, if it is known. */
  keyIn(expression: ts.Expression): string | undefined {
    return literalKey(this.ts, expression) ?? this.of(expression).literal;
  }
}
