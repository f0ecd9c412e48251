// `constguard check` and `constguard scan`, which differ in their rules and in what they read.
import { Option, type Command } from "commander";
import { recommendedRules, scanRules, strictRules } from "../checker.js";
import type { RuleName } from "../report.js";
import { shown } from "../workspace/paths.js";
import { Baseline } from "./baseline.js";
import { annotationOf, sarifOf } from "./ci-formats.js";
import type { Define } from "./define.js";
import { counted } from "./format.js";
import type { Job } from "./job.js";
import { gather, type Outcome, type Result } from "./results.js";
import { describeBaseline, describeGaps, describeResults, listGaps } from "./summary.js";
import { watch } from "./watch.js";

const formats = ["text", "json", "github", "sarif"] as const;

interface CheckOptions {
  readonly fix?: boolean;
  readonly json?: boolean;
  readonly format?: (typeof formats)[number];
  readonly strict?: boolean;
  readonly updateBaseline?: boolean;
  readonly verbose?: boolean;
  readonly watch?: boolean;
}

/** The results that count, and the sentences that sum up the run. */
interface Verdict {
  readonly results: readonly Result[];
  /** What any run says. */
  readonly found: string[];
  /** What the user should hear even beside JSON. */
  readonly remarks: string[];
}

function accept(outcome: Outcome, baselines: readonly Baseline[]): Verdict {
  // A clean package of a workspace needs no file.
  const isNeeded = (it: Baseline): boolean =>
    baselines.length === 1 || it.exists || it.resultsIn(outcome).length > 0;
  const remarks = baselines.filter(isNeeded).map((baseline) => {
    baseline.update(outcome);
    const count = counted(baseline.resultsIn(outcome).length, "report");
    return `Wrote ${count} to ${shown(baseline.path)}.`;
  });
  return {
    results: [],
    found: [],
    remarks: remarks.length ? remarks : ["Found nothing to write."],
  };
}

function judge(outcome: Outcome, baselines: readonly Baseline[], options: CheckOptions): Verdict {
  const tallies = baselines.filter((it) => it.exists).map((it) => it.tally(outcome));
  const known = new Set(tallies.flatMap((it) => it.known));
  const mended = tallies.reduce((sum, it) => sum + it.mended, 0);
  const results = outcome.results.filter((it) => !known.has(it));
  const hasBaseline = tallies.length > 0;
  const fileCount = outcome.homes.size;
  return {
    results,
    found: [describeResults(results, { fileCount, hasBaseline, offersFix: !options.fix })],
    remarks: hasBaseline ? [describeBaseline(known.size, mended)] : [],
  };
}

function jsonOf(results: readonly Result[]): object {
  return results.map(({ file, line, column, rule, message }) => {
    return { file, line, column, rule, message };
  });
}

/** Checks the files as they stand, prints the results, and gives the exit code. */
function runOnce(job: Job, rules: readonly RuleName[], options: CheckOptions): number {
  const { sources, terminal, workspace } = job;
  // A damaged baseline stops the run before it has changed anything.
  const homes = new Set(workspace.projects.map(({ home }) => home));
  const baselines = [...homes].map((folder) => new Baseline(folder, job, rules));
  const outcome = gather(job, rules, options.fix === true);
  sources.save();

  const verdict = options.updateBaseline ? accept : judge;
  const { results, found, remarks } = verdict(outcome, baselines, options);
  const gaps = { unchecked: outcome.unchecked, components: workspace.components() };
  const listing = options.verbose ? listGaps(gaps) : [];
  remarks.push(...describeGaps(gaps, options.verbose === true));

  const format = options.format ?? (options.json ? "json" : "text");
  if (format === "json" || format === "sarif") {
    const data = format === "json" ? jsonOf(results) : sarifOf(results, gaps.unchecked, rules);
    terminal.print(JSON.stringify(data, undefined, 2));
    for (const line of [...listing, remarks.join(" ")]) if (line) terminal.note(line);
  } else {
    for (const it of results) terminal.print(format === "github" ? annotationOf(it) : it.pretty);
    for (const line of listing) terminal.print(line);
    if (sources.changedCount > 0) terminal.print(`Fixed ${counted(sources.changedCount, "file")}.`);
    terminal.print([...found, ...remarks].join(" "));
  }
  return results.length > 0 ? 1 : 0;
}

function check(job: Job, rules: readonly RuleName[], options: CheckOptions): number {
  const exitCode = runOnce(job, rules, options);
  if (options.watch) watch(job, () => runOnce(job, rules, options));
  return exitCode;
}

function scan(job: Job, options: CheckOptions): number {
  if (job.workspace.lacksPackages) {
    job.terminal.note(
      "The project's packages are not installed, so their types are unknown and some writes may " +
        "be missed. Install them for a full scan.",
    );
  }
  return check(job, options.strict ? strictRules : scanRules, options);
}

function addOptions(command: Command): void {
  const format = new Option("--format <format>", "how to print the results (default: text)");
  const watching = new Option("-w, --watch", "run again after each change");
  command
    .option("--fix", "apply the fixes that are safe")
    .addOption(format.choices(formats).conflicts("json"))
    .option("--update-baseline", "accept today's reports, so that only new ones fail")
    .addOption(watching.conflicts(["fix", "updateBaseline"]))
    .option("--verbose", "list what was not fully checked, and why")
    .addHelpText("after", "\nExits with 0 if clean, 1 with reports, and 2 if it could not run.");
}

export function defineScan(define: Define): void {
  addOptions(
    define("scan", scan)
      .description("find likely mutation bugs, in code with or without marks")
      .option("--strict", "also report each changed argument that has no @mutates"),
  );
}

export function defineCheck(define: Define): void {
  const action = (job: Job, options: CheckOptions): number => check(job, recommendedRules, options);
  addOptions(define("check", action).description("report writes to const data, and other misuse"));
}
