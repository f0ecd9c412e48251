import type { CompileRequest, RunnerMessage } from "./messages";
import type { Entry, Program } from "./program";
import { ask, askCompiler } from "./workers";

const MAX_BUSY_SECONDS = 3;
const MAX_SECONDS = 10;

export interface Run extends CompileRequest {
  /** The folder that holds the workers' scripts. */
  readonly workersUrl: string;
  /** Ends the run. Nothing is printed afterwards. */
  readonly signal: AbortSignal;
  readonly print: (entry: Entry) => void;
}

const notice = (text: string): Entry => ({ kind: "notice", text });
const notLoaded = notice("Could not load the compiler. Check your connection, and run it again.");

function execute(program: Program, { workersUrl, signal, print }: Run): Promise<void> {
  return new Promise((resolve) => {
    const runner = new Worker(`${workersUrl}runner.js`);
    let busyTimer: number | undefined;
    let totalTimer: number | undefined;

    const stop = (reason?: Entry): void => {
      runner.terminate();
      port.onmessage = runner.onerror = signal.onabort = null;
      port.close();
      [busyTimer, totalTimer].forEach((timer) => clearTimeout(timer));
      if (reason) print(reason);
      resolve();
    };
    const stopAfter = (seconds: number, why: string): number =>
      window.setTimeout(() => stop(notice(`Stopped after ${seconds} s. ${why}`)), seconds * 1000);

    const port = ask<RunnerMessage>(runner, program, (message) => {
      if (message === "finished") return stop();
      if (message === "flooded") return stop(notice("Stopped, because it printed too much."));
      if (message !== "alive") return print(message);
      clearTimeout(busyTimer);
      busyTimer = stopAfter(MAX_BUSY_SECONDS, "Is there an endless loop?");
      totalTimer ??= stopAfter(MAX_SECONDS, "A timer or a promise was still pending.");
    });
    runner.onerror = () => stop(notLoaded);
    signal.onabort = () => stop();
  });
}

/** Compiles and runs a program off the page's thread. It resolves when the program has ended. */
export async function runInBrowser(run: Run): Promise<void> {
  const compilation = await askCompiler("compile", run, run.workersUrl);
  if (run.signal.aborted) return;
  if (!compilation) run.print(notLoaded);
  else if ("problems" in compilation) compilation.problems.forEach((problem) => run.print(problem));
  else await execute(compilation.program, run);
}
