import useBaseUrl from "@docusaurus/useBaseUrl";
import { useEffect, useRef, useState } from "react";
import type { CompileRequest } from "../../runner/messages";
import { unchecked, type Verdict } from "../../runner/verdict";
import { askCompiler } from "../../runner/workers";

export interface CheckState {
  /** While "checking", the verdict is the last one, so that typing does not make it flicker. */
  readonly status: "idle" | "checking" | "done";
  readonly verdict: Verdict;
}

export interface CheckControl extends CheckState {
  /** Drops the check in progress, and starts another after `delayMs`. */
  start(request: CompileRequest, delayMs?: number): void;
}

const NOT_LOADED =
  "Could not load the checker, or it did not answer. Check your connection, and press Run.";

/** The latest check of one editor. Nothing is loaded before the first `start`. */
export function useCheck(initial: Verdict): CheckControl {
  const workersUrl = useBaseUrl("/workers/");
  const [state, setState] = useState<CheckState>({ status: "idle", verdict: initial });
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  function start(request: CompileRequest, delayMs = 0): void {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    setState(({ verdict }) => ({ status: "checking", verdict }));
    setTimeout(async () => {
      if (signal.aborted) return;
      const answer = await askCompiler("check", request, workersUrl);
      if (signal.aborted) return;
      setState({ status: "done", verdict: answer ?? unchecked(request.source, NOT_LOADED) });
    }, delayMs);
  }

  return { ...state, start };
}
