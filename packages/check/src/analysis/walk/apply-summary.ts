import { trailAt, type Trail } from "../../model/finding.js";
import { DEEP } from "../../model/keys.js";
import { fillUnset, reachable } from "../../model/reads.js";
import { initialise, takeCopiedCells } from "../../model/stores.js";
import { EMPTY_SUMMARY, type Effect, type Store, type Summary } from "../../model/summary.js";
import { LONGEST_PATH, UNSET, type Fresh, type Given, type Thing } from "../../model/things.js";
import { isOwn, mapArguments, NOTHING, UNKNOWN, type Value } from "../../model/values.js";
import { isInside } from "../../source/syntax.js";
import { withClaimedArguments, withoutClaims } from "./claims.js";
import type { Call, Frame } from "./frame.js";
import { keyOfCaptured, Translation, type Callee } from "./translation.js";
import { setVariable } from "./variables.js";

/** How many writes and stores of one call are followed once the budget is spent. */
const MOST_COARSE = 48;

/** Does in the caller's frame what a summary says that the call does, and gives its result. */
export function applySummary(frame: Frame, whole: Summary, call: Call, callee: Callee = {}): Value {
  const summary = frame.isOverBudget() ? coarse(whole) : whole;
  const { effects, invocations, stores, assignments, result } = summary;
  if (
    effects.length + invocations.length + stores.length + assignments.size + result.length ===
    0
  ) {
    return NOTHING;
  }
  const isTyped = invocations.length > 0 || effects.some(writesArgument);
  const translation = new Translation(
    frame,
    isTyped ? withClaimedArguments(frame, call) : call,
    callee,
  );
  const application = new Application(frame, summary, call, callee, translation);
  application.applyStores();
  if (invocations.length > 0) {
    const before = frame.state.fork();
    frame.repeatedly(() => application.applyInvocations());
    const usesResults = application.hasResults;
    if (usesResults || before.join(frame.state)) application.applyStores();
  }
  for (const effect of effects) application.applyEffect(effect);
  return withoutClaims(translation.value(result));
}

const writesArgument = ({ kind, target: { thing } }: Effect): boolean =>
  kind === "write" && thing.kind === "given" && /^(parameter|rest)$/.test(thing.root.kind);

/** The writes, and enough of the stores that a part which has been replaced is not blamed. */
function coarse({ effects, stores }: Summary): Summary {
  const hides = ({ owner, value }: Store): boolean =>
    owner.kind === "given" && value.every(({ thing }) => thing !== UNSET);
  return {
    ...EMPTY_SUMMARY,
    effects: effects.slice(0, MOST_COARSE).filter(({ kind }) => kind === "write"),
    stores: stores
      .slice(0, MOST_COARSE)
      .filter(hides)
      .map((store) => ({ ...store, value: UNKNOWN })),
    result: UNKNOWN,
  };
}

/** Looks `sought` up in collections that hold their members under `key`. */
export function lookUp(
  frame: Frame,
  collections: Value,
  key: string,
  sought: Value,
  trail: Trail,
  from?: Effect,
): void {
  for (const collection of collections) {
    if (isOwn(collection)) frame.log.compare(frame.read([collection], key), sought, trail, from);
    else frame.log.lookUp(collection, key, sought, trail, from);
  }
}

class Application {
  /** One of the caller's functions has returned an object. */
  hasResults = false;

  constructor(
    private readonly frame: Frame,
    private readonly summary: Summary,
    private readonly call: Call,
    private readonly callee: Callee,
    private readonly translation: Translation,
  ) {}

