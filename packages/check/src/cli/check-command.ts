import type ts from "typescript";
import { applyEdits, combineFixes } from "../edits/apply.js";
import type { Report } from "../report.js";
import { shown } from "../workspace/paths.js";
import type { Define } from "./define.js";
import { counted, describeReport, placeOf, type Place } from "./format.js";
import type { Turn, Job } from "./job.js";
import { reportsIn } from "./reports.js";
import { requireToCompile } from "./verify.js";

interface CheckOptions {
  readonly fix?: boolean;
  readonly json?: boolean;
}

interface Checked {
  readonly program: ts.Program;
  readonly reports: ReadonlyMap<ts.SourceFile, readonly Report[]>;
}

/** A fix that collides with another waits for the next pass. ESLint stops at this many too. */
const MAX_PASSES = 10;

function checkAsItStands(job: Job, { program, files }: Turn): Checked {
  return { program, reports: reportsIn(job, program, files) };
}

/** Fixes in memory what can be fixed, and gives what is left. */
function checkAndFix(job: Job, turn: Turn): Checked {
  const { project, files } = turn;
  const kept = new Map<string, string>();
  let checked = checkAsItStands(job, turn);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    let isChanged = false;
    for (const [file, reports] of checked.reports) {
      const edits = combineFixes(reports.flatMap(({ fix }) => fix ?? []));
      if (edits.length === 0) continue;
      const reason = project.reasonToKeep(turn.program, turn.program.getSourceFile(file.fileName)!);
      if (reason) {
        kept.set(file.fileName, reason);
        continue;
      }
      job.sources.change(file.fileName, file.text, applyEdits(file.text, edits));
      isChanged = true;
    }
    if (!isChanged) break;
    checked = checkAsItStands(job, { ...turn, program: project.program() });
  }
  requireToCompile(job, files, { before: turn.program, after: checked.program });
  for (const [name, reason] of kept) job.terminal.note(`Did not fix ${shown(name)}: ${reason}.`);
  return checked;
}

interface Finding extends Place {
  readonly report: Report;
  readonly pretty: string;
}

function summary(findings: readonly Finding[], fileCount: number, options: CheckOptions): string {
  if (findings.length === 0) return `Found no errors in ${counted(fileCount, "file")}.`;
  const faulty = new Set(findings.map(({ file }) => file)).size;
  const fixable = options.fix ? 0 : findings.filter(({ report }) => report.fix).length;
  const offer = fixable > 0 ? ` --fix corrects ${fixable}.` : "";
  return `Found ${counted(findings.length, "error")} in ${counted(faulty, "file")}.${offer}`;
}

/** Runs `constguard check`, and gives its exit code. */
function check(job: Job, options: CheckOptions): number {
  const { ts, sources, terminal } = job;
  const findings: Finding[] = [];
  let fileCount = 0;
  for (const turn of job.turns()) {
    const { program, reports } = (options.fix ? checkAndFix : checkAsItStands)(job, turn);
    fileCount += reports.size;
    for (const [file, inFile] of reports) {
      for (const report of inFile) {
        const pretty = options.json ? "" : describeReport(ts, program, report, terminal);
        findings.push({ ...placeOf(file, report.start), report, pretty });
      }
    }
  }
  sources.save();

  findings.sort((a, b) => a.file.localeCompare(b.file, "en"));
  if (options.json) {
    const rows = findings.map(({ file, line, column, report: { rule, message } }) => {
      return { file, line, column, rule, message };
    });
    terminal.print(JSON.stringify(rows, undefined, 2));
  } else {
    for (const { pretty } of findings) terminal.print(pretty);
    if (sources.changedCount > 0) terminal.print(`Fixed ${counted(sources.changedCount, "file")}.`);
    terminal.print(summary(findings, fileCount, options));
  }
  return findings.length > 0 ? 1 : 0;
}

export function defineCheck(define: Define): void {
  define("check", check)
    .description("report writes to const data, and other misuse")
    .option("--fix", "apply the fixes that are safe")
    .addHelpText("after", "\nExits with 0 if clean, 1 with reports, and 2 if it could not run.");
}
