import type ts from "typescript";
import { isDeclared } from "../contracts/promises.js";
import type { Mutation } from "../contracts/tagged.js";
import { cached } from "../model/cache.js";
import type { Finding, InPlace, Trail } from "../model/finding.js";
import type { Doubt, Effect } from "../model/summary.js";
import {
  EXEMPT,
  isCallable,
  isFromCaller,
  OUTSIDE,
  type Guard,
  type Ref,
} from "../model/things.js";
import { isView, union, type Value } from "../model/values.js";
import { EffectSet } from "./effect-set.js";

export interface LogSettings {
  readonly unit: ts.Node;
  /** Also keep what is in doubt or unknown, which `infer` needs and the rules do not. */
  readonly isThorough: boolean;
  /** It is thorough for the sake of tags, to which views do not matter. */
  readonly isForTags: boolean;
  /** The program can make views, so what cannot take one matters. */
  readonly hasViews: boolean;
  /** The unit stands in a function, which knows more of its objects than it does. */
  readonly isClosure: boolean;
  /** The unit is no code of its own, and only joins what several overrides do. */
  readonly isDispatch: boolean;
  /** It is in a recursion that is slow to settle. */
  readonly isWidened: boolean;
  readonly mutations: readonly Mutation[];
  /** Whether someone else answers for what unknown code does to an object. */
  isVouchedFor(ref: Ref): boolean;
}

export interface WriteDetails {
  readonly key?: string;
  readonly inPlace?: InPlace;
  /** The callee's effect that this write is. */
  readonly from?: Effect;
}

/** How sure it is that the code being walked runs, and does what it seems to. */
export interface Certainty {
  /** Nothing is reported. */
  readonly isInDoubt?: boolean;
  /** It is a closure that the unit makes and does not call. */
  readonly isDeferred?: boolean;
  /** Its receiver has no type, and is taken for an array. */
  readonly isGuess?: boolean;
  /** It is a callback that unknown code is taken to call. */
  readonly isAssumed?: boolean;
}

/**
 * Collects what one function does. An effect on a guarded reference is a finding in this function.
 * One on an object of the caller's is also kept for the caller to judge.
 */
export class EffectLog {
  readonly effects: EffectSet;
  readonly findings: Finding[] = [];
  private certainty: Certainty = {};
  private readonly found = new Map<ts.Node, Map<string, Finding>>();
  private readonly noted = cached<string, Set<Ref>>(() => new Set());

  constructor(private readonly settings: LogSettings) {
    this.effects = new EffectSet(settings);
  }

  get isDeferred(): boolean {
    return this.certainty.isDeferred === true;
  }

  with<T>(certainty: Certainty, walk: () => T): T {
    const outer = this.certainty;
    this.certainty = { ...outer, ...certainty };
    const result = walk();
    this.certainty = outer;
    return result;
  }

  private add(name: string, finding: Finding): Finding {
    const { node } = finding.trail;
    const known = this.found.get(node) ?? new Map<string, Finding>();
    this.found.set(node, known);
    const fullName = finding.isDeferred ? `${name} later` : name;
    const earlier = known.get(fullName);
    if (earlier) return earlier;
    known.set(fullName, finding);
    this.findings.push(finding);
    return finding;
  }

  /** Notes something that a guard refuses, whichever object it is done to. */
  find(kind: Finding["kind"], guard: Guard, trail: Trail): void {
    const { isInDoubt, isDeferred } = this.certainty;
    const { unit } = this.settings;
    if (!isInDoubt) this.add(kind, { kind, unit, trail, guard, path: [], isDeferred });
  }

  private findWrite(ref: Ref, trail: Trail, details: WriteDetails): Finding | undefined {
    const { thing, guard, copy, claim } = ref;
    const { key, inPlace, from } = details;
    const { unit, mutations, isDispatch } = this.settings;
    if (isDispatch) return from?.finding;
    const readonlyBy = claim?.forbids(key) ? claim.node : undefined;
    const given = thing.kind === "given" ? thing : undefined;
    if (!guard && !readonlyBy && !inPlace && (!given || given === OUTSIDE)) return undefined;
    const path = given?.keys ?? [];
    const keys = key === undefined ? path : [...path, key];
    return this.add(`${ref.name} ${key} ${readonlyBy?.pos}`, {
      kind: "write",
      unit,
      trail,
      guard,
      root: given?.root,
      path,
      key,
      copy,
      readonlyBy,
      inPlace,
      inner: from?.finding,
      isDeclared: given && isDeclared(mutations, given.root, keys),
      isDeferred: this.certainty.isDeferred ?? from?.isDeferred,
      isGuess: this.certainty.isGuess ?? from?.finding?.isGuess,
      isAssumed: this.certainty.isAssumed ?? from?.finding?.isAssumed,
    });
  }

  private isSure(ref: Ref): boolean {
    return ref.isCertain && !this.certainty.isInDoubt;
  }

  /** @param isSettled It has been reported here, so callers learn of it only as a doubt. */
  private keep(effect: Effect, isSettled: boolean, from?: Effect): void {
    const { isThorough, isClosure } = this.settings;
    const { thing } = effect.target;
    if (thing.kind !== "given" || thing === EXEMPT) return;
    const isCertain = this.isSure(effect.target) && !isSettled;
    const isDeferred = this.certainty.isDeferred ?? from?.isDeferred;
    const concernsRules = isCertain && isFromCaller(thing) && (isClosure || !isDeferred);
    if (!isThorough && !concernsRules) return;
    const target = (isFromCaller(thing) ? thing : OUTSIDE).ref(isCertain);
    this.effects.add({ ...effect, target, isDeferred, isMerged: from?.isMerged }, !!from);
  }

