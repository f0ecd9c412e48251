import type ts from "typescript";
import type { Analysis } from "../../analysis/analysis.js";
import { cached, cachedWeakly } from "../../model/cache.js";
import type { Finding } from "../../model/finding.js";
import { isElementKey, isPosition } from "../../model/keys.js";
import { NOTHING, type Value } from "../../model/values.js";
import type { Fix } from "../../report.js";
import { castsAwayReadonly, isUnlocked } from "../../source/casts.js";
import { isCacheFill } from "../../source/fills.js";
import { parameterOf } from "../../source/functions.js";
import { isOutputType, leadsThroughOutput } from "../../source/outputs.js";
import type { Source } from "../../source/source.js";
import { bare, isAccess, isStatic, keyOfName } from "../../source/syntax.js";
import type { Type } from "../../source/type.js";

/** What a rule has to say of a write that it takes as its own. */
export interface Claim {
  /** What goes wrong, to follow the quoted code. */
  readonly harm: string;
  readonly advice: string;
  readonly suggestions: readonly Fix[];
  /** Of the claims with the same cause, only the first is reported. */
  readonly cause?: ts.Node;
}

export type ScanRule = (write: Write) => Claim | undefined;

const operandsIn = cachedWeakly((analysis: Analysis) =>
  cachedWeakly((file: ts.SourceFile) => {
    const operands = new Map<ts.Node, ts.Expression>();
    for (const { trail, inPlace } of analysis.findingsIn(file)) {
      if (inPlace) operands.set(trail.last, bare(analysis.context.ts, inPlace.operand));
    }
    return operands;
  }),
);

const heldIn = cachedWeakly((analysis: Analysis) =>
  cached((owner: ts.ClassLikeDeclaration) =>
    cached((path: string) => analysis.heldIn(owner, JSON.parse(path) as string[])),
  ),
);

/** A finding of a write, with the facts about it that several rules want. */
export class Write {
  readonly source: Source;
  /** The code that a report would point at. */
  readonly node: ts.Node;
  /** The finding in the innermost closure, if the write stands in one. */
  readonly innermost: Finding;
  /** What the write came to in the function that is called at `node`. */
  readonly inCallee: Finding | undefined;
  readonly parameter: ts.ParameterDeclaration | undefined;

  constructor(
    readonly analysis: Analysis,
    readonly finding: Finding,
  ) {
    const { root, unit, trail } = finding;
    this.source = analysis.context;
    this.node = trail.node;
    let innermost = finding;
    while (innermost.inner?.trail.node === trail.node) innermost = innermost.inner;
    this.innermost = innermost;
    this.inCallee = innermost.inner;
    const isGiven = root?.kind === "parameter" || root?.kind === "rest";
    this.parameter = isGiven ? parameterOf(this.source.ts, unit, root.index) : undefined;
  }

  /** The keys from the root to the property that is set. */
  get keys(): readonly string[] {
    const { path, key } = this.finding;
    return key === undefined ? path : [...path, key];
  }

  /** The first in-place call of a chain such as `list.sort().reverse()`, or else `node`. */
  get start(): ts.Node {
    const operands = this.inPlaceOperands;
    let start = this.node;
    for (let operand = operands.get(start); operand && operands.has(operand);) {
      start = operand;
      operand = operands.get(start);
    }
    return start;
  }

  /** What each in-place call of the file changes. */
  get inPlaceOperands(): ReadonlyMap<ts.Node, ts.Expression> {
    return operandsIn(this.analysis)(this.node.getSourceFile());
  }

  /** How many calls lie between `node` and the write itself. */
  get distance(): number {
    let calls = 0;
    for (let step = this.finding.trail.next; step; step = step.next) calls++;
    return calls;
  }

  /** Whether the function takes `readonly` off its argument, and so is the project's way to write. */
  get isConstCast(): boolean {
    const { source, parameter, finding, inCallee, node } = this;
    if (!parameter) return false;
    return isUnlocked(parameter) || (!inCallee && castsAwayReadonly(source, node, finding.key));
  }

  /** Whether a method stores a result in its object, to give it out again. */
  get fillsCache(): boolean {
    const { root, unit, trail } = this.finding;
    const [field] = this.keys;
    if (root?.kind !== "this" || this.inCallee || field === undefined) return false;
    return isCacheFill(this.source, unit, trail.last, field);
  }

  /** The class whose instance is the root. */
  get owner(): ts.ClassLikeDeclaration | undefined {
    const { ts } = this.source;
    const { root, unit } = this.finding;
    if (root?.kind !== "this") return undefined;
    if (ts.isClassLike(unit)) return unit;
    const member = ts.findAncestor(unit, ts.isClassElement);
    const isOwn = member && ts.isClassLike(member.parent) && !isStatic(ts, member);
    return isOwn ? member.parent : undefined;
  }

  /** What the class's constructor and methods may have left where the written object is. */
  get held(): Value {
    const { analysis, owner, finding } = this;
    if (!owner || finding.path.length === 0) return NOTHING;
    return heldIn(analysis)(owner)(JSON.stringify(finding.path));
  }

  /** Whether the object changes itself, in a method that is called on it. */
  get isByOwnMethod(): boolean {
    const { root, path } = this.finding;
    for (let inner = this.inCallee; inner; inner = inner.inner) {
      const isSameThis = root?.kind === "this" && inner.path.length >= path.length;
      if (inner.root?.kind === "this" && !isSameThis) return true;
    }
    return false;
  }

