import type ts from "typescript";
import { nameOfEffect, type Effect, type Finding, type Invocation, type Trail } from "./summary.js";
import {
  EXEMPT,
  isCallable,
  isFromCaller,
  OUTSIDE,
  type Given,
  type Guard,
  type Ref,
} from "./things.js";
import { argumentAt, isView, refTo, unguarded, union, widened, type Value } from "./values.js";

/** Past this many effects of one kind, a function's paths are cut back to their roots. */
const MOST_EFFECTS = 16;
const MOST_INVOCATIONS = 4;

/**
 * Collects what one function does. An effect on a guarded reference is a finding in this function.
 * One on an object of the caller's is kept for the caller to judge.
 */
export class EffectLog {
  readonly effects = new Map<string, Effect>();
  readonly invocations = new Map<Given, Invocation>();
  readonly findings: Finding[] = [];
  /** The code being walked may never run, so callers are not blamed for its writes. */
  isInDoubt = false;
  private readonly counts = new Map<Effect["kind"], number>();
  private readonly reported = new Map<ts.Node, Set<Finding["kind"]>>();

  constructor(private readonly keepsDoubts: boolean) {}

  find(kind: Finding["kind"], guard: Guard, trail: Trail): void {
    const kinds = this.reported.get(trail.node) ?? new Set();
    if (!kinds.has(kind)) this.findings.push({ kind, guard, trail });
    this.reported.set(trail.node, kinds.add(kind));
  }

  private keep(effect: Effect): void {
    if (effect.target.thing.kind !== "given" || effect.target.thing === EXEMPT) return;
    if (!this.keepsDoubts && !concernsRules(effect)) return;
    const name = nameOfEffect(effect);
    if (this.effects.has(name)) return;
    const count = this.counts.get(effect.kind) ?? 0;
    this.counts.set(effect.kind, count + 1);
    if (effect.other && count >= MOST_EFFECTS * 2) return;
    if (count < MOST_EFFECTS) return void this.effects.set(name, effect);
    const { kind, target, other, trail } = effect;
    const key = kind === "look-up" ? effect.key : undefined;
    const wide = { kind, target: widened(target), other: other && widened(other), key, trail };
    if (!this.effects.has(nameOfEffect(wide))) this.effects.set(nameOfEffect(wide), wide);
  }

  /** A guarded reference has had its finding here, so callers learn of it only as a doubt. */
  private forCaller(ref: Ref): Ref {
    return refTo(ref.thing, { isCertain: ref.isCertain && !ref.guard && !this.isInDoubt });
  }

  write(targets: Value, trail: Trail, key?: string): void {
    for (const ref of targets) {
      if (ref.guard && ref.isCertain) this.find("write", ref.guard, trail);
      const target = this.forCaller(ref);
      // Only `infer` asks for the key, to name a cache.
      const isOwnField = this.keepsDoubts && isFromCaller(ref.thing);
      this.keep({ kind: "write", target, key: isOwnField ? key : undefined, trail });
    }
  }

  freeze(targets: Value, trail: Trail): void {
    for (const ref of targets) {
      if (ref.guard && ref.isCertain) this.find(isView(ref) ? "native" : "write", ref.guard, trail);
      this.keep({ kind: "freeze", target: this.forCaller(ref), trail });
    }
  }

  native(targets: Value, trail: Trail): void {
    for (const ref of targets.filter((each) => each.isCertain)) {
      if (ref.guard && isView(ref)) this.find("native", ref.guard, trail);
      else if (!ref.guard && isFromCaller(ref.thing)) {
        this.keep({ kind: "native", target: this.forCaller(ref), trail });
      }
    }
  }

  /** Notes an effect that no rule reports, and that only `infer` asks about. */
  note(kind: "unknown" | "needs-real", targets: Value, trail: Trail): void {
    if (!this.keepsDoubts) return;
    for (const { thing } of targets) {
      const matters = kind === "unknown" || thing !== OUTSIDE;
      if (matters) this.keep({ kind, target: refTo(thing), trail });
    }
  }

  compare(left: Value, right: Value, trail: Trail): void {
    if (left.length === 0 || right.length === 0) return;
    this.note("needs-real", union(left, right), trail);
    const others = right.filter(hasKnownIdentity);
    for (const one of left.filter(hasKnownIdentity)) {
      for (const other of others) {
        const [view, plain] = isView(one) ? [one, other] : [other, one];
        if (isView(view)) this.compareView(view, plain, trail);
        else this.keepPair({ kind: "compare", target: one, other, trail });
      }
    }
  }

  /** A look-up in a collection that the function did not make. A view finds either form. */
  lookUp(collection: Ref, key: string, sought: Value, trail: Trail): void {
    this.note("needs-real", [collection, ...sought], trail);
    if (isView(collection) || !hasKnownIdentity(collection)) return;
    for (const other of sought.filter(hasKnownIdentity)) {
      if (isView(other)) this.compareView(other, collection, trail);
      else this.keepPair({ kind: "look-up", target: collection, other, key, trail });
    }
  }

  private compareView(view: Ref, plain: Ref, trail: Trail): void {
    const { thing } = plain;
    const isOlder = thing.kind === "given" && thing.root.kind !== "result";
    const mayBeSource = thing === view.thing || (isOlder && view.thing.kind === "given");
    if (view.guard && mayBeSource && !isView(plain)) this.find("identity", view.guard, trail);
  }

  private keepPair(effect: Effect & { other: Ref }): void {
    const pair = [effect.target, effect.other];
    // `infer` has noted both sides already, and has no use for the pair.
    if (this.keepsDoubts) return;
    // Under a comparison the object is the real one, whatever the caller holds.
    if (this.isInDoubt || pair.some((ref) => ref.guard || ref.thing.kind !== "given")) return;
    if (pair.some((ref) => isFromCaller(ref.thing))) {
      this.keep({ ...effect, other: unguarded(effect.other) });
    }
  }

  /** Whether the caller is left to make this call. One that is not counts as unknown code. */
  canInvoke(callee: Given): boolean {
    const isNear = isFromCaller(callee) && callee.root.kind !== "result" && callee.keys.length <= 2;
    return isNear && (this.invocations.size < MOST_INVOCATIONS || this.invocations.has(callee));
  }

  invoke(call: Invocation): void {
    const earlier = this.invocations.get(call.callee) ?? call;
    const length = Math.max(earlier.args.listed.length, call.args.listed.length);
    const listed = Array.from({ length }, (_, index) =>
      union(argumentAt(earlier.args, index), argumentAt(call.args, index)),
    );
    this.invocations.set(call.callee, {
      callee: call.callee,
      receiver: union(earlier.receiver, call.receiver),
      args: { listed, rest: union(earlier.args.rest, call.args.rest) },
    });
  }
}

/** Whether it is known to be a view, or known not to be, and the difference can matter. */
const hasKnownIdentity = ({ thing, guard, isCertain }: Ref): boolean =>
  isCertain && thing !== EXEMPT && !isCallable(thing) && guard?.kind !== "sealed";

/** Whether a caller could be reported for the effect. */
const concernsRules = ({ target, other }: Effect): boolean =>
  target.isCertain && (isFromCaller(target.thing) || other !== undefined);
