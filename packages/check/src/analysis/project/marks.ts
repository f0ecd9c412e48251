import type ts from "typescript";
import type { TypeScript } from "../../report.js";
import type { OurDecorator, OurSymbols } from "../our-symbols.js";
import { cached } from "./cache.js";
import type { Survey } from "./survey.js";
import { bare, isConstant, isThisOrSuper, keyOfName, visit } from "./syntax.js";
import type { Types } from "./types.js";

/** What the decorators of a class and of its ancestors, and `defineGuard`, say about it. */
export interface ClassMarks {
  readonly constness?: "readonly" | "mutable";
  /** Its constructor may write to its `@readonly` fields. */
  readonly isGuarded: boolean;
  readonly mutableKeys: readonly string[];
  /** The methods that `defineGuard` vouches for, if it lists any. */
  readonly readers?: readonly string[];
}

const UNMARKED: ClassMarks = { isGuarded: false, mutableKeys: [] };

/** Reads constguard's decorators and `defineGuard` calls. */
export class Marks {
  /** The keys that are `@mutable` in any class. */
  readonly mutableKeys = new Set<string>();
  private readonly defined = new Map<ts.Node, Partial<ClassMarks>>();
  private readonly hasMarkedClasses: boolean;

  constructor(
    private readonly ts: TypeScript,
    private readonly types: Types,
    private readonly ours: OurSymbols,
    survey: Survey,
  ) {
    for (const call of survey.guardDefinitions) this.define(call);
    for (const node of survey.decorated) {
      const isMutableField = ts.isPropertyDeclaration(node) && this.has(node, "mutable");
      if (isMutableField) this.mutableKeys.add(keyOfName(ts, node.name) ?? "");
    }
    this.hasMarkedClasses = this.defined.size > 0 || survey.decorated.some(ts.isClassLike);
  }

  get(node: ts.Node, name: string): OurDecorator | undefined {
    return this.ours.decoratorsOf(node).find((decorator) => decorator.name === name);
  }

  has(node: ts.Node, ...names: string[]): boolean {
    return names.some((name) => this.get(node, name));
  }

  /** Whether another library's decorator may have put something else in the member's place. */
  isWrapped(node: ts.Node): boolean {
    const all = this.ts.canHaveDecorators(node) ? (this.ts.getDecorators(node) ?? []) : [];
    return all.length > this.ours.decoratorsOf(node).length;
  }

  /** The expression behind a name that is a constant, or else the expression itself. */
  private constant(expression: ts.Expression): ts.Expression {
    const inner = bare(this.ts, expression);
    const [declaration] = this.ts.isIdentifier(inner) ? this.types.declarationsOf(inner) : [];
    const initializer = declaration && isConstant(this.ts, declaration) && declaration.initializer;
    return initializer ? bare(this.ts, initializer) : inner;
  }

  private option(options: ts.Expression | undefined, key: string): ts.Expression | undefined {
    const { ts } = this;
    const literal = options && this.constant(options);
    if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
    const property = literal.properties.find((each) => keyOfName(ts, each.name) === key);
    if (property && ts.isShorthandPropertyAssignment(property)) return this.constant(property.name);
    return property && ts.isPropertyAssignment(property)
      ? this.constant(property.initializer)
      : undefined;
  }

  /** The value of an option that is written as `true` or `false`. */
  flag(options: ts.Expression | undefined, key: string): boolean | undefined {
    const kind = this.option(options, key)?.kind;
    if (kind === this.ts.SyntaxKind.TrueKeyword) return true;
    return kind === this.ts.SyntaxKind.FalseKeyword ? false : undefined;
  }

  private keyList(options: ts.Expression | undefined, key: string): string[] | undefined {
    const list = this.option(options, key);
    if (!list || !this.ts.isArrayLiteralExpression(list)) return undefined;
    return list.elements.flatMap((element) => {
      const type = this.types.of(element);
      return type.isStringLiteral() ? [type.value] : [];
    });
  }

