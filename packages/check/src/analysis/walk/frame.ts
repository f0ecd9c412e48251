import type ts from "typescript";
import type { Context } from "../../contracts/book.js";
import type { Contract } from "../../contracts/contract.js";
import { cached, idOf } from "../../model/cache.js";
import { trailAt, type Trail } from "../../model/finding.js";
import { Heap } from "../../model/heap.js";
import { ANY, COMPUTED } from "../../model/keys.js";
import { reachable, read } from "../../model/reads.js";
import { noteReplacement } from "../../model/replacements.js";
import { State } from "../../model/state.js";
import { initialise, isTracked, store, storeAnywhere } from "../../model/stores.js";
import type { Doubt, Effect, Limit, Summary } from "../../model/summary.js";
import {
  Callable,
  Fresh,
  Given,
  isResult,
  Known,
  OUTSIDE,
  type FunctionNode,
  type Origin,
  type Root,
  type Thing,
} from "../../model/things.js";
import {
  argumentsOf,
  NOTHING,
  union,
  unionOf,
  UNKNOWN,
  valueOf,
  type Arguments,
  type Value,
} from "../../model/values.js";
import type { TypeScript } from "../../report.js";
import { sizeOf } from "../../source/scopes.js";
import type { Type } from "../../source/type.js";
import type { EffectLog } from "../effect-log.js";
import { Invocations } from "../invocations.js";
import { isDispatch, NO_FLAGS, type Flags, type Task, type Unit } from "../task.js";
import { Flow } from "./flow.js";

/** A loop whose facts still grow after this many rounds is given up on. */
const MOST_ROUNDS = 16;
const MOST_DEPTH = 600;
/** The steps that any unit may take, and how many more for each of its nodes. */
const BASE_BUDGET = 100_000;
const BUDGET_PER_NODE = 40;
/** For `infer`, to give up only leaves a member unmarked, and one that costly is seldom const. */
const BASE_BUDGET_FOR_INFER = 25_000;
/** These could make a guard throw, and are no reason to withhold a tag. */
const DOUBTS_OF_GUARDS: readonly Doubt[] = ["unknown-getter", "replaceable", "mutable-tag"];

export interface Call {
  readonly site: ts.Node;
  readonly receiver: Value;
  readonly args: Arguments;
  /** The arguments as they are written, if the call is written at `site`. */
  readonly given?: readonly ts.Expression[];
  /** The same for the receiver. */
  readonly object?: ts.Expression;
  /** A callee makes the call, and has left it to this function. */
  readonly isInherited?: boolean;
}

/** The parts of the walk that call each other. */
export interface Walker {
  evaluate(frame: Frame, expression: ts.Expression): Value;
  invoke(frame: Frame, callee: Value, call: Call): Value;
  /** Calls the functions in a value as code out of sight would. */
  callBack(frame: Frame, site: ts.Node, value: Value): void;
  propertyByContract(frame: Frame, contract: Contract, call: Call): Value;
}

/** One property of some objects, at one place in the code. */
export interface Property {
  readonly site: ts.Node;
  readonly receiver: Value;
  /** `undefined` if it is computed. */
  readonly key: string | undefined;
  /** The receiver, as it is written. */
  readonly object?: ts.Expression;
  /** The type of the receiver. It costs time to ask, and many reads need not. */
  type(): Type;
}

/** Something that each frame has one of, and that one part of the walk keeps to itself. */
export const perFrame =
  <T>(create: (frame: Frame) => T) =>
  (frame: Frame): T => {
    if (!frame.parts.has(create)) frame.parts.set(create, create(frame));
    return frame.parts.get(create) as T;
  };

/**
 * The walk of one unit.
 *
 * @mutable
 */
export class Frame {
  readonly ts: TypeScript;
  readonly heap: Heap;
  state: State;
  readonly flow: Flow;
  readonly invocations = new Invocations();
  readonly parts = new Map<unknown, unknown>();
  self = NOTHING;
  args = argumentsOf();
  /** What has been thrown, or stored where the analysis does not follow it. */
  escaped = NOTHING;
  /** The first bound that the walk has met. */
  limit: Limit | undefined;
  /** How deep the walk is in statements, expressions and callbacks. */
  depth = 0;
  private loopDepth = 0;
  private budget: number | undefined;
  private readonly made = new Map<string, Fresh>();
  private readonly roots = new Map<string, Given>();

  constructor(
    readonly context: Context,
    readonly walker: Walker,
    readonly task: Task,
    readonly unit: ts.Node,
    readonly log: EffectLog,
  ) {
    this.ts = context.ts;
    this.heap = new Heap(task.isThorough);
    this.state = new State(this.heap);
    this.flow = new Flow(this.heap);
  }

  /** Loops and callbacks can multiply the work. Past a budget, only writes are followed. */
  isOverBudget(): boolean {
    const { unit, isThorough } = this.task;
    const base = isThorough ? BASE_BUDGET_FOR_INFER : BASE_BUDGET;
    if (this.heap.steps <= base) return false;
    const nodes = isDispatch(unit) ? unit : [unit];
    this.budget ??= nodes.reduce((sum, it) => sum + BUDGET_PER_NODE * sizeOf(it), base);
    if (this.heap.steps <= this.budget) return false;
    this.limit ??= "steps";
    return true;
  }

  /** Goes one level deeper, unless that could overflow the stack. */
  enter(): boolean {
    this.heap.steps++;
    const hasRoom = this.depth < MOST_DEPTH;
    if (hasRoom) this.depth++;
    else this.limit ??= "nesting";
    return hasRoom;
  }

