import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { defineCheck, defineScan } from "./check-command.js";
import type { Define } from "./define.js";
import { describeFailure } from "./format.js";
import { defineInfer } from "./infer-command.js";
import { openJob } from "./job.js";
import type { Terminal } from "./terminal.js";

const COULD_NOT_RUN = 2;

function parseAndRun(args: readonly string[], terminal: Terminal): number {
  let exitCode = 0;
  const program = new Command("constguard")
    .description("Finds mutation bugs and checks const-correctness, before the code runs.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.note(text.trimEnd()),
    });

  const define: Define = (name, action) =>
    program
      .command(name)
      .argument("[files...]", "files or folders of the project (default: all of it)")
      .option("-p, --project <tsconfig>", "a tsconfig or its folder (default: the nearest)")
      .option("--json", "print the results as JSON")
      .action((files: string[], options: Parameters<typeof action>[1] & { project?: string }) => {
        exitCode = action(
          openJob(files, { ...options, isScan: name === "scan" }, terminal),
          options,
        );
      });

  defineScan(define);
  defineCheck(define);
  defineInfer(define);

  program.parse(args, { from: "user" });
  return exitCode;
}

/** Runs the command with these arguments, and gives its exit code. */
export function run(args: readonly string[], terminal: Terminal): number {
  try {
    return parseAndRun(args, terminal);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : COULD_NOT_RUN;
    // Node would exit with 1 for a fault of our own, which means that there are reports.
    terminal.note(describeFailure(error));
    return COULD_NOT_RUN;
  }
}
