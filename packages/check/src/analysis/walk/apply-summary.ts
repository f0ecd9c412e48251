import type ts from "typescript";
import { EMPTY_SUMMARY, trailAt, type Effect, type Summary, type Trail } from "../model/summary.js";
import {
  DEEP,
  isFromCaller,
  type Fresh,
  type Given,
  type Ref,
  type Thing,
} from "../model/things.js";
import {
  argumentAt,
  argumentsFrom,
  covers,
  inDoubt,
  NOTHING,
  seenThrough,
  union,
  unionOver,
  UNKNOWN,
  valueOf,
  type Value,
} from "../model/values.js";
import type { Call, Frame } from "./frame.js";

/** A value that may be more things than this is cut short, and the walk counts as incomplete. */
const MOST_REFS = 20;
/** The work that calling one callback counts as. */
const CALLBACK_COST = 4;

/** Does in the caller's frame what a summary says that the call does, and gives its result. */
export function applySummary(frame: Frame, whole: Summary, call: Call): Value {
  frame.isIncomplete ||= frame.isOverBudget;
  const summary = frame.isOverBudget ? onlyWrites(whole) : whole;
  const translation = new Translation(frame, summary, call);
  frame.work += summary.effects.length + summary.stores.length + summary.invocations.length;
  translation.applyStores();
  if (summary.invocations.length > 0) {
    frame.nesting++;
    frame.repeatedly(() => translation.applyInvocations());
    frame.nesting--;
    translation.applyStores();
  }
  translation.applyEffects();
  return translation.value(summary.result);
}

const onlyWrites = ({ effects }: Summary): Summary => ({
  ...EMPTY_SUMMARY,
  effects: effects.filter(({ kind }) => kind === "write"),
  result: UNKNOWN,
});

/** Looks `sought` up in collections that hold their members under `key`. */
export function lookUp(
  frame: Frame,
  collections: Value,
  key: string,
  sought: Value,
  trail: Trail,
): void {
  for (const collection of collections) {
    const isOwn = collection.thing.kind === "fresh" && !collection.guard;
    if (isOwn) frame.log.compare(frame.read([collection], key), sought, trail);
    else frame.log.lookUp(collection, key, sought, trail);
  }
}

const isResult = (thing: Thing): boolean => thing.kind === "given" && thing.root.kind === "result";

/** Turns the callee's `this`, parameters and fresh objects into the caller's values. */
class Translation {
  private readonly things = new Map<Thing, Value>();
  private readonly results = new Map<Given, Value>();
  private readonly resultParts = new Map<Thing, Value>();
  /** A path means what it led to when the call began. */
  private readonly before: Frame["state"];

  constructor(
    private readonly frame: Frame,
    private readonly summary: Summary,
    private readonly call: Call,
  ) {
    const changesState = summary.stores.length + summary.invocations.length > 0;
    this.before = changesState ? frame.state.fork() : frame.state;
  }

  value(value: Value): Value {
    return unionOver(value, (ref) => this.ref(ref));
  }

  private ref(ref: Ref): Value {
    return seenThrough(ref, this.thing(ref.thing), ref.guard);
  }

  private thing(thing: Thing): Value {
    const known = isResult(thing) ? this.resultParts : this.things;
    const value = known.get(thing) ?? this.bounded(this.translate(thing));
    known.set(thing, value);
    return value;
  }

  private bounded(value: Value): Value {
    if (value.length <= MOST_REFS) return value;
    this.frame.isIncomplete = true;
    return value.slice(0, MOST_REFS);
  }

  private translate(thing: Thing): Value {
    const { frame, call } = this;
    if (thing.kind === "function") return frame.functionValue(thing.node);
    if (thing.kind !== "given") {
      const origin = thing.kind === "fresh" ? thing.origin : { name: thing.name };
      const made = frame.remake(call.site, origin);
      // Two of the callee's objects can have one origin.
      made.isMany ||= thing.isMany;
      return valueOf(made);
    }
    if (!isFromCaller(thing)) return valueOf(thing);
    if (thing.parent) return this.below(thing.parent, thing.keys.at(-1)!);
    if (thing.root.kind === "result") return this.results.get(thing.root.callee) ?? NOTHING;
    if (thing.root.kind === "parameter") return argumentAt(call.args, thing.root.index);
    return thing.root.kind === "rest" ? argumentsFrom(call.args, thing.root.index) : call.receiver;
  }