  write(targets: Value, trail: Trail, details: WriteDetails = {}): void {
    // Whatever the object is, the result of an in-place call is that same object.
    const isUnknown = details.inPlace && !targets.some(({ isCertain }) => isCertain);
    if (isUnknown && !this.certainty.isInDoubt) this.findWrite(OUTSIDE.ref(true), trail, details);
    for (const target of targets) {
      if (target.thing === EXEMPT || isCallable(target.thing)) continue;
      const finding = this.isSure(target) ? this.findWrite(target, trail, details) : undefined;
      const isAllowed = target.guard?.kind === "promised" && finding?.isDeclared;
      const effect = { kind: "write", target, key: details.key, trail, finding } as const;
      this.keep(effect, !!target.guard && !isAllowed, details.from);
    }
  }

  freeze(targets: Value, trail: Trail, from?: Effect): void {
    for (const target of targets) {
      const { guard, isCertain } = target;
      if (guard && isCertain) this.find(isView(target) ? "native" : "write", guard, trail);
      this.keep({ kind: "freeze", target, trail }, !!guard, from);
    }
  }

  /** Notes a use that works on the real object, and fails on a view. */
  refuseViews(kind: "native" | "hidden-state", targets: Value, trail: Trail, from?: Effect): void {
    const { hasViews, isThorough, isForTags } = this.settings;
    if (isForTags || (!hasViews && !isThorough)) return;
    for (const target of targets.filter(({ isCertain }) => isCertain)) {
      const { guard } = target;
      if (guard && isView(target)) this.find(kind, guard, trail);
      else if (!isCompared(target)) this.keep({ kind, target, trail }, false, from);
    }
  }

  /** Notes that it is not known what becomes of some objects. Only `infer` asks about that. */
  doubt(doubt: Doubt, targets: Value, trail: Trail, from?: Effect): void {
    if (!this.settings.isThorough) return;
    for (const ref of this.unnoted(doubt, targets, from)) {
      const why = this.settings.isVouchedFor(ref) ? "vouched" : doubt;
      this.keep({ kind: "unknown", target: ref.thing.ref(true), doubt: why, trail }, false, from);
    }
  }

  needsReal(targets: Value, trail: Trail, from?: Effect): void {
    if (!this.settings.isThorough || this.settings.isForTags) return;
    for (const { thing } of this.unnoted("needs-real", targets, from)) {
      if (!isFromCaller(thing)) continue;
      this.keep({ kind: "needs-real", target: thing.ref(true), trail }, false, from);
    }
  }

  /** The older objects of which `what` has not been noted yet. Most doubts come very often. */
  private unnoted(what: string, targets: Value, from: Effect | undefined): Value {
    const { isInDoubt, isDeferred = from?.isDeferred } = this.certainty;
    const noted = this.noted(`${what}${isInDoubt ? "?" : ""}${isDeferred ? " later" : ""}`);
    return targets.filter((ref) => ref.thing.kind === "given" && !noted.has(ref) && noted.add(ref));
  }

  compare(left: Value, right: Value, trail: Trail, from?: Effect): void {
    if (left.length === 0 || right.length === 0) return;
    if (this.settings.isThorough) return this.needsReal(union(left, right), trail);
    if (!this.settings.hasViews) return;
    const others = right.filter(hasKnownIdentity);
    for (const target of left.filter(hasKnownIdentity)) {
      for (const other of others) this.judgePair({ kind: "compare", target, other, trail }, from);
    }
  }

  /** A look-up in a collection that the function did not make. A view finds either form. */
  lookUp(target: Ref, key: string, sought: Value, trail: Trail, from?: Effect): void {
    if (this.settings.isThorough) return this.needsReal([target, ...sought], trail);
    if (!this.settings.hasViews || isView(target) || !hasKnownIdentity(target)) return;
    for (const other of sought.filter(hasKnownIdentity)) {
      this.judgePair({ kind: "look-up", target, other, key, trail }, from);
    }
  }

  private judgePair(effect: Effect & { readonly other: Ref }, from: Effect | undefined): void {
    const { target, other, trail } = effect;
    const [view, plain] = isView(target) ? [target, other] : [other, target];
    if (isView(plain) || this.certainty.isInDoubt) return;
    const { isClosure } = this.settings;
    const isOpen = (ref: Ref): boolean => isFromCaller(ref.thing) && !isCompared(ref);
    if (view.guard && isView(view) && !(isClosure && isOpen(plain))) {
      const { thing } = plain;
      const isOlder = thing.kind === "given" && thing.root.kind !== "result";
      const mayBeSource = thing === view.thing || (isOlder && view.thing.kind === "given");
      if (mayBeSource) this.find("identity", view.guard, trail);
      return;
    }
    const pair = [target, other];
    if (this.certainty.isDeferred && !isClosure) return;
    if (!pair.some(isOpen) || pair.some((ref) => isCompared(ref) || ref.thing.kind !== "given")) {
      return;
    }
    const bare = (ref: Ref): Ref => ref.thing.ref(true, isView(ref) ? ref.guard : undefined);
    this.effects.add({ ...effect, target: bare(target), other: bare(other) }, !!from);
  }
}

/** Under a comparison the object is the real one, whatever the caller holds. */
const isCompared = ({ guard }: Ref): boolean =>
  guard?.kind === "compared" || guard?.kind === "watched";

/** Whether it is known to be a view, or known not to be, and the difference can matter. */
const hasKnownIdentity = ({ thing, guard, isCertain }: Ref): boolean =>
  isCertain && thing !== EXEMPT && !isCallable(thing) && guard?.kind !== "sealed";
