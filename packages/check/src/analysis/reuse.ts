import type ts from "typescript";
import type { Context } from "../contracts/book.js";
import { addTo } from "../model/cache.js";
import { affectedFiles } from "../source/changes.js";
import { filesOf, type Entry } from "./solver.js";
import { isDispatch } from "./task.js";

/** Those summaries of an earlier program that an edit cannot have changed. */
export function stillValid(entries: readonly Entry[], before: Context, after: Context): Entry[] {
  const affected = affectedFiles(before, after);
  if (!affected) return [];
  const isAffected = ({ fileName }: ts.SourceFile): boolean => affected.has(fileName);
  const outdated = new Set(entries.filter(({ unit }) => filesOf(unit).some(isAffected)));
  const callers = new Map<Entry, Entry[]>();
  for (const entry of entries) for (const callee of entry.callees) addTo(callers, callee, entry);
  for (const entry of outdated) for (const caller of callers.get(entry) ?? []) outdated.add(caller);
  // A set of overrides is found anew in each program, so it is kept only for its callers' sake.
  const isNeeded = (entry: Entry): boolean =>
    !isDispatch(entry.unit) || (callers.get(entry) ?? []).some((each) => !outdated.has(each));
  return entries.filter((entry) => !outdated.has(entry) && isNeeded(entry));
}
