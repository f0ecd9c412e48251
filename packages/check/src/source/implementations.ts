import type ts from "typescript";
import { addTo, cached } from "../model/cache.js";
import type { FunctionNode } from "../model/things.js";
import type { Source } from "./source.js";
import { classOf, hasBody, hasModifier, isStatic, keyOfName, visit } from "./syntax.js";

/** What the program's own code puts in a field or a property. */
export interface Stored {
  /** The functions that are written out in the values. */
  readonly functions: FunctionNode[];
  /** The members of `this` that the values name, as `this.draw.bind(this)` names `draw`. */
  readonly ownKeys: string[];
}

/** Finds the code that may run in the place of a member of a class or an interface. */
export class Implementations {
  private knownByKey: Map<string, ts.NamedDeclaration[]> | undefined;

  constructor(private readonly source: Source) {}

  /** The members of the program's classes and object literals that have this key. */
  private named(key: string): readonly ts.NamedDeclaration[] {
    if (this.knownByKey) return this.knownByKey.get(key) ?? [];
    const { ts, program } = this.source;
    const byKey = new Map<string, ts.NamedDeclaration[]>();
    const note = (node: ts.Node): void => {
      const isField = ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent);
      const isMember = isField || ts.isClassElement(node) || ts.isObjectLiteralElement(node);
      const name = isMember ? keyOfName(ts, node.name) : undefined;
      if (isMember && name !== undefined && !ts.isSetAccessor(node)) addTo(byKey, name, node);
    };
    for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file, note);
    this.knownByKey = byKey;
    return this.named(key);
  }

  /** Overrides, and the members of object literals that are written for the type. */
  readonly of = cached((member: ts.NamedDeclaration): ts.Node[] => {
    const { ts, types, lineage } = this.source;
    const key = keyOfName(ts, member.name);
    const isFinal = key?.startsWith("#") || hasModifier(ts, member, ts.ModifierFlags.Private);
    if (key === undefined || isFinal || isStatic(ts, member)) return [];
    const isSame = (it: ts.Node): boolean => it.parent === member.parent;
    const isItsOwn = (it: ts.NamedDeclaration): boolean =>
      isSame(it) || lineage.overriddenBy(it).some(isSame);
    // A class may implement an interface with a method that it inherits.
    const inClasses = lineage
      .heirsOf([member.parent])
      .flatMap((heir) => types.instanceOf(heir).declarationsOf(key));
    const inLiterals = this.named(key).filter(
      ({ parent }) =>
        ts.isObjectLiteralExpression(parent) &&
        types.expectedOf(parent)?.declarationsOf(key).some(isItsOwn),
    );
    const all = [...new Set<ts.Node>([...inClasses, ...inLiterals])];
    return all.filter((it) => !isSame(it) && !ts.isSetAccessor(it) && !this.onlyDeclares(it));
  });

  /** The same, with the members of classes that have the shape of its interface and do not say so. */
  readonly ofSignature = cached((member: ts.NamedDeclaration): ts.Node[] => {
    const { ts, types } = this.source;
    if (!ts.isInterfaceDeclaration(member.parent)) return this.of(member);
    const shape = types.instanceOf(member.parent);
    const required = shape.keys.filter((key) => shape.alwaysHas(key) && !key.startsWith("__@"));
    const alike = this.named(keyOfName(ts, member.name) ?? "").filter((each) => {
      const owner = classOf(ts, each);
      if (!owner || isStatic(ts, each) || this.onlyDeclares(each)) return false;
      return required.length > 0 && required.every((key) => types.instanceOf(owner).mayHave(key));
    });
    return [...new Set([...this.of(member), ...alike])];
  });

  /** Whether it is an overload, an abstract member or a type's, whose code is somewhere else. */
  private onlyDeclares(member: ts.Node): boolean {
    const { ts, platform } = this.source;
    if (platform.isAmbient(member) || hasBody(ts, member)) return false;
    const isAbstract = hasModifier(ts, member as ts.Declaration, ts.ModifierFlags.Abstract);
    return isAbstract || ts.isFunctionLike(member) || ts.isTypeElement(member);
  }

  readonly storedIn = cached((member: ts.NamedDeclaration): Stored => {
    const { ts, members } = this.source;
    const stored: Stored = { functions: [], ownKeys: [] };
    const note = (node: ts.Node): boolean => {
      if (hasBody(ts, node)) stored.functions.push(node);
      const isOwn =
        ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
      if (isOwn) stored.ownKeys.push(node.name.text);
      return !hasBody(ts, node);
    };
    for (const value of members.valuesOf(member)) visit(value, note);
    return stored;
  });
}
