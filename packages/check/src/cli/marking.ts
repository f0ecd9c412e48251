import type ts from "typescript";
import { applyEdits } from "../edits/apply.js";
import { decoratorEdit } from "../edits/decorators.js";
import { importsOf } from "../edits/imports.js";
import type { Inference, Report } from "../report.js";
import { isTooOld } from "../workspace/compiler.js";
import { shown } from "../workspace/paths.js";
import { describePlace, placeOf } from "./format.js";
import type { Turn, Job } from "./job.js";
import { reportsIn } from "./reports.js";
import { added, refusal, requireToCompile } from "./verify.js";

/** Adds the decorators, and their import, to the file in memory. */
export function mark(
  { ts, sources }: Job,
  file: ts.SourceFile,
  inferences: readonly Inference[],
): void {
  const { names, edits } = importsOf(
    ts,
    file,
    inferences.flatMap((it) => it.decorator ?? []),
  );
  const decorators = inferences.flatMap(({ member, decorator }) =>
    decorator ? decoratorEdit(ts, member, names.get(decorator)!) : [],
  );
  if (decorators.length === 0) return;
  sources.change(file.fileName, file.text, applyEdits(file.text, [...edits, ...decorators]));
}

function requireNoNewReports(job: Job, { project, program }: Turn, after: ts.Program): void {
  const files = project.filesOf(program);
  const allIn = (it: ts.Program): Report[] => [...reportsIn(job, it, files).values()].flat();
  const now = allIn(after);
  if (now.length === 0) return;
  const fresh = added(allIn(program), now, ({ fileName, rule }) => `${rule} ${fileName}`);
  if (fresh.length === 0) return;
  const details = fresh.map(({ fileName, start, message }) => {
    return `${describePlace(placeOf(after.getSourceFile(fileName)!, start))} - ${message}`;
  });
  throw refusal("the decorators would not work here.", details);
}

/** Throws unless the project will compile and run with what `mark` has added to it. */
export function verifyMarks(job: Job, turn: Turn): void {
  const { project, program, files } = turn;
  const { projectVersion, sources, terminal } = job;
  if (!files.some(({ fileName }) => sources.isChanged(fileName))) return;
  const { experimentalDecorators, noEmit, emitDeclarationOnly } = program.getCompilerOptions();
  if (!experimentalDecorators && projectVersion && isTooOld(projectVersion)) {
    const problem = `standard decorators need TypeScript 5.2, and this is ${projectVersion}.`;
    throw refusal(`${problem} Update it, or set "experimentalDecorators".`, []);
  }

  const after = project.program();
  requireToCompile(job, files, { before: program, after });
  requireNoNewReports(job, turn, after);

  if (!experimentalDecorators && (noEmit || emitDeclarationOnly)) {
    terminal.note(
      `tsc does not compile ${shown(project.config.path)}, so see that your build tool handles ` +
        'standard decorators. Vite does not: for it, set "experimentalDecorators".',
    );
  }
}
