import type ts from "typescript";
import { addTo, cached, idOf } from "../model/cache.js";
import type { FunctionNode } from "../model/things.js";
import type { TypeScript } from "../report.js";
import type { Lineage } from "./lineage.js";
import type { Platform } from "./platform.js";
import type { Survey } from "./survey.js";
import {
  bare,
  classOf,
  functionOf,
  hasModifier,
  isAssignment,
  isConstant,
  keyOfName,
} from "./syntax.js";
import type { Type } from "./type.js";
import type { Types } from "./types.js";

/** All that `object.key` may be, with every override taken together. */
export interface Member {
  readonly declarations: readonly ts.Declaration[];
  /** Methods and functions whose source is in the program. */
  readonly functions: FunctionNode[];
  readonly getters: ts.AccessorDeclaration[];
  readonly setters: ts.AccessorDeclaration[];
  /** Fields of classes. */
  readonly fields: ts.Declaration[];
  /** The platform's interfaces that declare it, such as `Array`. */
  readonly platformOwners: string[];
  /** The language declares it, and not the browser or Node. */
  isLanguage: boolean;
  /** A declaration file declares it. */
  isAmbient: boolean;
  /** Each of its declarations is that of a method or a function. */
  isMethod: boolean;
  /** It may be a plain property. */
  isData: boolean;
  /** Only a type declares it, or nothing does, so any object may supply it. */
  isStructural: boolean;
  /** It may be a method or an accessor whose source is not in the program. */
  isUnseen: boolean;
  /** Code outside the program is expected to replace it. */
  isOpen: boolean;
}

export class Members {
  /** The forms of a generic class share their members, and so do the summaries of those. */
  private readonly described = new Map<string, Member>();

  constructor(
    private readonly ts: TypeScript,
    private readonly types: Types,
    private readonly platform: Platform,
    private readonly survey: Survey,
    private readonly lineage: Lineage,
  ) {}

  /** The member of any object of this type, whichever subclass it belongs to. */
  readonly of = cached((type: Type) =>
    cached((key: string): Member => {
      const declared = type.declarationsOf(key);
      const isFinal = (each: ts.Declaration): boolean =>
        key.startsWith("#") || hasModifier(this.ts, each, this.ts.ModifierFlags.Private);
      const isOverridable = !declared.every(isFinal) && !type.isCallable;
      const owners = isOverridable ? this.lineage.extendedAmong(type.owners) : [];
      const name = `${key} ${declared.map(idOf)} ${owners.map(idOf)}`;
      const member =
        this.described.get(name) ??
        this.describe(key, [...declared, ...this.overrides(this.lineage.heirsOf(owners), key)]);
      this.described.set(name, member);
      return member;
    }),
  );

  /** The member of an object that is known to be of this very type, as after `super.`. */
  readonly exactlyOf = cached((type: Type) =>
    cached((key: string): Member => ({
      ...this.describe(key, type.declarationsOf(key)),
      isOpen: false,
    })),
  );

  /** What the program's subclasses of a built-in, such as Map, put in the place of its member. */
  readonly overBuiltIn = cached((owner: string) =>
    cached((key: string): Member => {
      const overrides = this.overrides(this.lineage.heirsOfBuiltIn(owner), key);
      return this.describe(
        key,
        overrides.filter((each) => !this.platform.declares(each)),
      );
    }),
  );

  private overrides(heirs: readonly ts.ClassLikeDeclaration[], key: string): ts.Declaration[] {
    return heirs.flatMap((heir) => this.types.instanceOf(heir).declarationsOf(key));
  }

  private describe(key: string, all: readonly ts.Declaration[]): Member {
    const declarations = [...new Set(all)];
    const { ts } = this;
    const member: Member = {
      declarations,
      isAmbient: declarations.some((each) => each.getSourceFile().isDeclarationFile),
      isMethod: declarations.every((each) => ts.isFunctionLike(each) && !ts.isAccessor(each)),
      functions: [],
      getters: [],
      setters: [],
      fields: [],
      platformOwners: [],
      isLanguage: declarations.some((each) => this.platform.isLanguage(each)),
      isData: declarations.length === 0,
      isStructural: declarations.length === 0,
      isUnseen: false,
      isOpen: false,
    };
    for (const declaration of declarations) this.add(member, key, declaration);
    return member;
  }

