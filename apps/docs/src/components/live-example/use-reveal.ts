import { useEffect, useRef, useState, type RefObject } from "react";
import type { CheckState } from "./use-check";
import type { RunState } from "./use-run";

export interface Reveal {
  /** For the element that holds the output. */
  readonly ref: RefObject<HTMLDivElement | null>;
  /** Run turns it on. An edit turns it off, so that the page does not move under the cursor. */
  setIsOn(isOn: boolean): void;
}

/** Scrolls the end of the output into view, when a run starts and when it has its outcome. */
export function useReveal(run: RunState, check: CheckState): Reveal {
  const ref = useRef<HTMLDivElement>(null);
  const [isOn, setIsOn] = useState(false);
  const outcome = run.status === "done" ? run.entries : undefined;
  // The checker's reports stand above the output, and move it when they arrive.
  useEffect(() => {
    if (!isOn) return;
    const { firstElementChild, lastElementChild } = ref.current!;
    firstElementChild!.scrollIntoView({ block: "nearest" });
    if (outcome) lastElementChild!.scrollIntoView({ block: "nearest" });
  }, [isOn, outcome, check.status]);
  return { ref, setIsOn };
}
