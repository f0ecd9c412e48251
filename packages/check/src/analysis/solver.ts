import type ts from "typescript";
import { EMPTY_SUMMARY, signatureOf, type Summary } from "./model/summary.js";
import type { Project } from "./project/project.js";
import { summarise, type Outcome } from "./summarise.js";
import type { Flags } from "./walk/frame.js";

/** A function in a recursion whose summary changes more often than this is given up on. */
const MOST_CHANGES = 8;
/** Up to this depth a callee is summarised on the spot, which spares its caller a second walk. */
const MOST_NESTED = 8;
const NO_FLAGS: Flags = new Map();

interface Entry {
  readonly unit: ts.Node;
  readonly flags: Flags;
  readonly callers: Set<Entry>;
  outcome: Outcome;
  signature: string;
  changes: number;
  status: "new" | "waiting" | "done" | "stale";
}

/**
 * Summarises functions on demand, callees first, and repeats a recursion until it settles. It keeps
 * a stack of its own, so a chain of calls can be of any length.
 */
export class Solver {
  private readonly entries = new Map<string, Entry>();

  /** Callers whose callee has changed since they were summarised. */
  private readonly stale = new Set<Entry>();
  private nesting = 0;

  constructor(
    private readonly project: Project,
    private readonly options: { readonly isThorough: boolean },
  ) {}

  outcomeOf(unit: ts.Node): Outcome {
    const root = this.entryFor(unit, NO_FLAGS);
    this.settle(root);
    for (const entry of this.stale) {
      this.stale.delete(entry);
      this.settle(entry);
    }
    return root.outcome;
  }

  private settle(first: Entry): void {
    this.nesting++;
    const stack = [first];
    for (let entry = stack.at(-1); entry; entry = stack.at(-1)) {
      const missing = entry.status === "done" ? [] : this.attempt(entry);
      if (missing.length === 0) stack.pop();
      for (const callee of missing) stack.push(callee);
    }
    this.nesting--;
  }

  private entryFor(unit: ts.Node, flags: Flags): Entry {
    const { idOf } = this.project;
    const key = [idOf(unit), ...[...flags].map(([flag, truth]) => `${idOf(flag)} ${truth}`)].join();
    let entry = this.entries.get(key);
    if (!entry) {
      const outcome = { summary: EMPTY_SUMMARY, findings: [] };
      const signature = signatureOf(EMPTY_SUMMARY);
      entry = { unit, flags, callers: new Set(), outcome, signature, changes: 0, status: "new" };
      this.entries.set(key, entry);
    }
    return entry;
  }

  /** Walks a unit, and returns the callees that must be summarised before the result can stand. */
  private attempt(entry: Entry): Entry[] {
    entry.status = "waiting";
    const missing = new Set<Entry>();
    const summaryOf = (unit: ts.Node, flags = NO_FLAGS): Summary => {
      const callee = this.entryFor(unit, flags);
      callee.callers.add(entry);
      if (callee.status === "new" && this.nesting < MOST_NESTED) this.settle(callee);
      if (callee.status === "new") missing.add(callee);
      return callee.outcome.summary;
    };
    const givesUp = entry.changes >= MOST_CHANGES;
    const outcome = summarise(
      this.project,
      { unit: entry.unit, flags: entry.flags, givesUp, ...this.options },
      summaryOf,
    );
    if (missing.size > 0) return [...missing];

    entry.status = "done";
    const signature = signatureOf(outcome.summary);
    const hasGivenUp = entry.changes > MOST_CHANGES;
    entry.outcome = hasGivenUp ? { ...outcome, summary: entry.outcome.summary } : outcome;
    if (hasGivenUp || signature === entry.signature) return [];
    entry.signature = signature;
    entry.changes++;
    for (const caller of entry.callers) {
      if (caller.status !== "done") continue;
      caller.status = "stale";
      this.stale.add(caller);
    }
    return [];
  }
}
