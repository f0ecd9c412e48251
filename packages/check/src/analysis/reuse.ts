// What an analysis takes over from that of the program before an edit.
import type ts from "typescript";
import { addTo } from "../model/cache.js";
import { transplant } from "../model/transplant.js";
import type { Change } from "../source/changes.js";
import type { Entry } from "./solver.js";
import { isDispatch } from "./task.js";

/** Those summaries of an earlier program that an edit cannot have changed, for the new program. */
export function stillValid(entries: readonly Entry[], change: Change): Entry[] {
  const callers = new Map<Entry, Entry[]>();
  for (const entry of entries) for (const callee of entry.callees) addTo(callers, callee, entry);
  function withCallers(test: (unit: ts.Node) => boolean): Set<object> {
    const all = new Set(
      entries.filter(({ unit }) => (isDispatch(unit) ? unit : [unit]).some(test)),
    );
    for (const entry of all) for (const caller of callers.get(entry) ?? []) all.add(caller);
    return all;
  }
  const outdated = withCallers(change.alters);
  const reached = withCallers(change.reaches);

  // A set of overrides is found anew in each program, so it is kept only for its callers' sake.
  const kept = new Set(entries.filter((entry) => !outdated.has(entry) && !isDispatch(entry.unit)));
  for (const { callees } of kept) for (const callee of callees) kept.add(callee);

  const asTheyAre = [...kept].filter((entry) => !reached.has(entry));
  const toMove = [...kept].filter((entry) => reached.has(entry));
  return [...asTheyAre, ...transplant(toMove, change.twinOf, new Set(asTheyAre))];
}