  /** Whether the object is, or is a part of, one that exists to be written. */
  get isToOutput(): boolean {
    const types = [...this.typesOnPath(), ...this.typesAtWrite()];
    return (
      leadsThroughOutput(this.keys) ||
      this.isThroughRef ||
      types.some((type) => isOutputType(this.source, type))
    );
  }

  /** Whether a Map or a Set is written where the caller has a list, on a branch that it cannot take. */
  get isOnOtherBranch(): boolean {
    const known = this.typesOnPath();
    const isWhole = known.length === this.finding.path.length + (this.parameter ? 1 : 0);
    if (!this.inCallee || !isWhole || !known.at(-1)?.isIndexed) return false;
    return this.typesAtWrite()[0]?.isPlatform(/^(Map|Set)$/) ?? false;
  }

  /** A ref has `current` and nothing else. Where no type says otherwise, the key alone shows one. */
  private get isThroughRef(): boolean {
    const at = this.keys.indexOf("current");
    if (at < 0) return false;
    const holder = this.typesOnPath()[this.parameter ? at : at - 1];
    return (holder?.keys.length ?? 0) <= 1;
  }

  /** Whether the object, or one between the root and it, is an instance of the program's classes. */
  get isSharedInstance(): boolean {
    const below = this.typesOnPath().slice(this.parameter ? 1 : 0);
    return [...below, ...this.typesAtWrite().slice(0, 1)].some(this.isInstance);
  }

  /** The same, or the write itself is made through one. */
  get isToInstance(): boolean {
    return this.isSharedInstance || this.typesAtWrite().some(this.isInstance);
  }

  private readonly isInstance = ({ owners }: Type): boolean => {
    const { ts, platform, lineage } = this.source;
    const hasBehaviour = (owner: ts.Declaration): boolean =>
      ts.isInterfaceDeclaration(owner)
        ? owner.members.some(ts.isMethodSignature) && lineage.heirsOf([owner]).length > 0
        : ts.isClassLike(owner) && owner.members.some(ts.isMethodDeclaration);
    return owners.some((owner) => !platform.isAmbient(owner) && hasBehaviour(owner));
  };

  private typesOnPath(): Type[] {
    const { types } = this.source;
    const { parameter, owner } = this;
    const found = parameter ? [types.of(parameter)] : [];
    let type = found[0] ?? (owner && types.instanceOf(owner));
    for (const key of this.finding.path) {
      type = type?.below(key);
      if (type) found.push(type);
    }
    return found;
  }

  /** The types of `a.b` and `a`, where the last step is `a.b.c = 1` or `a.b.push()`. */
  private typesAtWrite(): Type[] {
    const { ts, types } = this.source;
    const { last } = this.finding.trail;
    const found: Type[] = [];
    let node = ts.isCallExpression(last) ? last.expression : last;
    if (this.isOnArgument(last)) found.push(types.of((node = last.arguments[0]!)));
    while (isAccess(ts, node)) {
      node = bare(ts, node.expression);
      if (node.kind !== ts.SyntaxKind.ThisKeyword) found.push(types.of(node));
    }
    return found;
  }

  /** Whether a call changes its first argument, as `Object.assign(a, b)` and `_.merge(a, b)` do. */
  private isOnArgument(call: ts.Node): call is ts.CallExpression {
    const { ts, imports } = this.source;
    if (!ts.isCallExpression(call) || call.arguments.length === 0) return false;
    const callee = call.expression;
    if (!isAccess(ts, callee) || imports.of(callee)) return true;
    return /^(Object|Reflect|_)$/.test(callee.expression.getText());
  }

  /** The name that the function has for the part of its parameter, and the keys below that. */
  get binding(): { name: ts.Identifier; keys: readonly string[] } | undefined {
    const { ts } = this.source;
    let name = this.parameter?.name;
    let keys = this.finding.path;
    while (name && !ts.isIdentifier(name)) {
      const [key] = keys;
      const elements = [...name.elements].filter(ts.isBindingElement);
      const named = elements.find((each, at) =>
        ts.isArrayBindingPattern(each.parent)
          ? String(at) === key
          : keyOfName(ts, each.propertyName ?? each.name) === key,
      );
      if (named) keys = keys.slice(1);
      name = (named ?? elements.find((each) => each.dotDotDotToken))?.name;
    }
    return name && { name, keys };
  }

  /** The object in words, such as `` `order.lines` ``, if its root has a name. */
  get subject(): string | undefined {
    const { root, path } = this.finding;
    if (root?.kind === "this") return describe("this", path);
    if (root?.kind === "constant") return describe(nameOfConstant(root.node), path);
    const { binding } = this;
    return binding && describe(binding.name.text, binding.keys);
  }
}

export const nameOfConstant = (constant: ts.Node): string =>
  (constant as ts.NamedDeclaration).name?.getText() ?? "default";

/** A path, as far as it has names. */
export function describe(start: string, keys: readonly string[]): string {
  const end = keys.findIndex((key) => isElementKey(key) || isPosition(key));
  return `\`${[start, ...(end < 0 ? keys : keys.slice(0, end))].join(".")}\``;
}
