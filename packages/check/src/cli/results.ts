// Runs the rules on each project, and keeps what is needed to print once its program is gone.
import type ts from "typescript";
import { applyEdits, combineFixes } from "../edits/apply.js";
import type { Located, Report, RuleName } from "../report.js";
import { shown } from "../workspace/paths.js";
import { fingerprintOf, type Fingerprint } from "./fingerprint.js";
import { describeReport, placeOf, type Place } from "./format.js";
import type { Job, Turn } from "./job.js";
import { reportsIn } from "./reports.js";
import { requireToCompile } from "./verify.js";

/** A message about a stretch of a file, in lines and columns. */
export interface Placed extends Place {
  readonly path: string;
  readonly end: Place;
  readonly message: string;
}

/** A report, ready for the baseline and for any format. */
export interface Result extends Placed {
  readonly rule: RuleName;
  readonly chain: readonly Placed[];
  readonly isFixable: boolean;
  readonly fingerprint: Fingerprint;
  /** With its lines of code, for a reader. */
  readonly pretty: string;
}

export interface Outcome {
  readonly results: readonly Result[];
  /** The functions that the analysis gave up on. */
  readonly unchecked: readonly Placed[];
  /** The path of each file that was checked, and the folder of its baseline. */
  readonly homes: ReadonlyMap<string, string>;
}

interface Checked {
  readonly program: ts.Program;
  readonly reports: ReadonlyMap<ts.SourceFile, readonly Report[]>;
}

/** A fix that collides with another waits for the next pass. ESLint stops at this many too. */
const MAX_PASSES = 10;

function checkAsItStands(job: Job, turn: Turn, rules: readonly RuleName[]): Checked {
  const { project, program, files } = turn;
  return { program, reports: reportsIn(job, program, files, rules, project.checkerFor(program)) };
}

/** Fixes in memory what can be fixed, and gives what is left. */
function checkAndFix(job: Job, turn: Turn, rules: readonly RuleName[]): Checked {
  const { project, files } = turn;
  const kept = new Map<string, string>();
  let checked = checkAsItStands(job, turn, rules);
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
    checked = checkAsItStands(job, { ...turn, program: project.program() }, rules);
  }
  requireToCompile(job, files, { before: turn.program, after: checked.program });
  for (const [name, reason] of kept) job.terminal.note(`Did not fix ${shown(name)}: ${reason}.`);
  return checked;
}

function placed(program: ts.Program, { fileName, start, end, message }: Located): Placed {
  const file = program.getSourceFile(fileName)!;
  return { ...placeOf(file, start), path: fileName, end: placeOf(file, end), message };
}

const byFile = (one: Place, other: Place): number => one.file.localeCompare(other.file, "en");

export function gather(job: Job, rules: readonly RuleName[], fixes: boolean): Outcome {
  const results: Result[] = [];
  const unchecked: Placed[] = [];
  const homes = new Map<string, string>();
  for (const turn of job.turns()) {
    const { program, reports } = (fixes ? checkAndFix : checkAsItStands)(job, turn, rules);
    const checker = turn.project.checkerFor(program);
    for (const [file, inFile] of reports) {
      homes.set(file.fileName, turn.project.home);
      for (const it of checker.unchecked(file)) unchecked.push(placed(program, it));
      for (const report of inFile) {
        results.push({
          ...placed(program, report),
          rule: report.rule,
          chain: report.chain.map((step) => placed(program, step)),
          isFixable: report.fix !== undefined,
          fingerprint: fingerprintOf(job.ts, file, report),
          pretty: describeReport(job.ts, program, report, job.terminal),
        });
      }
    }
  }
  return { results: results.sort(byFile), unchecked: unchecked.sort(byFile), homes };
}
