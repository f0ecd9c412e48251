import type ts from "typescript";
import type { Analysis } from "../analysis/analysis.js";
import type { Effect, Summary } from "../analysis/model/summary.js";
import { keyOfName, memberName, visit } from "../analysis/project/syntax.js";
import { needsRealThis } from "../analysis/walk/source-calls.js";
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
    const inference = isCandidate(analysis.project, node) && inferMember(analysis, node);
    if (inference && !isTooCostly(analysis, inference)) inferences.push(inference);
  });
  return inferences;
}

function inferMember(analysis: Analysis, member: Candidate): Inference | undefined {
  const { project } = analysis;
  const summary = analysis.summaryOf(member);
  if (summary.invocations.length > 0 || hasWritingOverride(analysis, member)) return undefined;
  const name = memberName(project.ts, member);
  const changes = summary.effects.filter((effect) => mayChange(effect) && isOnThis(effect));
  if (changes.length > 0) {
    const cacheFields = cachesFilledBy(project, member, changes);
    return cacheFields && { member, name, decorator: undefined, cacheFields };
  }
  const decorator = decoratorFor(summary);
  return decorator && { member, name, decorator, cacheFields: [] };
}

/** Whether a comparison would be repeated in code that counts on the member being cheap. */
function isTooCostly(analysis: Analysis, { member, decorator }: Inference): boolean {
  if (decorator !== "nonmutating") return false;
  const { project } = analysis;
  // A call inside a comparison records nothing, so only a caller that stays without one counts.
  const compared = new Set([member]);
  for (const each of compared) {
    for (const caller of project.hotUses.callersOf(each)) {
      if (project.marks.has(caller, "nonmutating")) continue;
      if (!isCandidate(project, caller)) return true;
      if (inferMember(analysis, caller)?.decorator !== "nonmutating") return true;
      compared.add(caller);
    }
  }
  return false;
}

function decoratorFor(summary: Summary): Inference["decorator"] {
  if (!needsRealThis(summary)) return "readonly";
  // A comparison blames the method for any change, and another object may be a part of this one.
  return summary.effects.some(mayChange) ? undefined : "nonmutating";
}

/** A caller of a const method counts on all of its overrides. */
function hasWritingOverride(analysis: Analysis, member: Candidate): boolean {
  const { ts, members } = analysis.project;
  const key = keyOfName(ts, member.name);
  if (key === undefined) return false;
  const { functions, getters } = members.of(members.instanceType(member.parent))(key);
  const writes = (effect: Effect): boolean =>
    effect.kind === "write" && effect.target.isCertain && isOnThis(effect);
  return [...functions, ...getters].some(
    (each) => each !== member && analysis.summaryOf(each).effects.some(writes),
  );
}
