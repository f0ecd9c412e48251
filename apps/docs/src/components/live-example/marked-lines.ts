import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Entry } from "../../runner/program";

/** Marks the lines that these entries blame. */
export const markLines = StateEffect.define<readonly Entry[]>();

function decorate(entries: readonly Entry[], doc: Text): DecorationSet {
  const marks = entries.flatMap(({ kind, line, text }) => {
    if (!line || line > doc.lines) return [];
    const mark = Decoration.line({ class: `cm-${kind}-line`, attributes: { title: text } });
    return mark.range(doc.line(line).from);
  });
  return Decoration.set(marks, true);
}

/** An edit removes the marks, since they were about other code. */
export const markedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((it) => it.is(markLines));
    if (effect) return decorate(effect.value, newDoc);
    return docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});
