import useBaseUrl from "@docusaurus/useBaseUrl";
import { useEffect, useRef, useState } from "react";
import type { CompileRequest } from "../../runner/messages";
import type { Entry } from "../../runner/program";
import { runInBrowser } from "../../runner/run-in-browser";

export interface RunState {
  readonly status: "idle" | "running" | "done";
  readonly entries: readonly Entry[];
  /** Whether a run that is done may yet print, because something that it asked for may yet come. */
  readonly mayPrintMore?: boolean;
}

export interface RunControl extends RunState {
  /** Ends the run in progress, and starts another after `delayMs`. */
  start(request: CompileRequest, delayMs?: number): void;
  clear(): void;
}

const idle: RunState = { status: "idle", entries: [] };

/** The latest run of one editor. */
export function useRun(): RunControl {
  const workersUrl = useBaseUrl("/workers/");
  const [state, setState] = useState(idle);
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  function start(request: CompileRequest, delayMs = 0): void {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    // The old output stays until there is a new one, so that typing does not make it flicker.
    setState(({ entries }) => ({ status: "running", entries }));
    let run: RunState = { status: "running", entries: [] };
    const update = (changes: Partial<RunState>): void => {
      run = { ...run, ...changes };
      if (!signal.aborted) setState(run);
    };
    const print = (entry: Entry): void => update({ entries: [...run.entries, entry] });
    const onIdle = (): void => update({ status: "done", mayPrintMore: true });
    setTimeout(async () => {
      if (!signal.aborted) await runInBrowser({ ...request, workersUrl, signal, print, onIdle });
      update({ status: "done", mayPrintMore: false });
    }, delayMs);
  }

  function clear(): void {
    current.current?.abort();
    setState(idle);
  }

  return { ...state, start, clear };
}
