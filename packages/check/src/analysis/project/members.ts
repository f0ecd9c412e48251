import type ts from "typescript";
import type { TypeScript } from "../../report.js";
import type { FunctionNode } from "../model/things.js";
import { addTo, cached } from "./cache.js";
import type { Survey } from "./survey.js";
import { classOf, functionOf, hasModifier } from "./syntax.js";
import type { Types } from "./types.js";

/** All that `object.key` may be, with every override taken together. */
export interface Member {
  /** Methods and functions whose source is in the program. */
  readonly functions: FunctionNode[];
  readonly getters: ts.AccessorDeclaration[];
  readonly setters: ts.AccessorDeclaration[];
  /** The classes and interfaces that declare it. */
  readonly owners: readonly ts.Node[];
  /** Fields of classes. */
  readonly fields: ts.Declaration[];
  /** The platform's interfaces that declare it, such as `Array`. */
  readonly platformOwners: string[];
  /** The language declares it, and not the browser or Node. */
  isLanguage: boolean;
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
  constructor(
    private readonly ts: TypeScript,
    private readonly types: Types,
    private readonly survey: Survey,
  ) {}

  /** The member of any object of this type, whichever subclass it belongs to. */
  readonly of = cached((type: ts.Type) =>
    cached((key: string): Member => {
      const declared = this.declarationsIn(type, key);
      const { ts, types } = this;
      const isFinal = (each: ts.Declaration): boolean =>
        key.startsWith("#") || hasModifier(ts, each, ts.ModifierFlags.Private);
      const isOverridable = !declared.every(isFinal) && !types.isCallable(type);
      const heirs = isOverridable ? this.heirsOf(type) : [];
      const overrides = heirs.flatMap((heir) => this.declarationsIn(this.instanceType(heir), key));
      return this.describe(key, [...new Set([...declared, ...overrides])]);
    }),
  );

  /** The member of an object that is known to be of this very type, as after `super.`. */
  readonly exactlyOf = cached((type: ts.Type) =>
    cached((key: string): Member => ({
      ...this.describe(key, this.declarationsIn(type, key)),
      isOpen: false,
    })),
  );

  readonly instanceType = cached((owner: ts.ClassLikeDeclaration): ts.Type => {
    const { checker } = this.types;
    const type = checker.getTypeAtLocation(owner);
    const isInstance = type.getConstructSignatures().length === 0;
    return isInstance || !type.symbol ? type : checker.getDeclaredTypeOfSymbol(type.symbol);
  });

  /** The classes in the program that extend or implement a type, at any remove. */
  readonly heirsOf = cached((type: ts.Type): ts.ClassLikeDeclaration[] => {
    const owners = this.types.ownersOf(type).filter((owner) => !this.types.isPlatform(owner));
    const all = new Set<ts.Node>(owners.flatMap((owner) => this.survey.heirs.get(owner) ?? []));
    for (const each of all) for (const heir of this.survey.heirs.get(each) ?? []) all.add(heir);
    return [...all].filter(this.ts.isClassLike);
  });

  private declarationsIn(type: ts.Type, key: string): ts.Declaration[] {
    const { types } = this;
    return types
      .partsOf(type)
      .flatMap((part) => types.valueDeclarations(types.propertyOf(part, key)));
  }

  private describe(key: string, declarations: readonly ts.Declaration[]): Member {
    const member: Member = {
      functions: [],
      getters: [],
      setters: [],
      owners: declarations.map(({ parent }) => parent),
      fields: [],
      platformOwners: [],
      isLanguage: declarations.some((each) => this.types.isLanguage(each)),
      isData: declarations.length === 0,
      isStructural: declarations.length === 0,
      isUnseen: false,
      isOpen: false,
    };
    for (const declaration of declarations) this.add(member, key, declaration);
    return member;
  }

  private add(member: Member, key: string, declaration: ts.Declaration): void {
    const { ts, types } = this;
    const platformOwner = types.platformOwner(declaration);
    const source = functionOf(ts, declaration);
    const isInClass = classOf(ts, declaration) !== undefined;
    if (isInClass && !ts.isFunctionLike(declaration)) member.fields.push(declaration);

    if (platformOwner !== undefined) {
      if (!member.platformOwners.includes(platformOwner)) member.platformOwners.push(platformOwner);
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
      member.isOpen ||= isSlot || this.isPlaceholder(source) || this.isReassigned(key, declaration);
    } else if (hasModifier(ts, declaration, ts.ModifierFlags.Abstract)) {
      member.isData ||= !ts.isMethodDeclaration(declaration);
      member.isOpen ||= this.isExported(declaration.parent) && ts.isFunctionLike(declaration);
    } else if (!ts.isFunctionLike(declaration) || (ts.isTypeElement(declaration) && !isInClass)) {
      member.isData = true;
      member.isStructural ||= !isInClass;
    } else {
      // What remains in the program's own source is the signature of an overload.
      member.isUnseen ||= types.isAmbient(declaration);
    }
  }

  private isExported(owner: ts.Node): boolean {
    const { ts, types } = this;
    const module = types.checker.getSymbolAtLocation(owner.getSourceFile());
    const isIt = (symbol: ts.Symbol): boolean =>
      types.valueDeclarations(symbol).some((each) => each === owner);
    return (
      hasModifier(ts, owner as ts.Declaration, ts.ModifierFlags.Export) ||
      (module !== undefined && types.checker.getExportsOfModule(module).some(isIt))
    );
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

  private isReassigned(key: string, member: ts.Declaration): boolean {
    return this.assignmentsTo(key, member).length > 0;
  }

  private readonly assignedDeclarations = cached((key: string) => {
    const byDeclaration = new Map<ts.Declaration, ts.PropertyAccessExpression[]>();
    for (const target of this.survey.assignments.get(key) ?? []) {
      for (const declaration of this.declarationsIn(this.types.of(target.expression), key)) {
        addTo(byDeclaration, declaration, target);
      }
    }
    return byDeclaration;
  });
}
