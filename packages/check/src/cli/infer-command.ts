import { Analysis } from "../analysis/analysis.js";
import { openContext } from "../contracts/book.js";
import { decoratorVerdicts } from "../infer/decorators.js";
import { tagVerdicts } from "../infer/tags.js";
import { because, passedOver, type Verdict } from "../infer/verdict.js";
import { shown } from "../workspace/paths.js";
import type { Define } from "./define.js";
import { silencerFor } from "./directives.js";
import { counted } from "./format.js";
import { asJson, countOf, describeRows, describeTable, rowOf, type Row } from "./infer-output.js";
import type { Turn, Job } from "./job.js";
import { mark, verifyDecorators, verifyTags } from "./marking.js";
import { refusal } from "./verify.js";

interface InferOptions {
  readonly tags?: boolean;
  readonly write?: boolean;
  readonly explain?: boolean;
  readonly json?: boolean;
}

const ERASABLE =
  '"erasableSyntaxOnly" is set, and a decorator cannot be erased. ' +
  "Use `constguard infer --tags`, which adds only comments.";

function inferIn(job: Job, turn: Turn, options: InferOptions): Row[] {
  const { ts, terminal } = job;
  const { project, program, files } = turn;
  if (!options.tags && program.getCompilerOptions().erasableSyntaxOnly) {
    if (options.write) throw refusal(`in ${shown(project.config.path)}, ${ERASABLE}`, []);
    terminal.note(`In ${shown(project.config.path)}, ${ERASABLE}`);
  }
  const analysis = new Analysis(openContext(ts, program));
  const verdictsOn = options.tags ? tagVerdicts : decoratorVerdicts;

  const rows = files.flatMap((file, index) => {
    terminal.progress(`Inferring ${index + 1} of ${files.length}: ${shown(file.fileName)}`);
    const isSilenced = silencerFor(ts, file);
    const verdicts = verdictsOn(analysis, file).map((verdict): Verdict => {
      const { outcome, anchor } = verdict;
      const isLeft =
        outcome.kind !== "marked" && isSilenced("prefer-const-method", anchor.getStart());
      return isLeft ? { ...verdict, outcome: passedOver(because("silenced", anchor)) } : verdict;
    });
    if (verdicts.length === 0) return [];
    const obstacle = project.reasonToKeep(program, file);
    if (options.write && !obstacle) mark(job, file, verdicts);
    return verdicts.map((verdict) => rowOf(verdict, obstacle));
  });
  if (options.write) (options.tags ? verifyTags : verifyDecorators)(job, turn);
  return rows;
}

function summary(rows: readonly Row[], changedCount: number, options: InferOptions): string {
  const count = countOf(rows, "markable");
  const members = counted(count, "member");
  if (count === 0) return "Found no member to mark.";
  if (options.write) return `Marked ${members} in ${counted(changedCount, "file")}.`;
  return `Found ${members} to mark. --write adds the ${options.tags ? "tags" : "decorators"}.`;
}

/** Runs `constguard infer`, and gives its exit code. */
function infer(job: Job, options: InferOptions): number {
  const { sources, terminal } = job;
  const explains = options.explain === true;
  const rows: Row[] = [];
  for (const turn of job.turns()) {
    for (const row of inferIn(job, turn, options)) rows.push(row);
  }
  sources.save();

  rows.sort(
    ({ listed: a }, { listed: b }) => a.file.localeCompare(b.file, "en") || a.line - b.line,
  );
  const lines = (): string[] => [
    ...describeRows(rows, explains),
    summary(rows, sources.changedCount, options),
    ...describeTable(rows, explains),
  ];
  terminal.print(options.json ? asJson(rows, explains) : lines().join("\n"));
  return 0;
}

export function defineInfer(define: Define): void {
  define("infer", infer)
    .description("list the methods, getters and functions that could be const")
    .option("--tags", "mark with /** @const */ comments, not with decorators")
    .option("--write", "add the marks to the files")
    .option("--explain", "say why each of the others is passed over");
}
