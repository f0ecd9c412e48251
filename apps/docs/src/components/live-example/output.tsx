import type { ReactNode, Ref } from "react";
import styles from "./styles.module.css";
import type { RunState } from "./use-run";

const idleTexts = {
  example: ["Expected output", "Press Run, or edit the code, to run it here."],
  link: ["Not run", "This code came from a link. Read it first: it runs only when you press Run."],
  draft: ["Not run", "Your edits were kept. Press Run to run them, or Reset to drop them."],
} as const;

/** Where the code came from that an editor shows before its first run. */
export type Provenance = keyof typeof idleTexts;

interface Props extends RunState {
  readonly ref: Ref<HTMLDivElement>;
  readonly provenance: Provenance;
}

function textsFor(props: Props): readonly [heading: string, hint?: string] {
  const { status, entries, mayPrintMore, provenance } = props;
  if (status === "idle") return idleTexts[provenance];
  if (status === "running") return ["Running…"];
  if (entries.length) return ["Output"];
  return ["Output", mayPrintMore ? "Nothing printed so far." : "It ran, and printed nothing."];
}

export function Output(props: Props): ReactNode {
  const { ref, status, entries } = props;
  const [heading, hint] = textsFor(props);
  return (
    <div ref={ref} role="log" aria-label="Output" aria-busy={status === "running"}>
      <p className={styles.heading}>{heading}</p>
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
