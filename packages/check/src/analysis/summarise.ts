import type ts from "typescript";
import { exportSummary } from "./export-summary.js";
import { State } from "./model/state.js";
import type { Finding, Summary } from "./model/summary.js";
import { Given, type Thing } from "./model/things.js";
import {
  guarded,
  NOTHING,
  union,
  UNKNOWN,
  valueOf,
  type Arguments,
  type Value,
} from "./model/values.js";
import type { Project } from "./project/project.js";
import { hasBody } from "./project/syntax.js";
import { runConstruction } from "./walk/construction.js";
import { evaluate } from "./walk/expressions.js";
import { Activation, Frame, type Closure, type Flags, type Walker } from "./walk/frame.js";
import { bindParameters, capturedBy, invoke, runBody } from "./walk/functions.js";
import { guardOnParameter, guardOnThis, hidesState, parametersOf } from "./walk/guards.js";
import { execute, executeAll } from "./walk/statements.js";

export interface Outcome {
  readonly summary: Summary;
  readonly findings: readonly Finding[];
  readonly isIncomplete?: boolean;
}

export interface Task {
  /** A function, a class for its construction, an initialiser, or a file for its top level. */
  readonly unit: ts.Node;
  readonly flags: Flags;
  readonly isThorough: boolean;
  /** It has not settled, and should say that it may do anything. */
  readonly givesUp: boolean;
}

/** Walks one unit once, given the summaries so far of those that it calls. */
export function summarise(project: Project, task: Task, summaryOf: Walker["summaryOf"]): Outcome {
  const { ts } = project;
  const { unit } = task;
  const frame = new Frame(
    project,
    { evaluate, invoke, capturedBy, summaryOf, isThorough: task.isThorough },
    unit,
    task.flags,
  );
  const member = unit.parent && ts.isPropertyDeclaration(unit.parent) ? unit.parent : unit;
  const guard = hasBody(ts, unit) ? guardOnThis(project, member as ts.NamedDeclaration) : undefined;
  const self = guarded(valueOf(new Given("this", { kind: "this" })), guard);
  const args = parametersFor(frame);
  frame.activation = new Activation(self, args);

  const result = run(frame);
  frame.state.join(frame.thrown);
  if (frame.state.isDead) frame.state = State.start();
  const closureResults = runRemainingClosures(frame, result);

  const given = union(self, ...args.listed, args.rest);
  frame.needsReal(frame.escaped, unit);
  if (hasBody(ts, unit) && hidesState(project, member)) frame.needsReal(given, unit);
  frame.isIncomplete ||= task.givesUp;
  return {
    summary: exportSummary(frame, { guard, given, result, closureResults }),
    findings: frame.log.findings,
    isIncomplete: frame.isIncomplete,
  };
}

function parametersFor({ project, unit }: Frame): Arguments {
  const { ts } = project;
  const candidates = ts.isClassLike(unit)
    ? unit.members.filter(ts.isConstructorDeclaration)
    : [unit];
  const fn = candidates.find((each) => hasBody(ts, each));
  const count = fn ? parametersOf(project, fn).filter((each) => !each.dotDotDotToken).length : 0;
  const rootAt = (kind: "parameter" | "rest", index: number): Value => {
    const root = new Given(`${kind} ${index}`, { kind, index });
    root.isMany = kind === "rest";
    return guarded(valueOf(root), fn && guardOnParameter(project, fn, index));
  };
  return {
    listed: Array.from({ length: count }, (_, index) => rootAt("parameter", index)),
    rest: rootAt("rest", count),
  };
}

function run(frame: Frame): Value {
  const { ts, unit } = frame;
  if (ts.isClassLike(unit)) return runConstruction(frame, unit);
  if (ts.isVariableDeclaration(unit) || ts.isPropertyDeclaration(unit))
    return frame.evaluate(unit.initializer);
  if (hasBody(ts, unit)) {
    bindParameters(frame, unit, frame.activation.args);
    return runBody(frame, unit);
  }
  if (ts.isSourceFile(unit)) executeAll(frame, unit.statements);
  else if (ts.isClassStaticBlockDeclaration(unit)) execute(frame, unit.body);
  return NOTHING;
}

/**
 * Walks the closures that have not run, or that may run again after the function has ended. Only
 * one that is returned is sure enough to run for its writes to count against the caller.
 */
function runRemainingClosures(frame: Frame, result: Value): Map<Thing, Value> {
  const results = new Map<Thing, Value>();
  const leaving = new Set(
    frame.state.reachable(union(result, frame.escaped)).map(({ thing }) => thing),
  );
  const mayRunLater = (closure: Closure): boolean =>
    !frame.ts.isSourceFile(frame.unit) &&
    (frame.handedOver.has(closure) || leaving.has(closure.thing));
  const args = { listed: [], rest: UNKNOWN };
  for (const closure of frame.closures.values()) {
    if (closure.runs > 0 && !mayRunLater(closure)) continue;
    const { thing } = closure;
    frame.log.isInDoubt = !result.some((ref) => ref.thing === thing);
    const call = { site: thing.node, receiver: UNKNOWN, args };
    results.set(
      thing,
      frame.perhaps(() => frame.invoke(valueOf(thing), call)),
    );
  }
  frame.log.isInDoubt = false;
  return results;
}
