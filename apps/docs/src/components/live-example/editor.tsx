import { Annotation } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Fix } from "@constguard/check";
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
  type ReactNode,
  type Ref,
} from "react";
import type { Entry } from "../../runner/program";
import type { Verdict } from "../../runner/verdict";
import { editorSetup } from "./editor-setup";
import { markLines } from "./marked-lines";
import styles from "./styles.module.css";
import { applyFix, underline } from "./underlines";

export interface EditorHandle {
  /** Applies one of the fixes in the current verdict. */
  apply(fix: Fix): void;
}

export interface EditorProps {
  readonly ref: Ref<EditorHandle>;
  /** The editor reads this when it starts and at a reset. In between, it tells of each edit. */
  readonly source: string;
  /** Each change of this number puts `source` in the editor, as an edit that can be undone. */
  readonly resets: number;
  readonly entries: readonly Entry[];
  readonly verdict: Verdict;
  readonly onEdit: (source: string) => void;
  readonly onRun: () => void;
}

const isReset = Annotation.define<true>();

export default function Editor(props: EditorProps): ReactNode {
  const { ref, resets, entries, verdict } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const currentSource = useEffectEvent(() => props.source);
  const onEdit = useEffectEvent(props.onEdit);
  const onRun = useEffectEvent(props.onRun);

  useEffect(() => {
    const editor = (view.current = new EditorView({
      parent: parent.current!,
      doc: currentSource(),
      extensions: [
        keymap.of([{ key: "Mod-Enter", run: () => (onRun(), true) }]),
        editorSetup,
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isEdit = docChanged && !transactions.some((it) => it.annotation(isReset));
          if (isEdit) onEdit(state.doc.toString());
        }),
      ],
    }));
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    if (!resets) return;
    const changes = { from: 0, to: view.current!.state.doc.length, insert: currentSource() };
    view.current!.dispatch({ changes, annotations: isReset.of(true) });
  }, [resets]);

  useEffect(() => view.current!.dispatch({ effects: markLines.of(entries) }), [entries, resets]);

  useEffect(() => underline(view.current!, verdict), [verdict, resets]);

  useImperativeHandle(ref, () => ({
    apply: (fix) => applyFix(view.current!, fix, verdict.source),
  }));

  return <div ref={parent} className={styles.editor} />;
}
