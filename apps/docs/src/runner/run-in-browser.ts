import type { CompileRequest, RunnerMessage } from "./messages";
import type { Entry, Program } from "./program";
import { ask, askCompiler, MAX_ANSWER_SECONDS } from "./workers";

const MAX_BUSY_SECONDS = 3;
const MAX_SECONDS = 10;

export interface Run extends CompileRequest {
  /** The folder that holds the workers' scripts. */
  readonly workersUrl: string;
  /** Ends the run. Nothing is printed afterwards. */
  readonly signal: AbortSignal;
  readonly print: (entry: Entry) => void;
  /**
   * Called when the program has nothing left to do that the runner can see. It may still wait for
   * the browser, as for a `fetch` or a message, so it is left to run and print until its time is up.
   */
  readonly onIdle: () => void;
}

const notice = (text: string): Entry => ({ kind: "notice", text });
const notLoaded = notice(
  "Could not load the compiler, or it did not answer. Check your connection, and run it again.",
);

function execute(program: Program, { workersUrl, signal, print, onIdle }: Run): Promise<void> {
  return new Promise((resolve) => {
    const runner = new Worker(`${workersUrl}runner.js`);
    let silenceTimer = window.setTimeout(() => stop(notLoaded), MAX_ANSWER_SECONDS * 1000);
    let totalTimer: number | undefined;
    let isIdle = false;

    const stop = (reason?: Entry): void => {
      runner.terminate();
      port.onmessage = runner.onerror = signal.onabort = null;
      port.close();
      [silenceTimer, totalTimer].forEach((timer) => clearTimeout(timer));
      if (reason) print(reason);
      resolve();
    };
    const stopAfter = (seconds: number, why: () => string | undefined): number =>
      window.setTimeout(() => {
        const reason = why();
        stop(reason ? notice(`Stopped after ${seconds} s. ${reason}`) : undefined);
      }, seconds * 1000);

    const port = ask<RunnerMessage>(runner, program, (message) => {
      if (typeof message === "object") return print(message);
      if (message === "flooded") return stop(notice("Stopped, because it printed too much."));
      if (message === "idle" && !isIdle) onIdle();
      isIdle = message === "idle";
      clearTimeout(silenceTimer);
      silenceTimer = stopAfter(MAX_BUSY_SECONDS, () => "Is there an endless loop?");
      totalTimer ??= stopAfter(MAX_SECONDS, () =>
        isIdle ? undefined : "A timer or a promise was still pending.",
      );
    });
    runner.onerror = () => stop(notLoaded);
    signal.onabort = () => stop();
  });
}

/** Compiles and runs a program off the page's thread. It resolves when it can print no more. */
export async function runInBrowser(run: Run): Promise<void> {
  const compilation = await askCompiler("compile", run, run.workersUrl);
  if (run.signal.aborted) return;
  if (!compilation) run.print(notLoaded);
  else if ("problems" in compilation) compilation.problems.forEach((problem) => run.print(problem));
  else await execute(compilation.program, run);
}
