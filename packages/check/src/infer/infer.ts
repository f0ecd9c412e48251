import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import { needsRealThis, type Effect, type Summary } from "../model/summary.js";
import { keyOfName, memberName, visit } from "../source/syntax.js";
import type { Inference } from "../report.js";
import { cachesFilledBy } from "./caches.js";
import { isCandidate, type Candidate } from "./candidates.js";

const mayChange = ({ kind }: Effect): boolean =>
  kind === "write" || kind === "freeze" || kind === "unknown";

const isOnThis = ({ target: { thing } }: Effect): boolean =>
  thing.kind === "given" && thing.root.kind === "this";

/** The unmarked methods and getters of a file that can be shown not to change their object. */
export function infer(analysis: Analysis, file: ts.SourceFile): Inference[] {
  const inferences: Inference[] = [];
  visit(file, (node) => {
    const inference = isCandidate(analysis.context, node) && inferMember(analysis, node);
    if (inference) inferences.push(inference);
  });
  return inferences;
}

function inferMember(analysis: Analysis, member: Candidate): Inference | undefined {
  const { context } = analysis;
  const summary = analysis.summaryOf(member);
  if (summary.invocations.length > 0 || hasWritingOverride(analysis, member)) return undefined;
  const name = memberName(context.ts, member);
  const changes = summary.effects.filter((effect) => mayChange(effect) && isOnThis(effect));
  if (changes.length > 0) {
    const cacheFields = cachesFilledBy(context, member, changes);
    return cacheFields && { member, name, decorator: undefined, cacheFields };
  }
  const decorator = decoratorFor(summary);
  return decorator && { member, name, decorator, cacheFields: [] };
}

function decoratorFor(summary: Summary): Inference["decorator"] {
  if (!needsRealThis(summary)) return "readonly";
  // A comparison blames the method for any change, and another object may be a part of this one.
  return summary.effects.some(mayChange) ? undefined : "nonmutating";
}

/** A caller of a const method counts on all of its overrides. */
function hasWritingOverride(analysis: Analysis, member: Candidate): boolean {
  const { ts, members, types } = analysis.context;
  const key = keyOfName(ts, member.name);
  if (key === undefined) return false;
  const { functions, getters } = members.of(types.instanceOf(member.parent))(key);
  const writes = (effect: Effect): boolean =>
    effect.kind === "write" && effect.target.isCertain && isOnThis(effect);
  return [...functions, ...getters].some(
    (each) => each !== member && analysis.summaryOf(each).effects.some(writes),
  );
}
