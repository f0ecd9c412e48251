import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { styleTags, tags } from "@lezer/highlight";
import { markedLines } from "./marked-lines";
import { underlines } from "./underlines";

// The grammar colours only the `@` of a decorator.
const language = typescriptLanguage.configure({
  props: [styleTags({ "Decorator/VariableName Decorator/CallExpression/VariableName": tags.meta })],
});

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.self], color: "var(--code-keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null, tags.meta], color: "var(--code-literal)" },
  { tag: [tags.typeName, tags.className], color: "var(--code-type)" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: "var(--code-function)",
  },
  { tag: tags.comment, color: "var(--code-comment)" },
]);

const marked = (kind: string): Record<string, string> => ({
  background: `var(--${kind}-background)`,
  boxShadow: `inset 3px 0 var(--${kind}-text)`,
});

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "2px solid var(--ifm-color-primary)", outlineOffset: "-2px" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { padding: "0.75rem 0", caretColor: "currentColor" },
  ".cm-line": { padding: "0 0.75rem" },
  ".cm-gutters": { background: "var(--code-background)", color: "var(--code-comment)", border: 0 },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "2.25rem", padding: "0 0.25rem 0 0" },
  ".cm-error-line": marked("error"),
  ".cm-warning-line": marked("warning"),
});

/** Tab is left alone, so that the keyboard can always leave the editor. */
export const editorSetup: Extension = [
  lineNumbers(),
  history(),
  indentOnInput(),
  bracketMatching(),
  highlightSpecialChars(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  language,
  syntaxHighlighting(colours),
  markedLines,
  underlines,
  theme,
  EditorView.contentAttributes.of({ "aria-label": "TypeScript code", tabindex: "0" }),
];
