// One cause, one report: each write belongs to one rule, in the function where the mend belongs.
import type ts from "typescript";
import type { Analysis } from "../../analysis/analysis.js";
import { cachedWeakly } from "../../model/cache.js";
import type { Finding } from "../../model/finding.js";
import type { Report, RuleName } from "../../report.js";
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
    let verdict = (inner && this.verdicts.get(inner)) ?? OPEN;
    for (const each of unjudged.reverse()) {
      verdict = this.judge(each, verdict.callersHear);
      this.verdicts.set(each, verdict);
    }
    return verdict;
  }

  private judge(finding: Finding, heard: Verdict["callersHear"]): Verdict {
    // A write that breaks a mark belongs to no-write.
    if (heard === "none" || finding.guard) return SETTLED;
    if (finding.isDeclared) return { callersHear: heard };
    const write = new Write(this.analysis, finding);
    for (const [rule, claimOf] of RULES) {
      const isStrict = rule === "no-argument-write";
      const claim = isStrict && heard === "scan" ? undefined : claimOf(write);
      if (!claim) continue;
      if (write.isToOutput) return SETTLED;
      return { callersHear: isStrict ? "scan" : "none", report: { rule, claim, write } };
    }
    return { callersHear: heard };
  }

  readonly reportsIn = cachedWeakly((file: ts.SourceFile): Report[] => {
    const order = [...RULES.keys()];
    const all = this.analysis
      .findingsIn(file)
      .flatMap((finding) => (finding.kind === "write" && this.verdictOn(finding).report) || [])
      .sort((a, b) => order.indexOf(a.rule) - order.indexOf(b.rule) || byPlace(a.write, b.write));
    const taken = new Set<ts.Node>();
    return all.flatMap(({ rule, claim, write }) => {
      const { start } = write;
      const { cause = start } = claim;
      if (taken.has(cause) || taken.has(start)) return [];
      taken.add(cause).add(start);
      return reportOf(rule, claim, write);
    });
  });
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
