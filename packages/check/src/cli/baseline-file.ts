// The format of constguard-baseline.json. docs/reference/ci.md describes it.
import writeFileAtomic from "write-file-atomic";
import { CannotRun } from "../workspace/cannot-run.js";
import { shown } from "../workspace/paths.js";
import type { Fingerprint } from "./fingerprint.js";

export const BASELINE_NAME = "constguard-baseline.json";
const VERSION = 1;

export interface Entry extends Fingerprint {
  /** From the baseline's folder, with forward slashes. */
  readonly file: string;
  /** It may be a rule that this version does not have. */
  readonly rule: string;
}

const fields = ["file", "within", "code", "rule"] as const;

function damaged(path: string, cause: string): CannotRun {
  const fix = "Restore it, or delete it and run again with --update-baseline.";
  return new CannotRun(`${shown(path)} is damaged: ${cause}. ${fix}`);
}

function parseJson(path: string, text: string): { version?: unknown; reports?: unknown } | null {
  if (!text.trim()) throw damaged(path, "it is empty");
  if (/^<{7}/m.test(text)) throw damaged(path, "it has the marks of a merge conflict");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw damaged(path, `it is not valid JSON (${(error as Error).message.replace(/\s+/g, " ")})`);
  }
}

export function parseBaseline(path: string, text: string): Entry[] {
  const { version, reports } = parseJson(path, text) ?? {};
  if (typeof version === "number" && version > VERSION) {
    throw new CannotRun(
      `${shown(path)} has version ${version}, so a newer constguard wrote it. This one reads ` +
        `version ${VERSION}. Update constguard.`,
    );
  }
  if (version !== VERSION) throw damaged(path, `its "version" is not the number ${VERSION}`);
  if (!Array.isArray(reports)) throw damaged(path, 'it has no list of "reports"');
  return reports.map((entry, at) => {
    const missing = fields.find((field) => typeof entry?.[field] !== "string");
    if (missing) throw damaged(path, `report ${at + 1} has no text for "${missing}"`);
    const { file, rule, within, code } = entry as Entry;
    return { file, rule, within, code };
  });
}

/** By code unit, so that the order is the same in every locale. */
function compare(one: Entry, other: Entry): number {
  const field = fields.find((it) => one[it] !== other[it]);
  if (!field) return 0;
  return one[field] < other[field] ? -1 : 1;
}

/** Writes the file, with the line ends of `oldText`, unless it already says the same. */
export function writeBaseline(path: string, entries: readonly Entry[], oldText?: string): void {
  const content = { version: VERSION, reports: entries.toSorted(compare) };
  const lineEnd = oldText?.includes("\r\n") ? "\r\n" : "\n";
  const text = `${JSON.stringify(content, undefined, 2)}\n`.replaceAll("\n", lineEnd);
  try {
    if (text !== oldText) writeFileAtomic.sync(path, text);
  } catch (error) {
    throw new CannotRun(`Cannot write ${shown(path)}: ${(error as Error).message}`);
  }
}
