import useIsBrowser from "@docusaurus/useIsBrowser";
import { lazy, Suspense, useRef, useState, type ReactNode } from "react";
import type { Dialect } from "../../runner/dialect";
import type { CheckedExample } from "../../runner/example-file";
import type { CompileRequest } from "../../runner/messages";
import { unchecked, type Verdict } from "../../runner/verdict";
import { DialectSwitch } from "./dialect-switch";
import type { EditorHandle } from "./editor";
import { Output } from "./output";
import { Reports } from "./reports";
import styles from "./styles.module.css";
import { useCheck } from "./use-check";
import { useRun } from "./use-run";

const Editor = lazy(() => import("./editor"));

const CHECK_PAUSE_MS = 300;
const RUN_PAUSE_MS = 600;

interface Props {
  readonly example: CheckedExample;
  readonly initialDialect?: Dialect;
  /** Such code waits for Run. Neither an edit nor a change of dialect starts it. */
  readonly isFromLink?: boolean;
  readonly isFullSize?: boolean;
  /** The last control in the toolbar. */
  readonly action: (current: CompileRequest) => ReactNode;
}

function firstVerdict({ example: { source, findings }, isFromLink }: Props): Verdict {
  return isFromLink
    ? unchecked(source, "Edit the code, or press Run, to check it.")
    : { source, findings };
}

/** An editor, with its controls, the checker's reports and its output. */
export function Workbench(props: Props): ReactNode {
  const { example, initialDialect = "standard", isFromLink = false, isFullSize, action } = props;
  const [current, setCurrent] = useState({ source: example.source, dialect: initialDialect });
  const [resets, setResets] = useState(0);
  const run = useRun();
  const check = useCheck(firstVerdict(props));
  const editor = useRef<EditorHandle>(null);
  const isBrowser = useIsBrowser();
  const entries = run.status === "idle" ? example.expected : run.entries;

  const runsOnChange = !isFromLink || run.status !== "idle";

  function edit(source: string): void {
    const next = { ...current, source };
    setCurrent(next);
    check.start(next, CHECK_PAUSE_MS);
    if (runsOnChange) run.start(next, RUN_PAUSE_MS);
  }

  function switchTo(dialect: Dialect): void {
    const next = { ...current, dialect };
    setCurrent(next);
    if (runsOnChange) run.start(next);
    check.start(next);
  }

  function runNow(): void {
    run.start(current);
    check.start(current);
  }

  function reset(): void {
    const next = { ...current, source: example.source };
    setCurrent(next);
    setResets(resets + 1);
    run.clear();
    if (check.status !== "idle") check.start(next);
  }

  const plainCode = (
    <pre className={styles.plainCode} tabIndex={0}>
      {example.source}
    </pre>
  );
  return (
    <figure
      aria-label="Live example"
      className={`${styles.workbench} ${isFullSize ? styles.fullSize : ""}`}
      data-status={run.status}
    >
      <div className={styles.toolbar}>
        <button type="button" className={styles.run} title="Ctrl+Enter or ⌘Enter" onClick={runNow}>
          Run
        </button>
        <button type="button" onClick={reset}>
          Reset
        </button>
        <DialectSwitch value={current.dialect} onChange={switchTo} />
        <div className={styles.action}>{action(current)}</div>
      </div>
      <div className={styles.panes}>
        <Suspense fallback={plainCode}>
          {isBrowser ? (
            <Editor
              ref={editor}
              initialSource={example.source}
              resets={resets}
              entries={entries}
              verdict={check.verdict}
              onEdit={edit}
              onRun={runNow}
            />
          ) : (
            plainCode
          )}
        </Suspense>
        <div className={styles.output}>
          <div role="group" aria-label="Results" tabIndex={0}>
            <Reports
              status={check.status}
              verdict={check.verdict}
              onFix={(fix) => editor.current?.apply(fix)}
            />
            <Output status={run.status} entries={entries} isFromLink={isFromLink} />
          </div>
        </div>
      </div>
    </figure>
  );
}
