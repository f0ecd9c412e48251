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

interface Props {
  readonly ref: Ref<EditorHandle>;
  readonly initialSource: string;
  /** Each change of this number puts `initialSource` back, as an edit that can be undone. */
  readonly resets: number;
  readonly entries: readonly Entry[];
  readonly verdict: Verdict;
  readonly onEdit: (source: string) => void;
  readonly onRun: () => void;
}

const isReset = Annotation.define<true>();

export default function Editor(props: Props): ReactNode {
  const { ref, initialSource, resets, entries, verdict } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const onEdit = useEffectEvent(props.onEdit);
  const onRun = useEffectEvent(props.onRun);

  useEffect(() => {
    const editor = (view.current = new EditorView({
      parent: parent.current!,
      doc: initialSource,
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
  }, [initialSource]);

  useEffect(() => {
    if (!resets) return;
    const changes = { from: 0, to: view.current!.state.doc.length, insert: initialSource };
    view.current!.dispatch({ changes, annotations: isReset.of(true) });
  }, [initialSource, resets]);

  useEffect(() => view.current!.dispatch({ effects: markLines.of(entries) }), [entries, resets]);

  useEffect(() => underline(view.current!, verdict), [verdict, resets]);

  useImperativeHandle(ref, () => ({
    apply: (fix) => applyFix(view.current!, fix, verdict.source),
  }));

  return <div ref={parent} className={styles.editor} />;
}
