import type ts from "typescript";
import { cached } from "../model/cache.js";
import type { Source } from "../source/source.js";
import { bare, isConstant, keyOfName } from "../source/syntax.js";

/** What one of our decorators does, as far as code outside this folder needs to know. */
interface Traits {
  /** On a class, it puts a subclass in the class's place. */
  readonly replacesClass?: true;
  /** On a class, it locks the guarded fields when the constructor ends. */
  readonly locksFields?: true;
  /** On a field, a method or a parameter, it makes a view. */
  readonly makesView?: true;
}

const traits: Readonly<Record<string, Traits>> = {
  readonly: { replacesClass: true, locksFields: true, makesView: true },
  guarded: { replacesClass: true, locksFields: true },
  invariant: { replacesClass: true },
};

/** One of constguard's decorators, where it is used. */
export interface OurDecorator extends Traits {
  /** The name under which constguard exports it. */
  readonly name: string;
  readonly node: ts.Decorator;
  /** Empty for a bare decorator. */
  readonly args: readonly ts.Expression[];
}

export const isOurModule = (specifier: string): boolean => /^@?constguard\//.test(specifier);

/** Recognises constguard's own decorators and functions, and reads their options. */
export class Decorators {
  /** Whether any file of the program imports constguard. */
  readonly areImported: boolean;

  constructor(private readonly source: Source) {
    this.areImported = source.survey.all("specifiers").some(({ text }) => isOurModule(text));
  }

  /** The name under which constguard exports what a node refers to, if it does. */
  nameOf(node: ts.Node): string | undefined {
    const imported = this.areImported ? this.source.imports.of(node) : undefined;
    const isOurs = imported && isOurModule(imported.module) && imported.names.length === 1;
    return isOurs ? imported.names[0] : undefined;
  }

  /** Those decorators of a class, member or parameter that are ours, in source order. */
  on(target: ts.Node): readonly OurDecorator[] {
    return this.areImported && this.allOn(target).length > 0 ? this.oursOn(target) : [];
  }

  private allOn(target: ts.Node): readonly ts.Decorator[] {
    const { ts } = this.source;
    return (ts.canHaveDecorators(target) && ts.getDecorators(target)) || [];
  }

  private readonly oursOn = cached((target: ts.Node): OurDecorator[] =>
    this.allOn(target).flatMap((node) => {
      const call = this.source.ts.isCallExpression(node.expression) ? node.expression : undefined;
      const name = this.nameOf(call?.expression ?? node.expression);
      return name === undefined
        ? []
        : [{ ...traits[name], name, node, args: call?.arguments ?? [] }];
    }),
  );

  /** For this folder only, which alone knows the decorators by name. */
  named(target: ts.Node, ...names: string[]): OurDecorator | undefined {
    return this.on(target).find(({ name }) => names.includes(name));
  }

  /** Whether another library's decorator may have put something else in the member's place. */
  isWrapped(target: ts.Node): boolean {
    return this.allOn(target).length > this.on(target).length;
  }

  /** The expression behind a name that is a constant, or else the expression itself. */
  private constant(expression: ts.Expression): ts.Expression {
    const { ts, types } = this.source;
    const inner = bare(ts, expression);
    const [declaration] = ts.isIdentifier(inner) ? types.declarationsOf(inner) : [];
    const initializer = declaration && isConstant(ts, declaration) && declaration.initializer;
    return initializer ? bare(ts, initializer) : inner;
  }

  option(options: ts.Expression | undefined, key: string): ts.Expression | undefined {
    const { ts } = this.source;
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
    const { SyntaxKind } = this.source.ts;
    const kind = this.option(options, key)?.kind;
    if (kind === SyntaxKind.TrueKeyword) return true;
    return kind === SyntaxKind.FalseKeyword ? false : undefined;
  }

  keyList(options: ts.Expression | undefined, key: string): string[] | undefined {
    const { ts, types } = this.source;
    const list = this.option(options, key);
    if (!list || !ts.isArrayLiteralExpression(list)) return undefined;
    return list.elements.flatMap((element) => types.of(element).literal ?? []);
  }
}
