// One cause, one report: each write belongs to one rule, in the function where the mend belongs.
import type ts from "typescript";
import type { Analysis } from "../../analysis/analysis.js";
import { cachedWeakly, idOf } from "../../model/cache.js";
import type { Finding } from "../../model/finding.js";
import type { Report, RuleName } from "../../report.js";
import { isUsed } from "../../source/results.js";
import { unitAround } from "../../source/scopes.js";
import { isInside } from "../../source/syntax.js";
import { chainOf, locate, operationAt, quote } from "../findings.js";
import { noArgumentWrite } from "./no-argument-write.js";
import { noConstantWrite } from "./no-constant-write.js";
import { noMistakenCopy } from "./no-mistaken-copy.js";
import { noQueryWrite } from "./no-query-write.js";
import { noReadonlyBypass } from "./no-readonly-bypass.js";
import { noShallowCopyWrite } from "./no-shallow-copy-write.js";
import { noStateWrite } from "./no-state-write.js";
import { Write, type Claim, type ScanRule } from "./write.js";

/** The most specific comes first. */
const RULES = new Map<RuleName, ScanRule>([
  ["no-readonly-bypass", noReadonlyBypass],
  ["no-state-write", noStateWrite],
  ["no-constant-write", noConstantWrite],
  ["no-query-write", noQueryWrite],
  ["no-shallow-copy-write", noShallowCopyWrite],
  ["no-mistaken-copy", noMistakenCopy],
  ["no-argument-write", noArgumentWrite],
]);

/** A write that is more calls away than this is seldom on a path that runs, or the caller's to mend. */
const FARTHEST = 5;

interface Verdict {
  /**
   * - `none`: the write is dealt with, or is harmless.
   * - `scan`: an argument is changed and no tag says so. Only a more specific rule may add to that.
   * - `all`: nothing has been said of it.
   */
  readonly callersHear: "none" | "scan" | "all";
  readonly report?: { readonly rule: RuleName; readonly claim: Claim; readonly write: Write };
}

const SETTLED: Verdict = { callersHear: "none" };
const OPEN: Verdict = { callersHear: "all" };

class Causes {
  private readonly verdicts = new WeakMap<Finding, Verdict>();

  constructor(private readonly analysis: Analysis) {}

  private verdictOn(finding: Finding): Verdict {
    const unjudged: Finding[] = [];
    let inner: Finding | undefined = finding;
    for (; inner && !this.verdicts.has(inner); inner = inner.inner) unjudged.push(inner);
    for (const each of unjudged.reverse()) this.verdicts.set(each, this.judgeWithClosures(each));
    return this.verdicts.get(finding)!;
  }

  /** The function around a closure knows more of the same write, and may have a more specific rule. */
  private judgeWithClosures(finding: Finding): Verdict {
    const { inner, trail } = finding;
    const below = (inner && this.verdicts.get(inner)) ?? OPEN;
    if (inner?.trail.node !== trail.node || below.report?.rule !== "no-mistaken-copy") {
      return this.judge(finding, below.callersHear);
    }
    return { ...this.judge(finding, "scan"), callersHear: "none" };
  }

  private judge(finding: Finding, heard: Verdict["callersHear"]): Verdict {
    // A write that breaks a mark belongs to no-write.
    if (heard === "none" || finding.guard) return SETTLED;
    if (finding.isDeclared) return { callersHear: heard };
    const write = new Write(this.analysis, finding);
    const verdict = this.claimFor(write, heard);
    // To its callers, a method that only fills a cache has changed nothing.
    return write.fillsCache ? { ...verdict, callersHear: "none" } : verdict;
  }

  private claimFor(write: Write, heard: Verdict["callersHear"]): Verdict {
    const isMeant = write.isConstCast;
    const isFar = write.distance > FARTHEST;
    for (const [rule, claimOf] of RULES) {
      const isStrict = rule === "no-argument-write";
      const claim = (isStrict ? heard === "scan" : isFar) ? undefined : claimOf(write);
      if (!claim) continue;
      if (write.isToOutput || write.isOnOtherBranch) return SETTLED;
      return {
        callersHear: isStrict && !isMeant ? "scan" : "none",
        report: { rule, claim, write },
      };
    }
    return isMeant ? SETTLED : { callersHear: heard };
  }

  readonly reportsIn = cachedWeakly((file: ts.SourceFile): Report[] => {
    const order = [...RULES.keys()];
    const all = this.analysis
      .findingsIn(file)
      .flatMap((finding) => (finding.kind === "write" && this.verdictOn(finding).report) || [])
      .sort((a, b) => order.indexOf(a.rule) - order.indexOf(b.rule) || byPlace(a.write, b.write));
    const taken = new Set<ts.Node | string>();
    return all.flatMap(({ rule, claim, write }) => {
      if (write.inCallee && all.some((other) => isWayTo(write, other.write))) return [];
      const causes = [write.start, claim.cause ?? [], sameObject(write) ?? []].flat();
      const isRepeat = causes.some((cause) => taken.has(cause));
      for (const cause of isRepeat ? [write.start] : causes) taken.add(cause);
      return isRepeat ? [] : reportOf(rule, claim, write);
    });
  });
}

/** Whether one call only leads to the other, as `useEffect(() => tidy(rows))` does. */
const isWayTo = (outer: Write, inner: Write): boolean =>
  outer.finding.trail.last === inner.finding.trail.last &&
  outer.finding.unit === inner.finding.unit &&
  isInside(inner.node, outer.node);

/** One copy mends all that a function does to an object, unless a call's result is used. */
function sameObject({ source, finding, node, inPlaceOperands }: Write): string | undefined {
  const { root, path } = finding;
  if (!root || (inPlaceOperands.has(node) && isUsed(source, node))) return undefined;
  const start = "node" in root ? idOf(root.node) : "index" in root ? root.index : "";
  const fn = idOf(unitAround(source.ts, node));
  return [idOf(finding.unit), fn, root.kind, start, ...path].join(" ");
}

const byPlace = ({ node: one }: Write, { node: other }: Write): number =>
  one.pos - other.pos || one.end - other.end;

function reportOf(rule: RuleName, { harm, advice, suggestions }: Claim, write: Write): Report {
  const { ts } = write.source;
  const node = operationAt(ts, write.node);
  return {
    ...locate(node, `${quote(ts, node)} ${harm}. ${advice}.`),
    rule,
    chain: chainOf(ts, write.finding.trail, "writes"),
    suggestions,
  };
}

const causesIn = cachedWeakly((analysis: Analysis) => new Causes(analysis));

/** The reports of one of the rules that `scan` adds. They do not depend on which others run. */
export const scanRule =
  (name: RuleName) =>
  (analysis: Analysis, file: ts.SourceFile): Report[] =>
    causesIn(analysis)
      .reportsIn(file)
      .filter(({ rule }) => rule === name);
