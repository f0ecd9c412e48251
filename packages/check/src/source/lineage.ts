import type ts from "typescript";
import { addTo, cached } from "../model/cache.js";
import type { TypeScript } from "../report.js";
import type { Platform } from "./platform.js";
import type { Survey } from "./survey.js";
import { extendsClause, isStatic, isThisOrSuper, keyOfName, visit } from "./syntax.js";
import type { Types } from "./types.js";

type Heir = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

/** Which classes and interfaces extend or implement which. */
export class Lineage {
  /** By the parent, or by the name of one that is a built-in. */
  private knownHeirs?: Map<ts.Node | string, Heir[]>;

  constructor(
    private readonly ts: TypeScript,
    private readonly types: Types,
    private readonly platform: Platform,
    private readonly survey: Survey,
  ) {}

  private get heirs(): Map<ts.Node | string, Heir[]> {
    if (this.knownHeirs) return this.knownHeirs;
    const heirs = new Map<ts.Node | string, Heir[]>();
    for (const heir of this.survey.all("heirs")) {
      for (const parent of this.parentsOf(heir)) {
        const name = keyOfName(this.ts, (parent as ts.NamedDeclaration).name) ?? "";
        addTo(heirs, this.platform.declares(parent) ? name : parent, heir);
      }
    }
    return (this.knownHeirs = heirs);
  }

  /** What a class or an interface names after `extends` or `implements`. */
  parentsOf(heir: ts.Node): ts.Declaration[] {
    const { ts, types } = this;
    const clauses = ts.isClassLike(heir) || ts.isInterfaceDeclaration(heir) ? heir : undefined;
    return (clauses?.heritageClauses ?? []).flatMap((it) => it.types.flatMap(types.parentsNamed));
  }

  /** Those of some classes and interfaces that the program extends or implements. */
  extendedAmong(owners: readonly ts.Node[]): ts.Node[] {
    return owners.filter((owner) => this.heirs.has(owner));
  }

  /** The classes in the program that extend or implement any of these, at any remove. */
  heirsOf(owners: readonly (ts.Node | string)[]): ts.ClassLikeDeclaration[] {
    const all = new Set<ts.Node>(owners.flatMap((owner) => this.heirs.get(owner) ?? []));
    for (const each of all) for (const heir of this.heirs.get(each) ?? []) all.add(heir);
    return [...all].filter(this.ts.isClassLike);
  }

  readonly heirsOfBuiltIn = cached((name: string): ts.ClassLikeDeclaration[] =>
    this.heirsOf([name, name.replace(/^Readonly/, "")]),
  );

  /** The class that a class extends. */
  readonly parentOf = cached((owner: ts.Node): ts.Declaration | undefined => {
    const { ts, types } = this;
    if (!ts.isClassLike(owner) && !ts.isInterfaceDeclaration(owner)) return undefined;
    const parent = extendsClause(ts, owner)?.types[0];
    const all = parent ? types.parentsNamed(parent) : [];
    return all.find(ts.isClassLike) ?? all[0];
  });

  /** A class and its ancestors, nearest first. */
  lineOf(owner: ts.Node): ts.Node[] {
    const line = new Set([owner]);
    for (const each of line) line.add(this.parentOf(each) ?? each);
    return [...line];
  }

  /** The members that a member of a class or an interface overrides or implements. */
  readonly overriddenBy = cached((member: ts.NamedDeclaration): ts.NamedDeclaration[] => {
    const { ts } = this;
    const key = keyOfName(ts, member.name);
    if (key === undefined || key.startsWith("#") || isStatic(ts, member)) return [];
    const ancestors = new Set(this.parentsOf(member.parent));
    for (const each of ancestors) for (const parent of this.parentsOf(each)) ancestors.add(parent);
    return [...ancestors].flatMap((each) => this.membersOf(each).get(key) ?? []);
  });

  /** The instance members that a class or a type itself declares, by key. */
  private readonly membersOf = cached((owner: ts.Node) => {
    const { ts } = this;
    const hasMembers =
      ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner);
    const members = new Map<string, ts.NamedDeclaration[]>();
    for (const member of hasMembers ? owner.members : []) {
      if (!isStatic(ts, member)) addTo(members, keyOfName(ts, member.name) ?? "", member);
    }
    return members;
  });

  /** The keys of the members that may run while an instance of the class is being built. */
  readonly usedInConstruction = cached((owner: ts.Node): ReadonlySet<string> => {
    const { ts } = this;
    const line = this.lineOf(owner).filter(ts.isClassLike);
    const isBuilder = (member: ts.ClassElement): boolean =>
      ts.isConstructorDeclaration(member) ||
      (ts.isPropertyDeclaration(member) &&
        !!member.initializer &&
        !ts.isFunctionLike(member.initializer));
    const running = new Set<ts.Node>(line.flatMap(({ members }) => members.filter(isBuilder)));
    const keys = new Set<string>();
    for (const member of running) {
      visit(member, (node) => {
        if (!ts.isPropertyAccessExpression(node) || keys.has(node.name.text)) return;
        if (!isThisOrSuper(ts, node.expression)) return;
        keys.add(node.name.text);
        const used = line.flatMap((each) => this.membersOf(each).get(node.name.text) ?? []);
        for (const each of used) running.add(each);
      });
    }
    return keys;
  });
}
