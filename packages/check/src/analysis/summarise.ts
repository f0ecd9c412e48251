import type ts from "typescript";
import type { Context } from "../contracts/book.js";
import { isDeclared } from "../contracts/promises.js";
import { trailAt } from "../model/finding.js";
import { ANY, RETURNED } from "../model/keys.js";
import { State } from "../model/state.js";
import { isFromCaller, OUTSIDE, type FunctionNode, type Guard, type Ref } from "../model/things.js";
import {
  argumentsFrom,
  guarded,
  NOTHING,
  unionOf,
  UNKNOWN,
  valueOf,
  type Value,
} from "../model/values.js";
import { needsSource } from "../source/hidden-state.js";
import { canCapture } from "../source/scopes.js";
import {
  classOf,
  constructorOf,
  extendsClause,
  hasBody,
  memberOfFunction,
  parametersOf,
} from "../source/syntax.js";
import { EffectLog } from "./effect-log.js";
import { exportSummary } from "./export-summary.js";
import { isDispatch, type Outcome, type Task } from "./task.js";
import { applyContract } from "./walk/apply-contract.js";
import { MOST_POSITIONS } from "./walk/argument-lists.js";
import { bindParameters } from "./walk/assignments.js";
import { callBack, runRemainingClosures } from "./walk/closures.js";
import { callSuper } from "./walk/construction.js";
import { evaluate } from "./walk/expressions.js";
import { Frame, type Walker } from "./walk/frame.js";
import { invoke } from "./walk/invoke.js";
import { leave } from "./walk/jumps.js";
import { freed } from "./walk/refine.js";
import { callAny } from "./walk/source-calls.js";
import { execute, executeAll } from "./walk/statements.js";
import { capturedCells } from "./walk/variables.js";

const walker: Walker = { evaluate, invoke, callBack, propertyByContract: applyContract };

/** Walks one unit once, given the summaries so far of those that it calls. */
export function summarise(context: Context, task: Task): Outcome {
  const { ts } = context;
  const unit = isDispatch(task.unit) ? task.unit[0]! : task.unit;
  const fn = isDispatch(task.unit) ? undefined : functionIn(context, unit);
  const promises = fn && context.promises.of(fn);
  const isMember = classOf(ts, memberOfFunction(ts, unit)) !== undefined;
  const log = new EffectLog({
    unit,
    isThorough: task.isThorough,
    isForTags: task.isForTags,
    hasViews: context.decorators.areImported,
    isClosure: fn === unit && !isMember && canCapture(ts, unit),
    isDispatch: isDispatch(task.unit),
    isWidened: task.isWidened,
    mutations: promises?.mutations ?? [],
    isVouchedFor: (ref) => task.isForTags && fn !== undefined && isVouchedFor(context, fn, ref),
  });
  const frame = new Frame(context, walker, task, unit, log);
  frame.self = selfOf(frame, promises?.self);
  setArguments(frame, isDispatch(task.unit) ? task.unit : fn ? [fn] : []);

  const result = withinStack(frame, () => {
    const value = run(frame, fn);
    runRemainingClosures(frame, value);
    return value;
  });
  if (fn) noteDeclaredWrites(frame, fn);
  noteEnd(frame, fn, isMember);
  const summary = exportSummary(frame, result, promises?.self);
  frame.heap.release();
  return { summary, findings: log.findings, steps: frame.heap.steps };
}

function functionIn({ ts }: Context, unit: ts.Node): FunctionNode | undefined {
  if (ts.isClassLike(unit)) return constructorOf(ts, unit);
  return hasBody(ts, unit) ? unit : undefined;
}

/** A mark answers for what it makes const, and a caller for its own callback. */
function isVouchedFor({ ts, types }: Context, fn: FunctionNode, { thing, guard }: Ref): boolean {
  if (guard) return true;
  if (thing.kind !== "given" || thing.root.kind !== "parameter" || thing.parent) return false;
  const parameter = parametersOf(ts, fn)[thing.root.index];
  return parameter !== undefined && types.of(parameter).isCallable;
}

/** The compiler recurses too, and may use up the stack that the walk has left it. */
function withinStack(frame: Frame, walk: () => Value): Value {
  try {
    return walk();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    frame.limit ??= "nesting";
    frame.depth = 0;
    return UNKNOWN;
  }
}

function selfOf(frame: Frame, guard: Guard | undefined): Value {
  const { ts, marks } = frame.context;
  const self = valueOf(frame.root({ kind: "this" }));
  const owner = classOf(ts, memberOfFunction(ts, frame.unit));
  const isUnguarded = !guard || guard.kind === "promised";
  const freedom = owner && isUnguarded && !frame.task.isThorough && marks.ofClass(owner).freedom;
  return freedom ? freed(frame, self, freedom, frame.unit) : guarded(self, guard);
}

