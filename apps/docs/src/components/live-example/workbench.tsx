import useIsBrowser from "@docusaurus/useIsBrowser";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { Dialect } from "../../runner/dialect";
import type { Example } from "../../runner/example-file";
import type { CompileRequest } from "../../runner/messages";
import { unchecked, type Verdict } from "../../runner/verdict";
import { DialectSwitch } from "./dialect-switch";
import { readDraft, writeDraft } from "./drafts";
import type { EditorHandle } from "./editor";
import { LazyEditor } from "./lazy-editor";
import { Output } from "./output";
import { Reports, TypeErrors } from "./reports";
import styles from "./styles.module.css";
import { useCheck } from "./use-check";
import { useReveal } from "./use-reveal";
import { useRun } from "./use-run";

const CHECK_PAUSE_MS = 300;
const RUN_PAUSE_MS = 600;

interface Props {
  /** One with no verdict is checked when it is shown. */
  readonly example: Example & { readonly verdict?: Verdict };
  /** Edits are kept under each of these names, and read from the first. */
  readonly draftNames: readonly [string, ...string[]];
  readonly initialDialect?: Dialect;
  /** Such code waits for Run. Neither an edit nor a change of dialect starts it. */
  readonly isFromLink?: boolean;
  readonly isFullSize?: boolean;
  /** The last control in the toolbar. */
  readonly action: (current: CompileRequest) => ReactNode;
}

/** An editor, with its controls, the checker's reports and its output. */
export function Workbench(props: Props): ReactNode {
  const [name] = props.draftNames;
  // The built page knows no draft, and the first render must match it.
  const isBrowser = useIsBrowser();
  const draft = useMemo(() => (isBrowser ? readDraft(name) : undefined), [isBrowser, name]);
  return <Session key={`${name} ${!!draft}`} {...props} draft={draft} />;
}

function Session(props: Props & { readonly draft?: CompileRequest }): ReactNode {
  const { example, draft, initialDialect = "standard", isFromLink, isFullSize, action } = props;
  const original = { source: example.source, dialect: initialDialect };
  const firstVerdict = draft ? undefined : example.verdict;
  const [current, setCurrent] = useState(draft ?? original);
  const [resets, setResets] = useState(0);
  const [isKept, setIsKept] = useState(true);
  const run = useRun();
  const check = useCheck(firstVerdict ?? unchecked(current.source, "Not checked yet."));
  const reveal = useReveal(run, check);
  const editor = useRef<EditorHandle>(null);

  useEffect(() => {
    if (!firstVerdict) check.start(current);
  }, []);

  const isEdited = current.source !== example.source;
  const entries = run.status === "idle" && !isEdited ? example.expected : run.entries;
  const runsOnChange = !isFromLink || run.status !== "idle";

  function show(next: CompileRequest): void {
    const isOriginal = next.source === original.source && next.dialect === original.dialect;
    setCurrent(next);
    setIsKept(writeDraft(props.draftNames, isOriginal ? undefined : next) || isOriginal);
    reveal.setIsOn(false);
  }

  function edit(source: string): void {
    const next = { ...current, source };
    show(next);
    check.start(next, CHECK_PAUSE_MS);
    if (runsOnChange) run.start(next, RUN_PAUSE_MS);
  }

  function switchTo(dialect: Dialect): void {
    const next = { ...current, dialect };
    show(next);
    if (runsOnChange) run.start(next);
    check.start(next);
  }

  function runNow(): void {
    run.start(current);
    check.start(current);
    reveal.setIsOn(true);
  }

  function reset(): void {
    show(original);
    setResets(resets + 1);
    run.clear();
    if (check.status !== "idle") check.start(original);
  }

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
      {!isKept && (
        <p role="alert" className={styles.problem}>
          This browser does not let the site keep your edits. Copy them before you leave.
        </p>
      )}
      <div className={styles.panes}>
        <LazyEditor
          ref={editor}
          source={current.source}
          resets={resets}
          entries={entries}
          verdict={check.verdict}
          onEdit={edit}
          onRun={runNow}
        />
        <div className={styles.output}>
          <div role="group" aria-label="Results" tabIndex={0}>
            <Reports {...check} onFix={(fix) => editor.current?.apply(fix)} />
            <TypeErrors verdict={check.verdict} />
            <Output
              {...run}
              ref={reveal.ref}
              entries={entries}
              provenance={isFromLink ? "link" : isEdited ? "draft" : "example"}
            />
          </div>
        </div>
      </div>
    </figure>
  );
}
