import type { Fix } from "@constguard/check";
import type { ReactNode } from "react";
import { describeStep } from "../../runner/verdict";
import styles from "./styles.module.css";
import type { CheckState } from "./use-check";

interface Props extends CheckState {
  readonly onFix: (fix: Fix) => void;
}

/** The checker's reports in words, for a screen reader, a keyboard or a finger, which cannot hover. */
export function Reports({ status, verdict, onFix }: Props): ReactNode {
  const { findings, whyUnchecked } = verdict;
  const isChecking = status === "checking";
  return (
    <>
      {/* Outside the live region, or each keystroke would have the reports read out again. */}
      <p className={styles.heading}>{isChecking ? "Checking…" : "Checker, before it runs"}</p>
      <div role="status" aria-label="Checker" aria-busy={isChecking}>
        {findings.map(({ line, rule, message, chain, fixes }, at) => (
          <div key={at} className={styles.report} data-rule={rule} data-line={line}>
            <span className={styles.line}>
              Line {line} <span className={styles.rule}>{rule}</span>
            </span>
            <samp>{[message, ...chain.map(describeStep)].join("\n")}</samp>
            <div className={styles.fixes}>
              {fixes.map((fix, at) => (
                <button key={at} type="button" disabled={isChecking} onClick={() => onFix(fix)}>
                  {fix.description}
                </button>
              ))}
            </div>
          </div>
        ))}
        {findings.length === 0 && <p className={styles.quiet}>{whyUnchecked ?? "No reports."}</p>}
      </div>
    </>
  );
}
