import { createChecker } from "../checker.js";
import { shown } from "../workspace/paths.js";
import type { Define } from "./define.js";
import { silencerFor } from "./directives.js";
import { counted, describePlace, placeOf, type Place } from "./format.js";
import type { Turn, Job } from "./job.js";
import { mark, verifyMarks } from "./marking.js";

interface InferOptions {
  readonly write?: boolean;
  readonly json?: boolean;
}

/** One line of the output, and one element of `--json`. */
interface Row extends Place {
  readonly name: string;
  readonly decorator: string | null;
  readonly cacheFields: readonly string[];
  /** Why `--write` must not change the member's file. */
  readonly obstacle?: string;
}

function inferIn(job: Job, turn: Turn, options: InferOptions): Row[] {
  const { ts, terminal } = job;
  const { project, program, files } = turn;
  const checker = createChecker(ts, program);

  const rows = files.flatMap((file, index) => {
    terminal.progress(`Inferring ${index + 1} of ${files.length}: ${shown(file.fileName)}`);
    const isSilenced = silencerFor(ts, file);
    const inferences = checker
      .infer(file)
      .filter(({ member }) => !isSilenced("prefer-const-method", member.name.getStart()));
    if (inferences.length === 0) return [];
    const obstacle = project.reasonToKeep(program, file);
    if (options.write && !obstacle) mark(job, file, inferences);
    return inferences.map((inference) => ({
      ...placeOf(file, inference.member.name.getStart()),
      name: inference.name,
      decorator: inference.decorator ?? null,
      cacheFields: inference.cacheFields,
      obstacle,
    }));
  });
  if (options.write) verifyMarks(job, turn);
  return rows;
}

function describeRow(row: Row): string {
  const { name, decorator, cacheFields, obstacle } = row;
  const verdict = decorator
    ? `can be @${decorator}${obstacle ? `, but is left alone: ${obstacle}` : ""}`
    : `could be const with @mutable on ${cacheFields.join(", ")}`;
  return `${describePlace(row)} - ${name} ${verdict}`;
}

function summary(rows: readonly Row[], changedCount: number, options: InferOptions): string {
  const count = rows.filter(({ decorator, obstacle }) => decorator && !obstacle).length;
  const members = counted(count, "member");
  if (count === 0) return "Found no member to mark.";
  if (options.write) return `Marked ${members} in ${counted(changedCount, "file")}.`;
  return `Found ${members} to mark. --write adds the decorators.`;
}

/** Runs `constguard infer`, and gives its exit code. */
function infer(job: Job, options: InferOptions): number {
  const { sources, terminal } = job;
  const rows: Row[] = [];
  for (const turn of job.turns()) {
    for (const row of inferIn(job, turn, options)) rows.push(row);
  }
  sources.save();

  rows.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  const lines = [...rows.map(describeRow), summary(rows, sources.changedCount, options)];
  terminal.print(options.json ? JSON.stringify(rows, undefined, 2) : lines.join("\n"));
  return 0;
}

export function defineInfer(define: Define): void {
  define("infer", infer)
    .description("list the methods and getters that could be const")
    .option("--write", "add the decorators and their import");
}
