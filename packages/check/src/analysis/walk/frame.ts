import type ts from "typescript";
import type { TypeScript } from "../../report.js";
import { EffectLog } from "../model/effect-log.js";
import { State } from "../model/state.js";
import { trailAt, type Summary, type Trail } from "../model/summary.js";
import {
  ANY,
  Callable,
  Fresh,
  OUTSIDE,
  type FunctionNode,
  type Given,
  type Origin,
  type Thing,
} from "../model/things.js";
import { NOTHING, union, UNKNOWN, valueOf, type Arguments, type Value } from "../model/values.js";
import type { Project } from "../project/project.js";

/** A loop whose facts still grow after this many rounds is given up on. */
const MOST_ROUNDS = 8;
/** The work that any function may take. A longer one may take one unit more for each character. */
const BASE_BUDGET = 600;
const MOST_NESTED = 12;

/** The parameters whose value at a call is known to be `true` or `false`. */
export type Flags = ReadonlyMap<ts.Node, boolean>;

export interface Call {
  readonly site: ts.Node;
  readonly receiver: Value;
  readonly args: Arguments;
}

/** The parts of the walk that call each other. */
export interface Walker {
  /** Also keep what is in doubt or unknown, which `infer` needs and the rules do not. */
  readonly isThorough: boolean;
  evaluate(frame: Frame, expression: ts.Expression): Value;
  invoke(frame: Frame, callee: Value, call: Call): Value;
  capturedBy(frame: Frame, closure: Callable): Value;
  /** The summary so far of a function, a class's construction or a module's constant. */
  summaryOf(unit: ts.Node, flags?: Flags): Summary;
}

/** A statement that `break` or `continue` can lead to, and the states that arrive there. */
export interface JumpTarget {
  readonly statement: ts.Statement;
  readonly breaks: State;
  readonly continues: State;
}

/** One run of a function's body: the summarised function's own, or that of a closure in it. */
export class Activation {
  returned = NOTHING;
  yielded = NOTHING;
  readonly exits = State.dead();
  readonly jumpTargets: JumpTarget[] = [];

  constructor(
    readonly self: Value,
    readonly args: Arguments,
    /** Where a closure was called, which tells its objects from those of its other calls. */
    readonly site?: ts.Node,
  ) {}
}

export interface Closure {
  readonly thing: Callable;
  /** The `this` of the place where it was made. */
  self: Value;
  runs: number;
  /** While it runs, what it has been called with and has returned, its calls to itself included. */
  running?: { args: Arguments; result: Value; grew: boolean; isRecursive: boolean };
}

/** The walk of one function. */
export class Frame {
  readonly ts: TypeScript;
  readonly log: EffectLog;
  state = State.start();
  activation = new Activation(UNKNOWN, { listed: [], rest: UNKNOWN });
  readonly closures = new Map<ts.Node, Closure>();
  /** Closures that code out of sight may call later. */
  readonly handedOver = new Set<Closure>();
  /** For each enclosing `try`, the states in which its block may throw. */
  readonly throwStates: State[] = [];
  /** The states in which the function may end by throwing. */
  readonly thrown = State.dead();
  /** What has been thrown, or stored where the analysis does not follow it. */
  escaped = NOTHING;
  /** The walk met one of its limits, so its summary may lack something. */
  isIncomplete = false;
  /** How many closures and callbacks are running. */
  nesting = 0;
  /** How many closures have been run, and facts of summaries applied. */
  work = 0;
  /** What each function that the caller supplies returns. */
  readonly results = new Map<Given, Given>();
  private readonly made = new Map<string, Fresh>();
  private readonly functions = new Map<ts.Node, Callable>();

  constructor(
    readonly project: Project,
    readonly walker: Walker,
    readonly unit: ts.Node,
    readonly flags: Flags,
  ) {
    this.ts = project.ts;
    this.log = new EffectLog(walker.isThorough);
  }

  /** Callbacks in loops in callbacks can multiply the work. Past a budget, nothing is repeated. */
  get isOverBudget(): boolean {
    return this.nesting > MOST_NESTED || this.work > BASE_BUDGET + this.unit.end - this.unit.pos;
  }

  /** An incomplete walk ends by doubting all that it was given, so it need follow no more doubts. */
  get followsDoubts(): boolean {
    return this.walker.isThorough && !this.isIncomplete;
  }

  evaluate(expression: ts.Expression | undefined): Value {
    return expression ? this.walker.evaluate(this, expression) : NOTHING;
  }

