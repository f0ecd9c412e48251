import type ts from "typescript";
import { applyEdits } from "../edits/apply.js";
import { decoratorEdit } from "../edits/decorators.js";
import { importsOf } from "../edits/imports.js";
import { tagEdit } from "../edits/tags.js";
import type { Method } from "../infer/members.js";
import type { Verdict } from "../infer/verdict.js";
import type { Report, TextEdit, TypeScript } from "../report.js";
import { isTooOld } from "../workspace/compiler.js";
import { shown } from "../workspace/paths.js";
import { describePlace, placeOf } from "./format.js";
import type { Turn, Job } from "./job.js";
import { reportsIn } from "./reports.js";
import { added, refusal, requireToCompile } from "./verify.js";

function decoratorEdits(
  ts: TypeScript,
  file: ts.SourceFile,
  verdicts: readonly Verdict[],
): TextEdit[] {
  const wanted = verdicts.flatMap(({ member, outcome }) =>
    outcome.kind === "decorator" ? { member, name: outcome.decorator } : [],
  );
  if (wanted.length === 0) return [];
  const { names, edits } = importsOf(
    ts,
    file,
    wanted.map(({ name }) => name),
  );
  return [
    ...edits,
    ...wanted.map(({ member, name }) => decoratorEdit(ts, member as Method, names.get(name)!)),
  ];
}

/** Adds the tags, or the decorators and their import, to the file in memory. */
export function mark(
  { ts, sources }: Job,
  file: ts.SourceFile,
  verdicts: readonly Verdict[],
): void {
  const tags = verdicts
    .flatMap(({ outcome }) => (outcome.kind === "tag" ? outcome.holders : []))
    .map((holder) => tagEdit(ts, holder, "@const"));
  const edits = [...tags, ...decoratorEdits(ts, file, verdicts)];
  if (edits.length > 0) sources.change(file.fileName, file.text, applyEdits(file.text, edits));
}

function requireNoNewReports(
  job: Job,
  { project, program }: Turn,
  after: ts.Program,
  problem: string,
): void {
  const files = project.filesOf(program);
  const allIn = (it: ts.Program): Report[] => [...reportsIn(job, it, files).values()].flat();
  const now = allIn(after);
  if (now.length === 0) return;
  const fresh = added(allIn(program), now, ({ fileName, rule }) => `${rule} ${fileName}`);
  if (fresh.length === 0) return;
  const details = fresh.map(({ fileName, start, message }) => {
    return `${describePlace(placeOf(after.getSourceFile(fileName)!, start))} - ${message}`;
  });
  throw refusal(problem, details);
}

/** Throws if `check` would report one of the tags that `mark` has added. */
export function verifyTags(job: Job, turn: Turn): void {
  if (!turn.files.some(({ fileName }) => job.sources.isChanged(fileName))) return;
  const problem =
    "check would report these lines afterwards. To have a function left alone, put " +
    '"// constguard-ignore prefer-const-method" above it.';
  requireNoNewReports(job, turn, turn.project.program(), problem);
}

/** Throws unless the project will compile and run with the decorators that `mark` has added. */
export function verifyDecorators(job: Job, turn: Turn): void {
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
  requireNoNewReports(job, turn, after, "the decorators would not work here.");

  if (!experimentalDecorators && (noEmit || emitDeclarationOnly)) {
    terminal.note(
      `tsc does not compile ${shown(project.config.path)}, so see that your build tool handles ` +
        'standard decorators. Vite does not: for it, set "experimentalDecorators".',
    );
  }
}
