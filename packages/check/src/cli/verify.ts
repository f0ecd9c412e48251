import type ts from "typescript";
import { importedBy } from "../edits/import-statements.js";
import { isReadonlyPackage } from "../edits/specifier.js";
import { isResolved } from "../source/imports.js";
import { CannotRun } from "../workspace/cannot-run.js";
import { describeDiagnostics } from "../workspace/diagnostics.js";
import { shown } from "../workspace/paths.js";
import type { Job } from "./job.js";

/** Those of `after` that are too many of their kind for `before`. Positions have moved, so do not count. */
export function added<T>(
  before: readonly T[],
  after: readonly T[],
  kindOf: (it: T) => string,
): T[] {
  const allowed = new Map<string, number>();
  for (const kind of before.map(kindOf)) allowed.set(kind, (allowed.get(kind) ?? 0) + 1);
  return after.filter((it) => {
    const left = allowed.get(kindOf(it)) ?? 0;
    allowed.set(kindOf(it), left - 1);
    return left <= 0;
  });
}

const SHOWN_ERRORS = 5;

export function refusal(problem: string, details: readonly string[]): CannotRun {
  const more = details.length > SHOWN_ERRORS ? [`and ${details.length - SHOWN_ERRORS} more`] : [];
  const lines = [`Nothing was changed: ${problem}`, ...details.slice(0, SHOWN_ERRORS), ...more];
  return new CannotRun(lines.join("\n"));
}

function requireInstalled({ ts }: Job, program: ts.Program, file: ts.SourceFile): void {
  for (const specifier of file.statements.flatMap((it) => importedBy(ts, it) ?? [])) {
    if (!isReadonlyPackage(specifier.text) || isResolved(program, specifier)) continue;
    const problem = `${shown(file.fileName)} would import "${specifier.text}", which it cannot find.`;
    const fix =
      'Install that package. If it is installed, check "moduleResolution" in tsconfig.json.';
    throw refusal(`${problem} ${fix}`, []);
  }
}

/** Throws unless the changed ones of `files` compile as well in `after` as they did in `before`. */
export function requireToCompile(
  job: Job,
  files: readonly ts.SourceFile[],
  { before, after }: { before: ts.Program; after: ts.Program },
): void {
  const { ts, sources, terminal } = job;
  const changed = files.filter(({ fileName }) => sources.isChanged(fileName));
  for (const { fileName } of changed) requireInstalled(job, after, after.getSourceFile(fileName)!);

  // An import makes a script into a module, whose names the other files no longer see.
  const affected = changed.every(ts.isExternalModule)
    ? changed
    : before.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const errorsIn = (program: ts.Program, fileName: string): ts.Diagnostic[] => {
    const file = program.getSourceFile(fileName);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  };
  const errors = affected.flatMap(({ fileName }, index) => {
    terminal.progress(`Compiling ${index + 1} of ${affected.length}: ${shown(fileName)}`);
    const now = errorsIn(after, fileName);
    return now.length ? added(errorsIn(before, fileName), now, ({ code }) => `${code}`) : [];
  });
  if (errors.length === 0) return;
  const details = errors.map((error) => describeDiagnostics(ts, [error]));
  throw refusal("the result would not compile.", details);
}
