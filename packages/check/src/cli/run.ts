import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { CannotRun } from "./cannot-run.js";
import { check, type CheckOptions } from "./check-command.js";
import { infer, type InferOptions } from "./infer-command.js";
import type { Terminal } from "./terminal.js";
import { openWorkspace, type Workspace } from "./workspace.js";

const COULD_NOT_RUN = 2;

type Options = CheckOptions & InferOptions & { readonly project?: string };

function parseAndRun(args: readonly string[], terminal: Terminal): number {
  let exitCode = 0;
  const program = new Command("constguard")
    .description("Checks const-correctness before the code runs.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.note(text.trimEnd()),
    });

  const command = (name: string, action: (it: Workspace, options: Options) => number): Command =>
    program
      .command(name)
      .argument("[files...]", "files or folders of the project (default: all of it)")
      .option("-p, --project <tsconfig>", "a tsconfig or its folder (default: the nearest)")
      .option("--json", "print the results as JSON")
      .action((files: string[], options: Options) => {
        exitCode = action(openWorkspace(files, options.project, terminal), options);
      });

  command("check", check)
    .description("report writes to const data, and other misuse")
    .option("--fix", "apply the fixes that are safe")
    .addHelpText("after", "\nExits with 0 if clean, 1 with reports, and 2 if it could not run.");
  command("infer", infer)
    .description("list the methods and getters that could be const")
    .option("--write", "add the decorators and their import");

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
    const text = error instanceof CannotRun ? error.message : ((error as Error).stack ?? error);
    terminal.note(`constguard: ${text}`);
    return COULD_NOT_RUN;
  }
}
