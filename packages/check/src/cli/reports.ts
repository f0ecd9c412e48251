import type ts from "typescript";
import { createChecker, recommendedRules, type Checker } from "../checker.js";
import type { Report, RuleName } from "../report.js";
import { shown } from "../workspace/paths.js";
import { silencerFor } from "./directives.js";
import type { Job } from "./job.js";

/** The reports that no comment silences, for each of `files` as `program` has it. */
export function reportsIn(
  { ts, terminal }: Job,
  program: ts.Program,
  files: readonly ts.SourceFile[],
  rules: readonly RuleName[] = recommendedRules,
  checker: Checker = createChecker(ts, program),
): Map<ts.SourceFile, Report[]> {
  const byFile = new Map<ts.SourceFile, Report[]>();
  for (const [index, { fileName }] of files.entries()) {
    terminal.progress(`Checking ${index + 1} of ${files.length}: ${shown(fileName)}`);
    const file = program.getSourceFile(fileName)!;
    const isSilenced = silencerFor(ts, file);
    const reports = checker
      .check(file, rules)
      .filter(({ rule, start }) => !isSilenced(rule, start));
    byFile.set(file, reports);
  }
  return byFile;
}