  private define({ arguments: [target, options] }: ts.CallExpression): void {
    const { types } = this;
    const prototype = target && types.of(target).getProperty("prototype");
    if (!prototype) return;
    const mutableKeys = this.keyList(options, "mutable") ?? [];
    const readers = this.keyList(options, "readers");
    // An option that cannot be read may exempt anything.
    const isMutable = this.option(options, "mutable") ? mutableKeys.length === 0 : !readers;
    for (const key of mutableKeys) this.mutableKeys.add(key);
    for (const owner of types.ownersOf(
      types.checker.getTypeOfSymbolAtLocation(prototype, target),
    )) {
      const earlier = this.defined.get(owner);
      this.defined.set(owner, {
        constness: isMutable ? "mutable" : earlier?.constness,
        mutableKeys: [...(earlier?.mutableKeys ?? []), ...mutableKeys],
        readers: readers ?? earlier?.readers,
      });
    }
  }

  /** The class that a class extends. */
  readonly parentOf = cached((owner: ts.Node): ts.Declaration | undefined => {
    const { ts, types } = this;
    if (!ts.isClassLike(owner) && !ts.isInterfaceDeclaration(owner)) return undefined;
    const clause = owner.heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    const parent = clause?.types[0];
    return parent && types.ownersOf(types.checker.getTypeAtLocation(parent))[0];
  });

  /** A class and its ancestors, nearest first. */
  lineage(owner: ts.Node): ts.Node[] {
    const line = new Set([owner]);
    for (const each of line) line.add(this.parentOf(each) ?? each);
    return [...line];
  }

  readonly ofClass = cached((owner: ts.Node): ClassMarks => {
    if (!this.hasMarkedClasses) return UNMARKED;
    const line = this.lineage(owner);
    const defined = line.map((each) => this.defined.get(each));
    const constness = line.map((each, index) => {
      if (this.has(each, "readonly")) return "readonly";
      return this.has(each, "mutable") ? "mutable" : defined[index]?.constness;
    });
    return {
      constness: constness.find((each) => each !== undefined),
      isGuarded: line.some((each) => this.has(each, "guarded", "readonly")),
      mutableKeys: defined.flatMap((each) => each?.mutableKeys ?? []),
      readers: defined.find((each) => each?.readers)?.readers,
    };
  });

  /** The marks of the class that a value of this type is an instance of. */
  readonly ofType = cached((type: ts.Type): ClassMarks => {
    if (!this.hasMarkedClasses || this.types.isCallable(type)) return UNMARKED;
    const all = this.types.ownersOf(type).map(this.ofClass);
    const isShared = (marks: ClassMarks): boolean => marks.constness === all[0]?.constness;
    const lenient = all.find((marks) => marks.constness === "mutable");
    const fullest = all.find((marks) => marks.readers ?? marks.mutableKeys.length > 0) ?? all[0];
    return lenient ?? (all.every(isShared) ? fullest : undefined) ?? UNMARKED;
  });

  /** The keys of the members that may run while an instance of the class is being built. */
  readonly usedInConstruction = cached((owner: ts.Node): ReadonlySet<string> => {
    const { ts } = this;
    const members = this.lineage(owner).flatMap((each) =>
      ts.isClassLike(each) ? [...each.members] : [],
    );
    const isBuilder = (member: ts.ClassElement): boolean =>
      ts.isConstructorDeclaration(member) ||
      (ts.isPropertyDeclaration(member) &&
        !!member.initializer &&
        !ts.isFunctionLike(member.initializer));
    const running = new Set(members.filter(isBuilder));
    const keys = new Set<string>();
    for (const member of running) {
      visit(member, (node) => {
        if (!ts.isPropertyAccessExpression(node) || keys.has(node.name.text)) return;
        if (!isThisOrSuper(ts, node.expression)) return;
        keys.add(node.name.text);
        const used = members.filter((each) => keyOfName(ts, each.name) === node.name.text);
        for (const each of used) running.add(each);
      });
    }
    return keys;
  });
}
