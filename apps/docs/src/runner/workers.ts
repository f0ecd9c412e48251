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

let sharedCompiler: Worker | undefined;

/**
 * Asks the worker that holds TypeScript, and starts it if this is the first question.
 * The answer is `undefined` if it could not be loaded. The next question tries again.
 */
export function askCompiler<Job extends CompilerJob>(
  job: Job,
  { source, dialect }: CompileRequest,
  workersUrl: string,
): Promise<Answers[Job] | undefined> {
  const compiler = (sharedCompiler ??= new Worker(`${workersUrl}compiler.js`));
  return new Promise((resolve) => {
    const settle = (answer: Answers[Job] | undefined): void => {
      compiler.removeEventListener("error", fail);
      port.close();
      resolve(answer);
    };
    const fail = (): void => {
      sharedCompiler = undefined;
      settle(undefined);
    };
    compiler.addEventListener("error", fail);
    const port = ask(compiler, { job, source, dialect }, settle);
  });
}