  private below(parent: Given, key: string): Value {
    const parents = this.thing(parent);
    const state = isResult(parent) ? this.frame.state : this.before;
    // All that lies deep in a fresh object is in doubt, and it is costly to list.
    const isSkipped = key === DEEP && !this.frame.followsDoubts;
    const found = state.read(
      isSkipped ? parents.filter(({ thing }) => thing.kind === "given") : parents,
      key,
    );
    if (key === DEEP) this.frame.work += found.length;
    return found;
  }

  applyStores(): void {
    const { frame } = this;
    for (const { owner, key, value } of this.summary.stores) {
      const [targets, stored] = [this.thing(owner), this.value(value)];
      if (owner.kind === "given") frame.store(targets, key, stored);
      else frame.state.initialise(targets[0]!.thing as Fresh, key, stored);
    }
  }

  /** Calls the functions that the caller supplied, and tells whether they returned anything new. */
  applyInvocations(): boolean {
    const { frame } = this;
    let grew = false;
    for (const { callee, receiver, args } of this.summary.invocations) {
      frame.work += CALLBACK_COST;
      const call = {
        site: this.call.site,
        receiver: this.value(receiver),
        args: { listed: args.listed.map((each) => this.value(each)), rest: this.value(args.rest) },
      };
      const earlier = this.results.get(callee) ?? NOTHING;
      const result = union(
        earlier,
        frame.perhaps(() => frame.invoke(this.callee(callee), call)),
      );
      grew ||= !covers(earlier, result);
      this.results.set(callee, result);
      this.resultParts.clear();
    }
    return grew;
  }

  /** A method of a fresh object is not among its cells, and so is not known. */
  private callee(path: Given): Value {
    const found = this.thing(path);
    const isMethod = found.length === 0 && path.parent && this.thing(path.parent).length > 0;
    return isMethod ? UNKNOWN : found;
  }

  applyEffects(): void {
    const { frame, summary, call } = this;
    const targetsOf = (kind: Effect["kind"]): Value =>
      unionOver(summary.effects, (effect) =>
        effect.kind === kind ? this.ref(effect.target) : NOTHING,
      );
    for (const effect of summary.effects) this.applyEffect(effect);
    // Each of these two follows all that can be reached, so each is done once for all its targets.
    const unknown = summary.effects.find(({ kind }) => kind === "unknown");
    if (unknown) frame.reachUnknown(targetsOf("unknown"), trailAt(call.site, unknown.trail));
    frame.needsReal(targetsOf("needs-real"), call.site);
  }

  private applyEffect({ kind, target, other, key, trail: rest }: Effect): void {
    if (kind === "unknown" || kind === "needs-real") return;
    const { frame } = this;
    const targets = this.ref(target);
    const others = other ? this.ref(other) : NOTHING;
    const trail = trailAt(this.call.site, rest);
    if (kind === "write") frame.log.write(targets, trail, key);
    else if (kind === "freeze") frame.log.freeze(targets, trail);
    else if (kind === "native") frame.log.native(targets, trail);
    else if (kind === "compare") frame.log.compare(targets, others, trail);
    else if (kind === "look-up" && key) lookUp(frame, targets, key, others, trail);
  }
}

/** A call of code that cannot be read. A callback that it is given is taken to be called. */
export function callUnknown(frame: Frame, { site, receiver, args }: Call): Value {
  const given = argumentsFrom(args, 0);
  frame.reachUnknown(union(receiver, given), trailAt(site));
  callBackLater(frame, site, given);
  return UNKNOWN;
}

/** Calls the closures in `value` as code out of sight would. */
export function callBackLater(frame: Frame, site: ts.Node, value: Value): void {
  const closures = value.filter(({ thing }) => thing.kind === "closure");
  if (closures.length === 0) return;
  const call = { site, receiver: UNKNOWN, args: { listed: [], rest: UNKNOWN } };
  frame.escape(inDoubt(frame.perhaps(() => frame.invoke(closures, call))));
}
