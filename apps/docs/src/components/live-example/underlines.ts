import { isolateHistory } from "@codemirror/commands";
import { linter, nextDiagnostic, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, tooltips, type Rect } from "@codemirror/view";
import type { Fix } from "@constguard/check";
import {
  splitAtCode,
  textOf,
  type Complaint,
  type Finding,
  type Verdict,
} from "../../runner/verdict";

/** The offsets of a report hold only for the text that was checked. */
const holds = (view: EditorView, source: string): boolean => view.state.doc.toString() === source;

/** Makes the edits as one step of the history, and leaves the cursor at the last of them. */
export function applyFix(view: EditorView, { edits }: Fix, source: string): void {
  if (!holds(view, source)) return;
  const changes = view.state.changes(
    edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
  );
  const anchor = changes.mapPos(Math.max(...edits.map(({ end }) => end)), 1);
  view.dispatch({ changes, selection: { anchor }, annotations: isolateHistory.of("full") });
  // The button that was pressed is about to go, and the focus must not go with it.
  view.focus();
}

function withCode(message: string): HTMLElement {
  const element = document.createElement("span");
  const toCode = (textContent: string): HTMLElement =>
    Object.assign(document.createElement("code"), { textContent });
  element.append(...splitAtCode(message).map((part, at) => (at % 2 ? toCode(part) : part)));
  return element;
}

const fromFinding = (finding: Finding, source: string): Diagnostic => ({
  from: finding.start,
  to: finding.end,
  severity: "error",
  source: finding.rule,
  message: textOf(finding),
  renderMessage: () => withCode(textOf(finding)),
  actions: finding.fixes.map((fix) => ({
    name: splitAtCode(fix.description).join(""),
    apply: (view) => applyFix(view, fix, source),
  })),
});

/** The severity only gives TypeScript's errors a colour of their own. */
const fromTypeError = ({ start, end, message }: Complaint): Diagnostic => ({
  from: start,
  to: end,
  severity: "info",
  source: "TypeScript",
  message,
});

export function underline(view: EditorView, { source, findings, typeErrors }: Verdict): void {
  if (!holds(view, source)) return;
  const ours = findings.map((finding) => fromFinding(finding, source));
  view.dispatch(setDiagnostics(view.state, [...ours, ...typeErrors.map(fromTypeError)]));
}

const wavy = (colour: string): Record<string, string> => ({
  backgroundImage: "none",
  textDecoration: `underline wavy var(${colour}) 1px`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "0.25em",
});

const theme = EditorView.theme({
  ".cm-lintRange-error": wavy("--error-text"),
  ".cm-lintRange-info": wavy("--type-error-text"),
  ".cm-tooltip": {
    maxWidth: "min(32rem, 100vw - 3rem)",
    border: "1px solid var(--border)",
    borderRadius: "6px",
    background: "var(--ifm-background-surface-color)",
    boxShadow: "0 4px 16px rgb(0 0 0 / 0.2)",
    fontFamily: "var(--ifm-font-family-base)",
    overflow: "auto",
  },
  ".cm-diagnostic": { margin: 0, padding: "0.5rem 0.75rem", overflowWrap: "anywhere" },
  ".cm-diagnostic-error": { borderLeft: "3px solid var(--error-text)" },
  ".cm-diagnostic-info": { borderLeft: "3px solid var(--type-error-text)" },
  ".cm-diagnosticText": { display: "block" },
  ".cm-diagnosticAction": {
    margin: "0.4rem 0.4rem 0 0",
    padding: "0.15rem 0.6rem",
    border: "1px solid var(--ifm-color-primary)",
    borderRadius: "6px",
    background: "var(--primary-tint)",
    color: "var(--ifm-color-primary)",
  },
  ".cm-diagnosticSource": {
    marginTop: "0.3rem",
    color: "var(--muted)",
    fontSize: "90%",
    opacity: 1,
  },
});

/** The part of the editor that is in sight. Its frame or the navbar would cut a tooltip off. */
function tooltipSpace(view: EditorView): Rect {
  const { left, right, top, bottom } = view.dom.getBoundingClientRect();
  const navbarBottom = document.querySelector(".navbar")?.getBoundingClientRect().bottom ?? 0;
  return { left, right, top: Math.max(top, navbarBottom), bottom: Math.min(bottom, innerHeight) };
}

/** Shows what `underline` is given, on hover and at F8. */
export const underlines: Extension = [
  linter(null, { hideOn: ({ docChanged }) => docChanged || null }),
  keymap.of([{ key: "F8", run: nextDiagnostic }]),
  tooltips({ tooltipSpace }),
  theme,
];