  applyStores(): void {
    const { frame, translation, summary } = this;
    const made = new Map<Thing, Map<string, Value>>();
    for (const { owner, key, value } of summary.stores) {
      const stored = withoutClaims(translation.value(value));
      if (owner.kind === "given") frame.store(translation.thing(owner), key, stored);
      else made.set(owner, (made.get(owner) ?? new Map<string, Value>()).set(key, stored));
    }
    for (const [owner, cells] of made) {
      const thing = translation.thing(owner)[0]!.thing as Fresh;
      takeCopiedCells(translation.before, cells);
      for (const [key, value] of cells) initialise(frame.state, thing, key, value);
    }
    const { closure } = this.callee;
    for (const [node, value] of summary.assignments) {
      const stored = withoutClaims(translation.value(value));
      if (!closure) setVariable(frame, node, stored);
      else {
        const key = keyOfCaptured(node);
        const old = (): Value => frame.state.storedAt(closure, key);
        frame.store([closure.ref(true)], key, fillUnset(stored, old));
      }
    }
  }

  /** Calls the functions that the caller supplied, and tells whether they returned anything new. */
  applyInvocations(): boolean {
    const { frame, translation } = this;
    let grew = false;
    for (const { callee, receiver, args, isDeferred } of this.summary.invocations) {
      const call = {
        site: this.call.site,
        receiver: translation.value(receiver),
        args: mapArguments(args, (each) => translation.value(each)),
        isInherited: true,
      };
      const result = frame.log.with(isDeferred ? { isDeferred } : {}, () =>
        frame.perhaps(() => frame.invoke(this.functionsAt(callee), call)),
      );
      grew = translation.addResult(callee, result) || grew;
    }
    this.hasResults ||= grew;
    return grew;
  }

  private functionsAt(path: Given): Value {
    const { frame, translation } = this;
    const found = translation.thing(path);
    if (found.length > 0 || !path.parent) return found;
    // A method of a new object is not among its cells.
    const { members, types } = frame.context;
    return translation.thing(path.parent).flatMap(({ thing }) => {
      const owner = thing.kind === "fresh" ? thing.origin.class : undefined;
      const member = owner && members.exactlyOf(types.instanceOf(owner))(path.keys.at(-1)!);
      return member?.functions.length ? member.functions.flatMap(frame.functionValue) : UNKNOWN;
    });
  }

  applyEffect(effect: Effect): void {
    const { frame, translation } = this;
    const { log } = frame;
    const { kind, target, other, key } = effect;
    const targets = translation.ref(target);
    if (kind === "write") this.noteLostDepth(effect);
    if (targets.length === 0) return;
    const trail = this.trailTo(effect);
    const others = other ? translation.ref(other) : NOTHING;
    log.with(effect.isDeferred ? { isDeferred: true } : {}, () => {
      if (kind === "write") log.write(targets, trail, { key, from: effect });
      else if (kind === "freeze") log.freeze(targets, trail, effect);
      else if (kind === "compare") log.compare(targets, others, trail, effect);
      else if (kind === "look-up") lookUp(frame, targets, key!, others, trail, effect);
      else if (kind === "unknown") frame.reachUnknown(targets, trail, effect.doubt, effect);
      else if (kind === "needs-real") frame.needsReal(targets, trail.node, effect);
      else log.refuseViews(kind, targets, trail, effect);
    });
  }

  /** What a closure does is reported where it does so, and not at the call that runs it. */
  private trailTo({ target, other, trail }: Effect): Trail {
    const { closure, isInline } = this.callee;
    const isCaptured = [target, other].some(
      (ref) => ref?.thing.kind === "given" && ref.thing.root.kind === "captured",
    );
    const isHere =
      isCaptured && !closure && trail.node.getSourceFile() === this.frame.unit.getSourceFile();
    const isInCall = isInside(trail.node, this.call.site);
    return isInline || isHere || isInCall ? trail : trailAt(this.call.site, trail);
  }

  /** A write somewhere deep in a new object may or may not be to a const part that it holds. */
  private noteLostDepth({ target: { thing }, isMerged }: Effect): void {
    if (thing.kind !== "given" || !thing.parent || thing.keys.at(-1) !== DEEP) return;
    if (!isMerged && thing.keys.length <= LONGEST_PATH) return;
    const { frame, translation } = this;
    const own = translation.thing(thing.parent).filter(isOwn);
    const held = reachable(translation.before, own);
    if (held.some(({ guard, isCertain }) => guard && isCertain)) frame.limit ??= "depth";
  }
}
