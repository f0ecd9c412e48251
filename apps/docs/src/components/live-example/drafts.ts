// What a reader has typed, kept in the browser's storage until Reset.
import { dialects } from "../../runner/dialect";
import type { CompileRequest } from "../../runner/messages";

const keyOf = (name: string): string => `constguard.draft.1:${name}`;

export function readDraft(name: string): CompileRequest | undefined {
  try {
    const { source, dialect } = JSON.parse(localStorage.getItem(keyOf(name)) ?? "{}");
    if (typeof source === "string" && dialects.includes(dialect)) return { source, dialect };
  } catch {
    // The browser blocks storage, or the entry is damaged.
  }
  return undefined;
}

/** Keeps a draft under each name, or drops it. Returns whether the browser allowed that. */
export function writeDraft(names: readonly string[], draft: CompileRequest | undefined): boolean {
  try {
    for (const key of names.map(keyOf)) {
      if (draft) localStorage.setItem(key, JSON.stringify(draft));
      else localStorage.removeItem(key);
    }
    return true;
  } catch {
    return false;
  }
}
