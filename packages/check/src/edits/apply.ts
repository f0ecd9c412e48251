import MagicString from "magic-string";
import type { Fix, TextEdit } from "../report.js";

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const result = new MagicString(text);
  for (const edit of edits) {
    if (edit.start === edit.end) result.appendLeft(edit.start, edit.text);
    else result.update(edit.start, edit.end, edit.text);
  }
  return result.toString();
}

const isSame = (a: TextEdit, b: TextEdit): boolean =>
  a.start === b.start && a.end === b.end && a.text === b.text;

// Edits that only touch count too: which of two insertions comes first would be a guess.
const collide = (a: TextEdit, b: TextEdit): boolean => a.start <= b.end && b.start <= a.end;

/**
 * The edits of as many `fixes` as can be applied at once. Fixes may share an edit,
 * such as an import. One that collides with an earlier one is left out whole.
 */
export function combineFixes(fixes: readonly Fix[]): TextEdit[] {
  const edits: TextEdit[] = [];
  for (const fix of fixes) {
    const fresh = fix.edits.filter((edit) => !edits.some((taken) => isSame(edit, taken)));
    if (fresh.some((edit) => edits.some((taken) => collide(edit, taken)))) continue;
    edits.push(...fresh);
  }
  return edits;
}
