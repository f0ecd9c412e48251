import type ts from "typescript";
import { cached } from "../model/cache.js";
import type { FunctionNode, Guard, Mark, Root } from "../model/things.js";
import { needsSource, usesHiddenState } from "../source/hidden-state.js";
import type { Source } from "../source/source.js";
import {
  classOf,
  isStatic,
  keyOfName,
  memberName,
  memberOfFunction,
  parametersOf,
} from "../source/syntax.js";
import type { Decorators } from "./decorators.js";
import type { Marks } from "./marks.js";
import type { Mutation, Tagged } from "./tagged.js";

/** What the marks on a function of the program promise, and how a call of it runs. */
export interface Promises {
  /** The guard on `this`. */
  readonly self: Guard | undefined;
  /** The guard on each parameter. A rest parameter's is that of each argument in it. */
  readonly parameters: readonly (Guard | undefined)[];
  /** What it says that it may change. */
  readonly mutations: readonly Mutation[];
  /**
   * What `this` is when it is called through a view.
   *
   * - `view`: the view.
   * - `source`: the real object, and its result is guarded.
   * - `trusted`: the same, and no guard sees what it writes.
   * - `exempt`: the same, and it may write.
   * - `refused`: nothing, since it needs the real object and has no mark.
   */
  readonly runsOn: "view" | "source" | "trusted" | "exempt" | "refused";
}

/** A view takes these for readers, though they have no mark. */
const CONVENTIONAL_READERS = /^(toString|toJSON|valueOf|\[Symbol\.(\w*[iI]terator|toPrimitive)])$/;

/** Whether a `@mutates` names the object at this path, or one that it is a part of. */
export function isDeclared(
  mutations: readonly Mutation[],
  root: Root,
  path: readonly string[],
): boolean {
  const isRoot = ({ of, isRest }: Mutation): boolean => {
    if (root.kind !== "parameter" && root.kind !== "rest") return root.kind === of;
    return isRest ? root.index >= Number(of) : root.index === of;
  };
  return mutations.some((each) => isRoot(each) && each.keys.every((key, at) => path[at] === key));
}

/** Turns a function's decorators and tags into its promises. */
export class PromiseReader {
  constructor(
    private readonly source: Source,
    private readonly decorators: Decorators,
    private readonly marks: Marks,
    private readonly tagged: Tagged,
  ) {}

  readonly of = cached((fn: FunctionNode): Promises => {
    const { ts } = this.source;
    const { whole, parameters, mutations } = this.tagged.of(fn);
    const promised = (mark: Mark | undefined): Guard | undefined =>
      mark && { kind: "promised", mark };
    const member = memberOfFunction(ts, fn);
    // A constructor builds its object, and an arrow function is not given one.
    const hasThis = !ts.isConstructorDeclaration(fn) && (member !== fn || !ts.isArrowFunction(fn));
    return {
      self: hasThis ? (this.guardOnThis(member) ?? promised(whole)) : undefined,
      parameters: parametersOf(ts, fn).map(
        (parameter, index) =>
          this.guardOnParameter(fn, parameter, index) ?? promised(parameters.get(index) ?? whole),
      ),
      mutations,
      runsOn: this.wayOf(fn, member),
    };
  });

  /** The guard that `@const` puts on all that a function is given, in any way. */
  guardOnAll(fn: FunctionNode): Guard | undefined {
    const { whole } = this.tagged.of(fn);
    return whole && { kind: "promised", mark: whole };
  }

  /** The mark of a `@readonly` or `@nonmutating` member that this one overrides. */
  markOnBase(member: ts.NamedDeclaration): Mark | undefined {
    const bases = this.decorators.areImported ? this.source.lineage.overriddenBy(member) : [];
    return bases.map((base) => this.markOn(base, "readonly", "nonmutating")).find(Boolean);
  }

  private markOn(member: ts.NamedDeclaration, ...names: string[]): Mark | undefined {
    const name = this.decorators.named(member, ...names)?.name;
    if (name === undefined) return undefined;
    return { name: `@${name}`, on: "member", subject: memberName(this.source.ts, member) };
  }

  private guardOnThis(member: ts.NamedDeclaration): Guard | undefined {
    const { source, decorators } = this;
    const { ts, lineage } = source;
    const owner = classOf(ts, member);
    if (!owner || decorators.named(member, "mutable")) return undefined;
    const isSealed =
      decorators.named(owner, "readonly") &&
      !isStatic(ts, member) &&
      !decorators.named(member, "lazy", "memoize") &&
      !lineage.usedInConstruction(owner).has(keyOfName(ts, member.name) ?? "");
    if (isSealed) return this.marks.ofClass(owner).seal;
    if (ts.isPropertyDeclaration(member)) return undefined;
    const mark = this.markOn(member, "readonly");
    if (mark) return { kind: needsSource(source, member) ? "watched" : "view", mark };
    const compared = this.markOn(member, "nonmutating");
    return compared && { kind: "compared", mark: compared };
  }

  private guardOnParameter(
    fn: FunctionNode,
    parameter: ts.ParameterDeclaration,
    index: number,
  ): Guard | undefined {
    const { decorators } = this;
    const { ts } = this.source;
    if (!classOf(ts, fn)) return undefined;
    if (decorators.named(parameter, "readonly")) {
      const subject = parameter.name.getText();
      return { kind: "view", mark: { name: "@readonly", on: "parameter", subject } };
    }
    const positions = decorators.named(fn, "readonlyArgs")?.args;
    const isListed = (position: ts.Expression): boolean =>
      ts.isNumericLiteral(position) && Number(position.text) === index;
    if (positions && (positions.length === 0 || positions.some(isListed))) {
      return { kind: "view", mark: this.markOn(fn, "readonlyArgs")! };
    }
    if (!decorators.flag(decorators.named(fn, "nonmutating")?.args[0], "args")) return undefined;
    const mark = { ...this.markOn(fn, "nonmutating")!, name: "@nonmutating({ args: true })" };
    return { kind: "compared", mark };
  }

  private wayOf(fn: FunctionNode, member: ts.NamedDeclaration): Promises["runsOn"] {
    const { source, decorators } = this;
    const { ts } = source;
    const owner = classOf(ts, member);
    if (!owner) return "view";
    if (decorators.named(member, "mutable")) return "exempt";
    const key = keyOfName(ts, member.name) ?? "";
    const { readers, seal } = this.marks.ofClass(owner);
    if (decorators.named(member, "lazy", "memoize") || readers?.includes(key)) return "trusted";
    if (decorators.named(member, "nonmutating") || member !== fn) return "source";
    const isPlainMethod =
      ts.isMethodDeclaration(fn) && !isStatic(ts, fn) && !ts.getDecorators(fn) && !seal;
    const mayBeRefused =
      decorators.areImported && isPlainMethod && !CONVENTIONAL_READERS.test(key) && key[0] !== "#";
    if (!mayBeRefused || !usesHiddenState(source, fn)) return "view";
    // A method that is assigned, as in `this.m = this.m.bind(this)`, has its object already.
    return source.members.assignmentsTo(key, member).length > 0 ? "view" : "refused";
  }
}
