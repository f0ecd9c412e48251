const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs `work` to its end however often Ctrl-C is pressed. If it was, the process then says how the
 * work ended, and dies of that signal, so that a shell script stops too.
 */
export function uninterrupted(work: () => void, messages: { done: string; failed: string }): void {
  let received: NodeJS.Signals | undefined;
  let message = messages.failed;
  const hold = (signal: NodeJS.Signals): void => void (received ??= signal);

  function release(): void {
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }

  function finish(): void {
    if (!received) return release();
    // A pipe may not have taken all the results yet.
    process.stdout.write("", () => process.stderr.write(`constguard: ${message}\n`, release));
  }

  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    work();
    message = messages.done;
  } finally {
    // Node hands over a signal only when it polls, which it does between any two immediates.
    setImmediate(() => setImmediate(finish));
  }
}