  /** @mutates member */
  private add(member: Member, key: string, declaration: ts.Declaration): void {
    const { ts, platform } = this;
    const source = functionOf(ts, declaration);
    const isInClass = classOf(ts, declaration) !== undefined;
    if (isInClass && !ts.isFunctionLike(declaration)) member.fields.push(declaration);

    if (platform.declares(declaration)) {
      const owner = platform.ownerOf(declaration);
      if (!member.platformOwners.includes(owner)) member.platformOwners.push(owner);
    } else if (source && ts.isAccessor(source)) {
      (ts.isGetAccessor(source) ? member.getters : member.setters).push(source);
      member.isOpen ||= this.isPlaceholder(source);
    } else if (source) {
      member.functions.push(source);
      const fixed = ts.ModifierFlags.Readonly | ts.ModifierFlags.Private;
      const isSlot =
        ts.isPropertyDeclaration(declaration) &&
        !key.startsWith("#") &&
        !hasModifier(ts, declaration, fixed);
      member.isOpen ||=
        isSlot || this.isPlaceholder(source) || this.assignmentsTo(key, declaration).length > 0;
    } else if (hasModifier(ts, declaration, ts.ModifierFlags.Abstract)) {
      member.isData ||= !ts.isMethodDeclaration(declaration);
      member.isOpen ||=
        ts.isFunctionLike(declaration) && this.types.isExported(classOf(ts, declaration)!);
    } else if (!ts.isFunctionLike(declaration) || (ts.isTypeElement(declaration) && !isInClass)) {
      member.isData = true;
      member.isStructural ||= !isInClass;
    } else {
      // What remains in the program's own source is the signature of an overload.
      member.isUnseen ||= platform.isAmbient(declaration);
    }
  }

  /** Whether a member is empty or only throws, and so is there to be overridden. */
  isPlaceholder(member: FunctionNode): boolean {
    const { ts } = this;
    if (!classOf(ts, member) || !member.body || !ts.isBlock(member.body)) return false;
    return member.body.statements.every(ts.isThrowStatement);
  }

  /** The assignments to a member, anywhere in the program. */
  assignmentsTo(key: string, member: ts.Declaration): ts.PropertyAccessExpression[] {
    return this.assignedDeclarations(key).get(member) ?? [];
  }

  /** A member's initialiser, and the values that are assigned to it. */
  valuesOf(member: ts.NamedDeclaration): ts.Expression[] {
    const { ts } = this;
    const assigned = this.assignmentsTo(keyOfName(ts, member.name) ?? "", member).flatMap(
      ({ parent }) => (isAssignment(ts, parent) ? [parent.right] : []),
    );
    const { initializer } = member as ts.PropertyDeclaration;
    return initializer ? [initializer, ...assigned] : assigned;
  }

  private readonly assignedDeclarations = cached((key: string) => {
    const byDeclaration = new Map<ts.Declaration, ts.PropertyAccessExpression[]>();
    for (const target of this.survey.assignmentsTo(key)) {
      for (const declaration of this.types.of(target.expression).declarationsOf(key)) {
        addTo(byDeclaration, declaration, target);
      }
    }
    return byDeclaration;
  });

  /** The expressions from which a constant or a field gets its value, if all of them are known. */
  sourcesOf(expression: ts.Expression): ts.Expression[] | undefined {
    const { ts, types } = this;
    const inner = bare(ts, expression);
    if (ts.isIdentifier(inner)) {
      const [declaration] = types.declarationsOf(inner);
      const initializer = declaration && isConstant(ts, declaration) && declaration.initializer;
      return initializer ? [bare(ts, initializer)] : undefined;
    }
    if (!ts.isPropertyAccessExpression(inner)) return [inner];
    const key = inner.name.text;
    const [field, ...others] = this.of(types.of(inner.expression))(key).fields;
    if (!field || others.length > 0 || !ts.isPropertyDeclaration(field)) return undefined;
    const all = this.valuesOf(field).map((each) => bare(ts, each));
    return all.length > 0 ? all : undefined;
  }
}
