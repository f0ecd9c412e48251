import useIsBrowser from "@docusaurus/useIsBrowser";
import { lazy, Suspense, useState, type ReactNode } from "react";
import type { Dialect } from "../../runner/dialect";
import type { Example } from "../../runner/example-file";
import type { CompileRequest } from "../../runner/messages";
import { DialectSwitch } from "./dialect-switch";
import { Output } from "./output";
import styles from "./styles.module.css";
import { useRun } from "./use-run";

const Editor = lazy(() => import("./editor"));

const TYPING_PAUSE_MS = 600;

interface Props {
  readonly example: Example;
  readonly initialDialect?: Dialect;
  /** Such code waits for Run. Neither an edit nor a change of dialect starts it. */
  readonly isFromLink?: boolean;
  readonly isFullSize?: boolean;
  /** The last control in the toolbar. */
  readonly action: (current: CompileRequest) => ReactNode;
}

/** An editor, with its controls and its output. */
export function Workbench(props: Props): ReactNode {
  const { example, initialDialect = "standard", isFromLink = false, isFullSize, action } = props;
  const [current, setCurrent] = useState({ source: example.source, dialect: initialDialect });
  const [resets, setResets] = useState(0);
  const run = useRun();
  const isBrowser = useIsBrowser();
  const entries = run.status === "idle" ? example.expected : run.entries;

  function change(changes: Partial<CompileRequest>, delayMs?: number): void {
    const next = { ...current, ...changes };
    setCurrent(next);
    if (!isFromLink || run.status !== "idle") run.start(next, delayMs);
  }

  function reset(): void {
    setCurrent({ ...current, source: example.source });
    setResets(resets + 1);
    run.clear();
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
        <button
          type="button"
          className={styles.run}
          title="Ctrl+Enter or ⌘Enter"
          onClick={() => run.start(current)}
        >
          Run
        </button>
        <button type="button" onClick={reset}>
          Reset
        </button>
        <DialectSwitch value={current.dialect} onChange={(dialect) => change({ dialect })} />
        <div className={styles.action}>{action(current)}</div>
      </div>
      <div className={styles.panes}>
        <Suspense fallback={plainCode}>
          {isBrowser ? (
            <Editor
              initialSource={example.source}
              resets={resets}
              entries={entries}
              onEdit={(source) => change({ source }, TYPING_PAUSE_MS)}
              onRun={() => run.start(current)}
            />
          ) : (
            plainCode
          )}
        </Suspense>
        <Output status={run.status} entries={entries} isFromLink={isFromLink} />
      </div>
    </figure>
  );
}
