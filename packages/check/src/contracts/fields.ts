import type ts from "typescript";
import type { Guard } from "../model/things.js";
import type { Source } from "../source/source.js";
import { isStatic, keyOfName, memberName } from "../source/syntax.js";
import type { Decorators } from "./decorators.js";
import type { Marks } from "./marks.js";

/** The guards that `@readonly` puts on a field, and on what the field holds. */
export class FieldGuards {
  constructor(
    private readonly source: Source,
    private readonly decorators: Decorators,
    private readonly marks: Marks,
  ) {}

  /** The guard on what a field holds, as it is read at `site`. */
  onContents(field: ts.Declaration, site: ts.Node): Guard | undefined {
    const { decorators } = this;
    const decorator = decorators.named(field, "readonly");
    if (!decorator || decorators.flag(decorator.args[0], "deep") === false) return undefined;
    return this.isStillFree(field, site) ? undefined : this.guardOf(field);
  }

  /** The guard that refuses to assign a field at `site`, when it has its value already. */
  onAssignment(field: ts.Declaration, site: ts.Node): Guard | undefined {
    const { decorators } = this;
    const { ts, members } = this.source;
    const decorator = decorators.named(field, "readonly");
    if (!decorator || !ts.isPropertyDeclaration(field)) return undefined;
    if (decorators.flag(decorator.args[0], "reassign") || this.isStillFree(field, site)) {
      return undefined;
    }
    const isSetByConstructor = (): boolean =>
      members
        .assignmentsTo(keyOfName(ts, field.name) ?? "", field)
        .some((target) => this.isInConstruction(target) === "directly");
    const isLocked = this.marks.ofClass(field.parent).isGuarded && !isStatic(ts, field);
    const isLater = this.isInConstruction(site) === "no";
    const hasValue =
      field.initializer !== undefined || (isLater && (isLocked || isSetByConstructor()));
    return hasValue ? this.guardOf(field) : undefined;
  }

  private guardOf(field: ts.Declaration): Guard {
    const subject = memberName(this.source.ts, field);
    return { kind: "view", mark: { name: "@readonly", on: "member", subject } };
  }

  /** Whether the class leaves its `@readonly` fields free at `site`. */
  private isStillFree(field: ts.Declaration, site: ts.Node): boolean {
    const { ts } = this.source;
    const owner = ts.findAncestor(site, ts.isClassLike);
    const isGuarded = !!owner && this.marks.ofClass(owner).isGuarded && !isStatic(ts, field);
    return isGuarded && this.isInConstruction(site) !== "no";
  }

  /** Whether `node` runs as part of building the object that is its `this`. */
  private isInConstruction(node: ts.Node): "directly" | "perhaps" | "no" {
    const { ts, lineage } = this.source;
    const member = ts.findAncestor(node, (each) => !!each.parent && ts.isClassLike(each.parent));
    if (!member || !ts.isClassElement(member)) return "no";
    const isBuilder = !ts.isFunctionLike(member) || ts.isConstructorDeclaration(member);
    const closure = ts.findAncestor(node, (it) => (it === member ? "quit" : ts.isFunctionLike(it)));
    if (isBuilder && !closure) return "directly";
    const isUsed = lineage.usedInConstruction(member.parent).has(keyOfName(ts, member.name) ?? "");
    return isUsed || ts.isConstructorDeclaration(member) ? "perhaps" : "no";
  }
}
