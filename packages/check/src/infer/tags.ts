// Which functions can take `@const`: those that change nothing that they are given.
import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Context } from "../contracts/book.js";
import { trailAt } from "../model/finding.js";
import { changesToCaptured, type Effect, type Invocation, type Summary } from "../model/summary.js";
import type { FunctionNode } from "../model/things.js";
import { argumentsFrom } from "../model/values.js";
import { functionName, functionOf, hasBody, parametersOf, visit } from "../source/syntax.js";
import { isArgument, isThis, isWrite, mayChange, objectionAmong } from "./effects.js";
import { isDecorated, isTagged } from "./marked.js";
import {
  exportedFunction,
  isMethod,
  isSignature,
  objectionToMethod,
  signaturesOf,
} from "./members.js";
import {
  because,
  passedOver,
  reasons,
  type Objection,
  type Outcome,
  type Verdict,
} from "./verdict.js";

/** What `infer --tags` makes of each method, getter, signature and exported function of a file. */
export function tagVerdicts(analysis: Analysis, file: ts.SourceFile): Verdict[] {
  const { context } = analysis;
  const { ts, platform } = context;
  const verdicts: Verdict[] = [];
  const judge = (member: ts.SignatureDeclaration, holder: ts.Node): void => {
    const anchor = ts.getNameOfDeclaration(member) ?? member;
    const name = functionName(ts, member).replace(/^this function$/, "default");
    verdicts.push({ member, name, anchor, outcome: outcomeOf(analysis, member, holder, anchor) });
  };
  visit(file, (node) => {
    const exported = exportedFunction(context, node);
    if (exported) judge(exported, node);
    else if (isMethod(ts, node)) judge(node, node);
    else if (isSignature(ts, node) && !platform.isAmbient(node)) {
      if (signaturesOf(ts, node)[0] === node) judge(node, node);
    }
  });
  return verdicts;
}

/** @param holder The member or the statement that a doc comment would stand above. */
function outcomeOf(
  analysis: Analysis,
  fn: ts.SignatureDeclaration,
  holder: ts.Node,
  anchor: ts.Node,
): Outcome {
  const { context } = analysis;
  if (isTagged(context, fn) || isDecorated(context, fn)) return { kind: "marked" };
  const objection = objectionTo(analysis, fn, anchor);
  if (objection) return passedOver(objection);
  return { kind: "tag", holders: holder === fn ? signaturesOf(context.ts, fn) : [holder] };
}

function objectionTo(
  analysis: Analysis,
  fn: ts.SignatureDeclaration,
  anchor: ts.Node,
): Objection | undefined {
  const { context } = analysis;
  const { ts, implementations } = context;
  if (hasBody(ts, fn) && !isMethod(ts, fn)) {
    return takesObject(context, fn) ? objectionToBody(analysis, fn) : because("no-object", anchor);
  }
  const own = isMethod(ts, fn)
    ? (objectionToMethod(context, fn) ?? objectionToBody(analysis, fn))
    : undefined;
  // A cache is worth naming only if nothing else stands in the way.
  if (own && !own.cacheFields) return own;
  const others = [...implementations.ofSignature(fn), ...implementations.storedIn(fn).functions];
  if (others.length === 0 && !hasBody(ts, fn)) return because("no-implementation", anchor);
  return amongOverrides(analysis, others) ?? own;
}

function takesObject({ ts, types }: Context, fn: FunctionNode): boolean {
  return parametersOf(ts, fn).some((parameter) => {
    const type = types.of(parameter);
    const given = parameter.dotDotDotToken ? (type.elements ?? [type]) : [type];
    return given.some((each) => !each.isPrimitive && !each.isCallable);
  });
}

/** A tag speaks of the call alone, so what a closure may do afterwards does not count. */
const breaksTag = (effect: Effect): boolean =>
  mayChange(effect) &&
  !effect.isDeferred &&
  effect.doubt !== "vouched" &&
  (isThis(effect.target) || isArgument(effect.target));

/** A callback may hand back what it was given, so a write to its result may be a write to that. */
function writeToResult({ effects, invocations }: Summary): Objection | undefined {
  const isGivenPart = ({ args }: Invocation): boolean =>
    argumentsFrom(args, 0).some((ref) => isThis(ref) || isArgument(ref));
  const callees = invocations.filter(isGivenPart).map(({ callee }) => callee);
  const write = effects.filter(isWrite).find(({ target: { thing }, isDeferred }) => {
    const root = thing.kind === "given" ? thing.root : undefined;
    return !isDeferred && root?.kind === "result" && callees.includes(root.callee);
  });
  return write && { reason: "may-write", trail: write.trail };
}

function objectionToBody(analysis: Analysis, fn: FunctionNode): Objection | undefined {
  const summary = analysis.summaryForTagsOf(fn);
  return (
    objectionAmong(analysis.context, fn, summary.effects.filter(breaksTag)) ??
    writeToResult(summary) ??
    (summary.limit && because("limit", fn.name ?? fn))
  );
}

/** Overrides are held to the tag of what they override. */
function amongOverrides(analysis: Analysis, overrides: readonly ts.Node[]): Objection | undefined {
  const objections = overrides.flatMap((each) => objectionToOverride(analysis, each) ?? []);
  const write = objections.find(({ reason }) => reasons[reason][0] === "writes");
  if (write) return { reason: "override-writes", trail: write.trail };
  return objections[0] && { reason: "override-in-doubt", trail: objections[0].trail };
}

function objectionToOverride(analysis: Analysis, override: ts.Node): Objection | undefined {
  const { ts, promises } = analysis.context;
  const fn = functionOf(ts, override);
  // A field that stands in for a getter runs no code.
  if (!fn)
    return holdsData(analysis.context, override) ? undefined : because("unknown-code", override);
  if (promises.of(fn).runsOn === "exempt") return because("may-write", override);
  // An object literal keeps its state in the variables around it.
  const summary = analysis.summaryForTagsOf(fn);
  const [change] = changesToCaptured(summary);
  const trail = change?.trail ?? (summary.assignments.size > 0 ? trailAt(fn) : undefined);
  return objectionToBody(analysis, fn) ?? (trail && { reason: "may-write", trail });
}

function holdsData({ ts, types }: Context, member: ts.Node): boolean {
  const type = types.of(member);
  return !ts.isFunctionLike(member) && !type.isCallable && !type.isAny;
}
