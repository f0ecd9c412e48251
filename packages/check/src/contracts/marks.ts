import type ts from "typescript";
import { cached } from "../model/cache.js";
import type { Guard } from "../model/things.js";
import type { Source } from "../source/source.js";
import { isAssignment, keyOfName } from "../source/syntax.js";
import { tagsOf } from "../source/tags.js";
import type { Type } from "../source/type.js";
import type { Decorators } from "./decorators.js";

/** What frees something from being const. The run-time guards know nothing of a tag. */
export type Freedom = "decorator" | "tag";

/** What the marks on a class or a type and on its ancestors, and `defineGuard`, say about it. */
export interface ClassMarks {
  readonly freedom?: Freedom;
  /** The guard on each instance, if it is a `@readonly` class. */
  readonly seal?: Guard;
  /** Its constructor may write to its `@readonly` fields. */
  readonly isGuarded: boolean;
  readonly mutableKeys: readonly string[];
  /** The methods that `defineGuard` vouches for, if it lists any. */
  readonly readers?: readonly string[];
}

const UNMARKED: ClassMarks = { isGuarded: false, mutableKeys: [] };

/** Reads the marks on classes, types and fields. */
export class Marks {
  /** The keys that are `@mutable` in any class or type. */
  readonly mutableKeys = new Set<string>();
  private readonly defined = new Map<ts.Node, Partial<ClassMarks>>();
  readonly hasMarkedTypes: boolean;

  constructor(
    private readonly source: Source,
    private readonly decorators: Decorators,
  ) {
    const { ts, survey } = source;
    for (const call of decorators.areImported ? survey.all("definitions") : []) {
      if (decorators.nameOf(call.expression) === "defineGuard") this.define(call);
    }
    const decorated = survey.all("decorated").filter((node) => decorators.on(node).length > 0);
    const marked = [...decorated, ...survey.all("tagged")];
    const isType = (node: ts.Node): boolean =>
      ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    for (const node of marked) {
      const key = !isType(node) && this.freedomOf(node) && this.keyDeclaredBy(node);
      if (key) this.mutableKeys.add(key);
    }
    this.hasMarkedTypes = this.defined.size > 0 || marked.some(isType);
  }

  /** The key of a field. JavaScript declares one by assigning it. */
  private keyDeclaredBy(node: ts.Node): string | undefined {
    const { ts } = this.source;
    if (ts.isExpressionStatement(node) && isAssignment(ts, node.expression)) {
      const { left } = node.expression;
      return ts.isPropertyAccessExpression(left) ? left.name.text : undefined;
    }
    const isField = !ts.isFunctionLike(node) && !ts.isVariableDeclaration(node);
    return isField ? keyOfName(ts, (node as ts.NamedDeclaration).name) : undefined;
  }

  /** Whether a declaration is `@mutable`, and in which way. */
  freedomOf(declaration: ts.Node): Freedom | undefined {
    const { ts } = this.source;
    if (this.decorators.named(declaration, "mutable")) return "decorator";
    const holder = isAssignment(ts, declaration) ? declaration.right : declaration;
    return tagsOf(ts, holder).some(({ name }) => name === "mutable") ? "tag" : undefined;
  }

  private define({ arguments: [target, options] }: ts.CallExpression): void {
    const { decorators } = this;
    const prototype = target && this.source.types.of(target).below("prototype");
    const mutableKeys = decorators.keyList(options, "mutable") ?? [];
    const readers = decorators.keyList(options, "readers");
    // An option that cannot be read may exempt anything.
    const isFree = decorators.option(options, "mutable") ? mutableKeys.length === 0 : !readers;
    for (const key of mutableKeys) this.mutableKeys.add(key);
    for (const owner of prototype?.owners ?? []) {
      const earlier = this.defined.get(owner);
      this.defined.set(owner, {
        freedom: isFree ? "decorator" : earlier?.freedom,
        mutableKeys: [...(earlier?.mutableKeys ?? []), ...mutableKeys],
        readers: readers ?? earlier?.readers,
      });
    }
  }

