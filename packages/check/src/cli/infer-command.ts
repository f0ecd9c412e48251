import { createChecker } from "../checker.js";
import { silencerFor } from "./directives.js";
import { counted, describePlace, placeOf, type Place } from "./format.js";
import { mark, verifyMarks } from "./marking.js";
import { shown } from "./paths.js";
import type { Turn, Workspace } from "./workspace.js";

export interface InferOptions {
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

function inferIn(workspace: Workspace, turn: Turn, options: InferOptions): Row[] {
  const { ts, terminal } = workspace;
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
    if (options.write && !obstacle) mark(workspace, file, inferences);
    return inferences.map((inference) => ({
      ...placeOf(file, inference.member.name.getStart()),
      name: inference.name,
      decorator: inference.decorator ?? null,
      cacheFields: inference.cacheFields,
      obstacle,
    }));
  });
  if (options.write) verifyMarks(workspace, turn);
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
export function infer(workspace: Workspace, options: InferOptions): number {
  const { sources, terminal } = workspace;
  const rows: Row[] = [];
  for (const turn of workspace.turns()) {
    for (const row of inferIn(workspace, turn, options)) rows.push(row);
  }
  sources.save();

  rows.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  const lines = [...rows.map(describeRow), summary(rows, sources.changedCount, options)];
  terminal.print(options.json ? JSON.stringify(rows, undefined, 2) : lines.join("\n"));
  return 0;
}
