import type ts from "typescript";
import type { TypeScript } from "../../report.js";
import { addTo, cached } from "./cache.js";
import type { Members } from "./members.js";
import {
  bare,
  enclosingMember,
  functionOf,
  isAssignment,
  isThisOrSuper,
  keyOfName,
  visit,
} from "./syntax.js";
import type { Types } from "./types.js";

interface Use {
  readonly access: ts.PropertyAccessExpression;
  /** The member of a class in which it stands. */
  readonly caller: ts.ClassElement;
}

/**
 * A comparison takes time in step with the data. So `@nonmutating` on a step of a class's own
 * algorithms, such as `node.left`, would make them quadratic. This finds such uses.
 */
export class HotUses {
  private accessesByKey?: Map<string, ts.PropertyAccessExpression[]>;

  constructor(
    private readonly ts: TypeScript,
    private readonly program: ts.Program,
    private readonly types: Types,
    private readonly members: Members,
  ) {}

  /**
   * The members of classes that count on this one being cheap: those that use it on `this` again
   * and again or, if it is a getter that links to another object, use it at all.
   */
  callersOf(member: ts.ClassElement): ts.ClassElement[] {
    const { ts, types } = this;
    const isLink = ts.isGetAccessor(member) && !types.isPrimitive(types.of(member));
    return this.usesOfMember(member)
      .filter((use) => isLink || this.isRepeated(use))
      .map(({ caller }) => caller);
  }

  /** Whether a use on `this` is in a loop or a recursion, or is reached from a loop by others. */
  private isRepeated(use: Use): boolean {
    if (!this.isOnThis(use.access)) return false;
    const leadingToIt = new Set([use]);
    for (const each of leadingToIt) {
      if (this.isInLoop(each)) return true;
      for (const outer of this.usesOfMember(each.caller)) {
        if (!this.isOnThis(outer.access)) continue;
        if (outer.caller === use.caller) return true;
        leadingToIt.add(outer);
      }
    }
    return false;
  }

  private isOnThis({ expression }: ts.PropertyAccessExpression): boolean {
    return isThisOrSuper(this.ts, bare(this.ts, expression));
  }

  /** A callback counts as a loop, since one may call it. */
  private isInLoop({ access, caller }: Use): boolean {
    const { ts } = this;
    for (let child: ts.Node = access; child.parent !== caller; child = child.parent) {
      const { parent } = child;
      const runsOnce =
        (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) && parent.expression === child;
      if (ts.isIterationStatement(parent, false) && !runsOnce) return true;
      if (ts.isFunctionLike(parent) && !ts.isPropertyDeclaration(parent.parent)) return true;
    }
    return false;
  }

  private readonly usesOfMember = cached((member: ts.ClassElement): Use[] => {
    const { ts, members, types } = this;
    const key = keyOfName(ts, member.name);
    const source = functionOf(ts, member);
    if (key === undefined || !source) return [];
    this.accessesByKey ??= this.findAccesses();
    return (this.accessesByKey.get(key) ?? []).flatMap((access) => {
      const caller = enclosingMember(ts, access);
      if (!caller) return [];
      const { functions, getters } = members.of(types.of(access.expression))(key);
      return [...functions, ...getters].includes(source) ? [{ access, caller }] : [];
    });
  });

  /** The places in the program that read a property, by its key. */
  private findAccesses(): Map<string, ts.PropertyAccessExpression[]> {
    const { ts, program } = this;
    const found = new Map<string, ts.PropertyAccessExpression[]>();
    const note = (node: ts.Node): void => {
      if (!ts.isPropertyAccessExpression(node)) return;
      const isTarget = isAssignment(ts, node.parent) && node.parent.left === node;
      if (!isTarget) addTo(found, node.name.text, node);
    };
    for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file, note);
    return found;
  }
}
