import type { Command } from "commander";
import type { Job } from "./job.js";

/**
 * Adds a command with the arguments that all of them take: files, `--project` and `--json`. The
 * action gives the exit code.
 */
export type Define = <Options>(
  name: string,
  action: (job: Job, options: Options) => number,
) => Command;