/** @param fns The function, or the overrides that a dispatch joins. */
function setArguments(frame: Frame, fns: readonly FunctionNode[]): void {
  const { ts, promises } = frame.context;
  const lengthOf = (fn: FunctionNode): number =>
    parametersOf(ts, fn).reduce((sum, it) => sum + (it.dotDotDotToken ? MOST_POSITIONS : 1), 0);
  // A class with no constructor passes its arguments on.
  const start = fns.length === 0 && ts.isClassLike(frame.unit) ? 2 * MOST_POSITIONS : 0;
  const length = fns.reduce((most, fn) => Math.max(most, lengthOf(fn)), start);
  const fn = isDispatch(frame.task.unit) ? undefined : fns[0];
  const guardAt = (index: number): Guard | undefined => {
    if (!fn) return undefined;
    const { parameters } = promises.of(fn);
    const isRest = index >= parameters.length && fn.parameters.at(-1)?.dotDotDotToken;
    if (isRest) return parameters.at(-1);
    return index < parameters.length ? parameters[index] : promises.guardOnAll(fn);
  };
  const rootAt = (kind: "parameter" | "rest", index: number): Value =>
    guarded(valueOf(frame.root({ kind, index })), guardAt(index));
  frame.args = {
    listed: Array.from({ length }, (_, index) => rootAt("parameter", index)),
    rest: rootAt("rest", length),
  };
}

/** Walks the unit, leaves the frame in the state in which it ends, and gives its result. */
function run(frame: Frame, fn: FunctionNode | undefined): Value {
  const { ts, unit, task, flow, self, args } = frame;
  let result = NOTHING;
  if (fn) bindParameters(frame, fn);
  if (isDispatch(task.unit))
    result = callAny(frame, task.unit, { site: unit, receiver: self, args });
  else if (ts.isClassLike(unit) && (!fn || !extendsClause(ts, unit))) {
    callSuper(frame, unit, { site: unit.name ?? unit, receiver: self, args });
  } else if (ts.isVariableDeclaration(unit) || ts.isPropertyDeclaration(unit)) {
    result = frame.evaluate(unit.initializer);
  } else if (ts.isSourceFile(unit)) executeAll(frame, unit.statements);
  else if (ts.isClassStaticBlockDeclaration(unit)) execute(frame, unit.body);
  if (fn?.body && ts.isBlock(fn.body)) execute(frame, fn.body);
  else if (fn) result = frame.evaluate(fn.body as ts.Expression);
  leave(frame, result);

  // What a function has stored when it throws seldom matters, and would weaken all that it stores.
  const countsFailures = task.isThorough || flow.exits.length === 0 || fn?.asteriskToken;
  frame.state = State.meeting(
    frame.heap,
    countsFailures ? [...flow.exits, ...flow.failures] : flow.exits,
  );
  if (frame.state.isDead) frame.state = new State(frame.heap);
  const returned = frame.state.held(flow.returned);
  if (!fn?.asteriskToken) return returned;
  return frame.makeWith(fn, [
    [ANY, frame.state.held(flow.yielded)],
    [RETURNED, returned],
  ]);
}

/** A `@mutates` tells callers of a write, even where the body makes it in code out of sight. */
function noteDeclaredWrites(frame: Frame, fn: FunctionNode): void {
  const writes = frame.log.effects.all.filter(
    ({ kind, target }) => kind === "write" && target.isCertain,
  );
  for (const mutation of frame.context.promises.of(fn).mutations) {
    const isShown = writes.some(({ target: { thing }, key }) => {
      const keys = thing.kind === "given" ? [...thing.keys, key ?? ""] : [];
      return thing.kind === "given" && isDeclared([mutation], thing.root, keys);
    });
    if (isShown) continue;
    const { of, keys, isRest } = mutation;
    const all =
      of === "this" ? frame.self : isRest ? argumentsFrom(frame.args, of) : frame.args.listed[of];
    const targets = (all ?? NOTHING).flatMap(({ thing }) =>
      thing.kind === "given" ? valueOf(keys.reduce((it, key) => it.child(key), thing)) : [],
    );
    frame.log.write(targets, trailAt(fn.name ?? fn), { key: ANY });
  }
}

function noteEnd(frame: Frame, fn: FunctionNode | undefined, isMember: boolean): void {
  const { context, task, unit, self, args, log } = frame;
  if (task.givesUp) frame.limit ??= "recursion";
  if (frame.heap.hasOverflowed || frame.invocations.hasOverflowed) frame.limit ??= "size";
  if (!task.isThorough) return;
  const given = unionOf([self, ...args.listed, args.rest]).filter(({ thing }) =>
    isFromCaller(thing),
  );
  frame.needsReal(frame.escaped, unit);
  if (fn === unit && isMember && needsSource(context, unit)) frame.needsReal(given, unit);
  if (!frame.limit) return;
  const captured = [...capturedCells(frame).keys()].map((node) =>
    valueOf(frame.root({ kind: "captured", node })),
  );
  log.doubt("limit", unionOf([given, ...captured, valueOf(OUTSIDE)]), trailAt(unit));
}