  invoke(callee: Value, call: Call): Value {
    return this.walker.invoke(this, callee, call);
  }

  read(value: Value, key: string): Value {
    return this.state.read(value, key);
  }

  /** The object that `site` makes. `part` tells apart several that one site makes. */
  make(site: ts.Node, traits: Omit<Origin, "name"> = {}, part = ""): Fresh {
    return this.remake(site, { ...traits, name: `${this.project.idOf(site)}${part}` });
  }

  /** This function's own stand-in for an object that a call at `site` made. */
  remake(site: ts.Node, origin: Origin): Fresh {
    const { idOf } = this.project;
    const name = `new ${origin.name}@${idOf(site)}@${idOf(this.activation.site ?? site)}`;
    const thing = this.made.get(name) ?? new Fresh(name, origin);
    this.made.set(name, thing);
    this.state.make(thing);
    return thing;
  }

  makeWith(site: ts.Node, cells: Record<string, Value>, part = ""): Value {
    const thing = this.make(site, { isList: true }, part);
    for (const [key, value] of Object.entries(cells)) this.state.initialise(thing, key, value);
    return valueOf(thing);
  }

  makeList(site: ts.Node, elements: Value, part = ""): Value {
    return this.makeWith(site, { [ANY]: elements }, part);
  }

  /** A function that is summarised on its own, as a value. */
  functionValue(node: FunctionNode): Value {
    const thing =
      this.functions.get(node) ?? new Callable("function", this.project.idOf(node), node);
    this.functions.set(node, thing);
    return valueOf(thing);
  }

  closureValue(node: FunctionNode): Value {
    const closure = this.closures.get(node) ?? {
      thing: new Callable("closure", this.project.idOf(node), node),
      self: NOTHING,
      runs: 0,
    };
    closure.self = union(closure.self, this.activation.self);
    this.closures.set(node, closure);
    return valueOf(closure.thing);
  }

  /** All that someone who holds `value` can get at, through closures too. */
  reachable(value: Value): Value {
    const capturedBy = (thing: Thing): Value =>
      thing.kind === "closure" ? this.walker.capturedBy(this, thing) : NOTHING;
    return this.state.reachable(value, capturedBy);
  }

  store(targets: Value, key: string, value: Value): void {
    this.noteEscape(targets, value);
    this.state.store(targets, key, value);
  }

  storeAnywhere(targets: Value, value: Value): void {
    this.noteEscape(targets, value);
    this.state.storeAnywhere(targets, value);
  }

  private noteEscape(targets: Value, value: Value): void {
    const isUntracked = ({ thing }: Value[number]): boolean =>
      thing.kind === "given" && ["outside", "exempt", "result"].includes(thing.root.kind);
    if (targets.some(isUntracked)) this.escape(value);
  }

  escape(value: Value): void {
    this.escaped = union(this.escaped, value);
  }

  needsReal(value: Value, site: ts.Node): void {
    if (this.followsDoubts) this.log.note("needs-real", this.reachable(value), trailAt(site));
  }

  /** Hands `value` to code that cannot be read, which may call the functions in it at any time. */
  reachUnknown(value: Value, trail: Trail): void {
    if (!this.followsDoubts) return;
    this.log.note("unknown", [...this.reachable(value), ...valueOf(OUTSIDE)], trail);
    const held = this.state.reachable(value);
    const fresh = held.filter(({ thing }) => thing.kind === "fresh");
    this.state.store(fresh, ANY, UNKNOWN);
    for (const { thing } of held) {
      const closure = thing.kind === "closure" && this.closures.get(thing.node);
      if (closure) this.handedOver.add(closure);
    }
  }

  /** Walks each alternative from the present state, and goes on from where any of them ends. */
  either(...alternatives: (() => Value | void)[]): Value {
    if (alternatives.length <= 1) return alternatives[0]?.() ?? NOTHING;
    const start = this.state;
    const end = State.dead();
    const values = alternatives.map((alternative) => {
      this.state = start.fork();
      const value = alternative() ?? NOTHING;
      end.join(this.state);
      return value;
    });
    this.state = end;
    return union(...values);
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
    for (let round = 0; grew && round < (this.isOverBudget ? 1 : MOST_ROUNDS); round++) {
      this.state = start.fork();
      const hasNews = walk() === true;
      grew = start.join(this.state) || hasNews;
    }
    this.isIncomplete ||= grew;
    this.state = start;
  }
}
