import type { Compilation } from "./compile";
import type { CompileRequest, CompilerJob } from "./messages";
import type { Verdict } from "./verdict";

/** Sends a request to a worker, with a port for the answers. */
export function ask<T>(
  worker: Worker,
  request: unknown,
  onAnswer: (answer: T) => void,
): MessagePort {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<T>) => onAnswer(data);
  worker.postMessage(request, [port2]);
  return port1;
}

interface Answers {
  compile: Compilation;
  check: Verdict;
}

/** How long a worker may take to load and give an answer. */
export const MAX_ANSWER_SECONDS = 30;

interface Compiler {
  readonly worker: Worker;
  /** Aborted once the worker has failed, which ends every question that it has not answered. */
  readonly life: AbortController;
}

let sharedCompiler: Compiler | undefined;

function startCompiler(workersUrl: string): Compiler {
  const worker = new Worker(`${workersUrl}compiler.js`);
  const life = new AbortController();
  worker.addEventListener("error", () => life.abort());
  life.signal.addEventListener("abort", () => {
    worker.terminate();
    sharedCompiler = undefined;
  });
  return { worker, life };
}

/**
 * Asks the worker that holds TypeScript, and starts it if this is the first question. The answer is
 * `undefined` if it could not be loaded, or has stalled. The next question starts another.
 */
export function askCompiler<Job extends CompilerJob>(
  job: Job,
  { source, dialect }: CompileRequest,
  workersUrl: string,
): Promise<Answers[Job] | undefined> {
  const { worker, life } = (sharedCompiler ??= startCompiler(workersUrl));
  return new Promise((resolve) => {
    const settle = (answer: Answers[Job] | undefined): void => {
      life.signal.removeEventListener("abort", fail);
      clearTimeout(timer);
      port.close();
      resolve(answer);
    };
    const fail = (): void => settle(undefined);
    life.signal.addEventListener("abort", fail);
    const timer = setTimeout(() => life.abort(), MAX_ANSWER_SECONDS * 1000);
    const port = ask(worker, { job, source, dialect }, settle);
  });
}
