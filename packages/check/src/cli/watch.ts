import { describeFailure } from "./format.js";
import type { Job } from "./job.js";

const SHORTEST_PAUSE_MS = 200;
/** Looking for changes takes at most one part in this many of an idle core's time. */
const IDLE_SHARE = 20;

/**
 * Calls `runOnce` after each change, until the process is ended. It polls what the last run read,
 * which works alike on every system, in containers and on network drives.
 */
export function watch(job: Job, runOnce: () => void): void {
  const { terminal } = job;
  const waiting = "Watching for changes.";

  function look(): void {
    const started = performance.now();
    let pause = SHORTEST_PAUSE_MS;
    try {
      const hasChanged = job.refresh();
      pause = Math.max(pause, (performance.now() - started) * IDLE_SHARE);
      if (hasChanged) {
        terminal.note("\nA file has changed.");
        runOnce();
        terminal.note(waiting);
      }
    } catch (error) {
      // A tsconfig is often broken while it is being edited.
      terminal.note(`${describeFailure(error)}\n${waiting}`);
    }
    setTimeout(look, pause);
  }

  terminal.note(waiting);
  setTimeout(look, SHORTEST_PAUSE_MS);
}