  readonly ofClass = cached((owner: ts.Node): ClassMarks => {
    if (!this.hasMarkedTypes) return UNMARKED;
    const { decorators } = this;
    const line = this.source.lineage.lineOf(owner);
    const defined = line.map((each) => this.defined.get(each));
    const constness = line
      .map((each, index) =>
        decorators.named(each, "readonly")
          ? "sealed"
          : (this.freedomOf(each) ?? defined[index]?.freedom),
      )
      .find((each) => each !== undefined);
    return {
      ...(constness === "sealed" ? { seal: this.sealOn(owner) } : { freedom: constness }),
      isGuarded: line.some((each) => decorators.on(each).some(({ locksFields }) => locksFields)),
      mutableKeys: defined.flatMap((each) => each?.mutableKeys ?? []),
      readers: defined.find((each) => each?.readers)?.readers,
    };
  });

  private sealOn(owner: ts.Node): Guard {
    const name = this.source.ts.getNameOfDeclaration(owner as ts.Declaration);
    const subject = name?.getText() ?? "its class";
    return { kind: "sealed", mark: { name: "@readonly", on: "class", subject } };
  }

  /** The marks of the class that a value of this type is an instance of. */
  readonly ofType = cached((type: Type): ClassMarks => {
    if (!this.hasMarkedTypes || type.isCallable) return UNMARKED;
    const { ts } = this.source;
    const all = type.owners.map(this.ofClass);
    const instances = type.owners.filter((it) => !ts.isTypeAliasDeclaration(it)).map(this.ofClass);
    const isShared = instances.every(({ seal }) => !seal === !instances[0]?.seal);
    const fullest = instances.find((marks) => marks.readers ?? marks.mutableKeys.length > 0);
    const lenient = all.find(({ freedom }) => freedom);
    return lenient ?? (isShared ? (fullest ?? instances[0]) : undefined) ?? UNMARKED;
  });

  /** Whether a property of this type, with these declarations, is `@mutable`. */
  freedomOfKey(type: Type, key: string, declarations: readonly ts.Node[]): Freedom | undefined {
    if (!this.mutableKeys.has(key)) return undefined;
    if (this.ofType(type).mutableKeys.includes(key)) return "decorator";
    const { ts } = this.source;
    const fields = declarations.filter((each) => !ts.isFunctionLike(each));
    return fields.map((field) => this.freedomOf(field)).find((each) => each !== undefined);
  }

  /**
   * Whether the type of a declaration is written as `DeepReadonly` or `ShallowReadonly`.
   *
   * @mutates seen
   */
  isTypedAsView(node: ts.TypeNode | undefined, seen = new Set<ts.Node>()): boolean {
    const { ts, types } = this.source;
    if (!node || !this.decorators.areImported || seen.has(node)) return false;
    seen.add(node);
    if (ts.isUnionTypeNode(node)) return node.types.some((it) => this.isTypedAsView(it, seen));
    if (!ts.isTypeReferenceNode(node)) return false;
    if (/^(Deep|Shallow)Readonly$/.test(this.decorators.nameOf(node.typeName) ?? "")) return true;
    const aliases = types.declarationsNamed(node.typeName).filter(ts.isTypeAliasDeclaration);
    return aliases.some(({ type }) => this.isTypedAsView(type, seen));
  }

  /** Whether a type is what `DeepReadonly` makes of an object, and so covers all that it hides. */
  readonly isViewType = cached((type: Type): boolean => {
    const { areImported } = this.decorators;
    return areImported && type.owners.some((each) => this.holdsOurTypes(each.getSourceFile()));
  });

  private readonly holdsOurTypes = cached((file: ts.SourceFile): boolean => {
    const { ts } = this.source;
    const names = file.statements.filter(ts.isTypeAliasDeclaration).map(({ name }) => name.text);
    return ["DeepReadonly", "ShallowReadonly", "MutableMark"].every((it) => names.includes(it));
  });
}
