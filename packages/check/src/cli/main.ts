#!/usr/bin/env node
import { run } from "./run.js";
import { Terminal } from "./terminal.js";

// A reader such as `head` may stop early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = run(process.argv.slice(2), new Terminal(process.stdout, process.stderr));
