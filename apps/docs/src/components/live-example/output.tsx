import type { ReactNode } from "react";
import styles from "./styles.module.css";
import type { RunState } from "./use-run";

interface Props extends RunState {
  readonly isFromLink: boolean;
}

function hintFor({ status, entries, isFromLink }: Props): string | undefined {
  if (status === "done") return entries.length ? undefined : "It ran, and printed nothing.";
  if (status === "running") return;
  return isFromLink
    ? "This code came from a link. Read it first: it runs only when you press Run."
    : "Press Run, or edit the code, to run it here.";
}

const headings = { idle: "Expected output", running: "Running…", done: "Output" };

export function Output(props: Props): ReactNode {
  const { status, entries, isFromLink } = props;
  const hint = hintFor(props);
  return (
    <div role="log" aria-label="Output" aria-busy={status === "running"}>
      <p className={styles.heading}>
        {status === "idle" && isFromLink ? "Not run" : headings[status]}
      </p>
      {entries.map(({ kind, text, line }, at) => (
        <div key={at} className={styles.entry} data-kind={kind} data-line={line}>
          {line && <span className={styles.line}>Line {line}</span>}
          <samp>{text}</samp>
        </div>
      ))}
      {hint && <p className={styles.hint}>{hint}</p>}
    </div>
  );
}
