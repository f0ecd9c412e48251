import type { Fix } from "@constguard/check";
import type { ReactNode } from "react";
import { splitAtCode, textOf } from "../../runner/verdict";
import styles from "./styles.module.css";
import type { CheckState } from "./use-check";

interface Props extends CheckState {
  readonly onFix: (fix: Fix) => void;
}

const withCode = (message: string): ReactNode =>
  splitAtCode(message).map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part));

/** The checker's reports in words, for a screen reader, a keyboard or a finger, which cannot hover. */
export function Reports({ status, verdict, onFix }: Props): ReactNode {
  const { findings, whyUnchecked } = verdict;
  const isChecking = status === "checking";
  const note = whyUnchecked ?? (findings.length === 0 && "No reports.");
  return (
    <>
      {/* Outside the live region, or each keystroke would have the reports read out again. */}
      <p className={styles.heading}>{isChecking ? "Checking…" : "Checker, before it runs"}</p>
      <div role="status" aria-label="Checker" aria-busy={isChecking}>
        {findings.map((finding, at) => (
          <div key={at} className={styles.report} data-rule={finding.rule} data-line={finding.line}>
            <span className={styles.line}>
              Line {finding.line} <span className={styles.rule}>{finding.rule}</span>
            </span>
            <samp>{withCode(textOf(finding))}</samp>
            <div className={styles.fixes}>
              {finding.fixes.map((fix, at) => (
                <button key={at} type="button" disabled={isChecking} onClick={() => onFix(fix)}>
                  {withCode(fix.description)}
                </button>
              ))}
            </div>
          </div>
        ))}
        {note && <p className={styles.quiet}>{withCode(note)}</p>}
      </div>
    </>
  );
}

/** What TypeScript itself objects to. It takes no room while there is nothing. */
export function TypeErrors({ verdict: { typeErrors } }: Pick<CheckState, "verdict">): ReactNode {
  return (
    <div role="status" aria-label="TypeScript" className={styles.typeErrors}>
      {typeErrors.length > 0 && <p className={styles.heading}>TypeScript</p>}
      {typeErrors.map(({ line, message }, at) => (
        <div key={at} className={styles.report} data-line={line}>
          <span className={styles.line}>Line {line}</span>
          <samp>{message}</samp>
        </div>
      ))}
    </div>
  );
}