  /** A walk that has met a bound ends by doubting all that it was given. */
  get followsDoubts(): boolean {
    return this.task.isThorough && !this.limit;
  }

  summaryOf(unit: Unit, flags: Flags = NO_FLAGS): Summary {
    const summary = this.task.summaryOf(unit, flags, this.depth);
    // These summaries belong to no line of their own, so it is the caller that is not fully checked.
    if (isDispatch(unit) || flags.size > 0) this.limit ??= summary.limit;
    return summary;
  }

  evaluate(expression: ts.Expression | undefined): Value {
    return expression ? this.walker.evaluate(this, expression) : NOTHING;
  }

  invoke(callee: Value, call: Call): Value {
    return this.walker.invoke(this, callee, call);
  }

  read(value: Value, key: string): Value {
    return read(this.state, value, key);
  }

  /** Notes that the code here may throw, for a `catch` or a `finally` to start from. */
  mayThrow(): void {
    this.flow.handler?.thrown.push(this.state.fork());
  }

  /** The start of a path. */
  root(root: Root): Given {
    const index = "index" in root ? root.index : "node" in root ? idOf(root.node) : "";
    const name = `${root.kind} ${index}${root.kind === "held" ? root.holding.as : ""}`;
    const thing = this.roots.get(name) ?? new Given(name, root);
    thing.isMany ||= root.kind === "rest";
    this.roots.set(name, thing);
    return thing;
  }

  /** The object that `site` makes. `part` tells apart several that one site makes. */
  make(site: ts.Node, traits: Omit<Origin, "name"> = {}, part = ""): Fresh {
    return this.remake(site, { ...traits, name: `${idOf(site)} ${part}` });
  }

  /** This function's own form of an object that a call at `site` made. */
  remake(site: ts.Node, origin: Origin): Fresh {
    const name = `new ${origin.name}@${idOf(site)}`;
    const thing = this.made.get(name) ?? new Fresh(name, origin);
    this.made.set(name, thing);
    thing.site = site;
    this.state.make(thing);
    return thing;
  }

  makeWith(site: ts.Node, cells: Iterable<readonly [string, Value]>, part = ""): Value {
    const thing = this.make(site, { isList: true }, part);
    for (const [key, value] of cells)
      if (value.length > 0) initialise(this.state, thing, key, value);
    return valueOf(thing);
  }

  makeList(site: ts.Node, elements: Value, part = ""): Value {
    return this.makeWith(site, [[ANY, elements]], part);
  }

  readonly functionValue = cached((node: FunctionNode): Value => valueOf(new Callable(node)));
  readonly knownValue = cached((contract: object): Value => valueOf(new Known(contract)));

  store(targets: Value, key: string, value: Value): void {
    this.noteStore(targets, key, value);
    store(this.state, targets, key, value);
  }

  storeAnywhere(targets: Value, value: Value): void {
    this.noteStore(targets, COMPUTED, value);
    if (!this.isOverBudget()) storeAnywhere(this.state, targets, value);
  }

  private noteStore(targets: Value, key: string, value: Value): void {
    if (value.length === 0) return;
    if (targets.some(({ thing }) => !isTracked(thing) || isResult(thing))) this.escape(value);
    if (this.loopDepth > 0) noteReplacement(this.state, targets, key, value);
  }

  escape(value: Value): void {
    if (this.followsDoubts) this.escaped = union(this.escaped, value);
  }

  /** Notes that a view anywhere in `value` might change what the program does. */
  needsReal(value: Value, site: ts.Node, from?: Effect): void {
    if (!this.followsDoubts || this.task.isForTags) return;
    this.log.needsReal(reachable(this.state, value), trailAt(site), from);
  }

  /** Hands `value` to code that cannot be read, which may call the functions in it at any time. */
  reachUnknown(value: Value, trail: Trail, doubt: Doubt = "unknown-code", from?: Effect): void {
    if (!this.followsDoubts || (this.task.isForTags && DOUBTS_OF_GUARDS.includes(doubt))) return;
    const held = reachable(this.state, value);
    this.log.doubt(doubt, [...held, ...valueOf(OUTSIDE)], trail, from);
    const isData = (thing: Thing): boolean => thing.kind === "fresh" && !thing.origin.closure;
    const own = held.filter(({ thing }) => isData(thing));
    store(this.state, own, ANY, UNKNOWN);
    this.log.with({ isInDoubt: true }, () => this.walker.callBack(this, trail.node, held));
  }

  /** Walks each alternative from the present state, and goes on from where any of them ends. */
  either(alternatives: readonly (() => Value | void)[]): Value {
    if (alternatives.length <= 1) return alternatives[0]?.() ?? NOTHING;
    const start = this.state;
    const ends: State[] = [];
    const values = alternatives.map((alternative) => {
      this.state = start.fork();
      const value = alternative() ?? NOTHING;
      ends.push(this.state);
      return value;
    });
    this.state = State.meeting(this.heap, ends);
    return unionOf(values);
  }

  /** Walks code that may or may not run. */
  perhaps(walk: () => Value | void): Value {
    const skipped = this.state.fork();
    const value = walk() ?? NOTHING;
    this.state.join(skipped);
    return value;
  }

  /** Walks code that runs any number of times, until a round adds nothing and `walk` has no news. */
  repeatedly(walk: () => boolean | void): void {
    const start = this.state;
    let grew = true;
    this.loopDepth++;
    for (let round = 0; grew && round < MOST_ROUNDS; round++) {
      this.state = start.fork();
      const hasNews = walk() === true;
      grew = (start.join(this.state) || hasNews) && !this.isOverBudget();
    }
    this.loopDepth--;
    if (grew) this.limit ??= "loop";
    this.state = start;
  }
}
