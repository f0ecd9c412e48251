import type ts from "typescript";
import type { Context } from "../contracts/book.js";
import { idOf } from "../model/cache.js";
import { EMPTY_SUMMARY, factsOf, type Summary } from "../model/summary.js";
import { summarise } from "./summarise.js";
import { NO_FLAGS, type Flags, type Outcome, type Unit } from "./task.js";

/** In a recursion, a summary that has grown this often keeps less detail. */
const CHANGES_BEFORE_WIDENING = 4;
const MOST_CHANGES = 16;
/** One whose walk has given up this often is not walked again. */
const MOST_FAILURES = 2;
const MOST_VARIANTS = 16;
/** While the walks in progress nest less than this, a callee is summarised on the spot. */
const MOST_DEPTH = 160;
const DEPTH_OF_A_CALL = 4;

/**
 * One unit with one set of flags.
 *
 * @mutable
 */
export interface Entry {
  readonly unit: Unit;
  readonly flags: Flags;
  readonly callees: Set<Entry>;
  outcome: Outcome;
  /** Set from its first walk until its recursion, if it is in one, has settled. */
  progress: Progress | undefined;
  isDone: boolean;
}

interface Progress {
  /** Its place among the open entries. */
  readonly index: number;
  /** The lowest place that its calls lead back to. */
  low: number;
  /** Those that have used its summary so far. */
  readonly callers: Set<Entry>;
  readonly facts: Set<string>;
  changes: number;
  failures: number;
  isRecursive: boolean;
  isStale: boolean;
}

const NO_OUTCOME: Outcome = { summary: EMPTY_SUMMARY, findings: [], steps: 0 };

/**
 * Summarises units on demand, callees first, and repeats each recursion until it settles. It finds
 * recursions as Tarjan's algorithm does, and keeps a stack of its own, so a chain of calls can be
 * of any length.
 */
export class Solver {
  /** The work of all its walks. */
  steps = 0;
  private readonly entries = new Map<Unit, Map<string, Entry>>();
  private readonly open: Entry[] = [];
  private depth = 0;

  constructor(
    private readonly context: Context,
    private readonly isThorough: boolean,
    private readonly isForTags = false,
  ) {}

  get finished(): Entry[] {
    return [...this.entries.values()].flatMap((all) => [...all.values()].filter((it) => it.isDone));
  }

  /** Takes over an entry of an earlier program, which is known to hold for this one. */
  adopt(entry: Entry): void {
    this.variantsOf(entry.unit).set(nameOf(entry.flags), entry);
  }

  outcomeOf(unit: ts.Node): Outcome {
    const entry = this.entryFor(unit, NO_FLAGS);
    this.settle(entry);
    return entry.outcome;
  }

  private variantsOf(unit: Unit): Map<string, Entry> {
    const variants = this.entries.get(unit) ?? new Map<string, Entry>();
    this.entries.set(unit, variants);
    return variants;
  }

  private entryFor(unit: Unit, flags: Flags): Entry {
    const variants = this.variantsOf(unit);
    const name = nameOf(flags);
    const known = variants.get(name);
    if (known) return known;
    if (flags.size > 0 && variants.size >= MOST_VARIANTS) return this.entryFor(unit, NO_FLAGS);
    const callees = new Set<Entry>();
    const entry = { unit, flags, callees, outcome: NO_OUTCOME, progress: undefined, isDone: false };
    variants.set(name, entry);
    return entry;
  }

  private settle(first: Entry): void {
    const stack = [{ entry: first, hasStarted: false }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { entry } = top;
      const isOurs = top.hasStarted || isNew(entry);
      if (isNew(entry)) this.start(entry);
      top.hasStarted = true;
      const missing = isOurs ? this.walk(entry) : [];
      for (const callee of missing) stack.push({ entry: callee, hasStarted: false });
      if (missing.length > 0) continue;
      stack.pop();
      if (isOurs) this.close(entry.progress!);
    }
  }

  private start(entry: Entry): void {
    const index = this.open.push(entry) - 1;
    entry.progress = {
      index,
      low: index,
      callers: new Set(),
      facts: new Set(),
      changes: 0,
      failures: 0,
      isRecursive: false,
      isStale: false,
    };
  }

  /**
   * If an entry is the first of a recursion, or is in none, finishes all from it on.
   *
   * @mutates head
   */
  private close(head: Progress): void {
    for (let sweep = 0, isStale = true; isStale && head.low === head.index; sweep++) {
      const members = this.open.slice(head.index);
      // News travels against the calls in one sweep, and with them in the next.
      for (const member of sweep % 2 === 0 ? members.reverse() : members) {
        const progress = member.progress!;
        if (progress.isStale) this.walkAgain(member);
        head.low = Math.min(head.low, progress.low);
      }
      isStale = this.open.slice(head.index).some(({ progress }) => progress!.isStale);
    }
    if (head.low < head.index) return;
    for (const member of this.open.splice(head.index)) {
      member.progress = undefined;
      member.isDone = true;
    }
  }

  private walkAgain(entry: Entry): void {
    for (let missing = this.walk(entry); missing.length > 0; missing = this.walk(entry)) {
      for (const callee of missing) this.settle(callee);
    }
  }

  /** Walks a unit, and returns the callees that must be summarised before the result can stand. */
  private walk(entry: Entry): Entry[] {
    const progress = entry.progress!;
    const missing = new Set<Entry>();
    progress.isStale = false;
    const outcome = summarise(this.context, {
      unit: entry.unit,
      flags: entry.flags,
      isThorough: this.isThorough,
      isForTags: this.isForTags,
      isWidened: progress.changes >= CHANGES_BEFORE_WIDENING,
      givesUp: progress.changes >= MOST_CHANGES,
      isRecursive: () => progress.isRecursive,
      summaryOf: (unit, flags, depth): Summary => {
        const callee = this.entryFor(unit, flags);
        if (isNew(callee)) this.settleOnTheSpot(callee, depth + DEPTH_OF_A_CALL);
        if (isNew(callee)) missing.add(callee);
        entry.callees.add(callee);
        if (callee.progress) {
          callee.progress.callers.add(entry);
          progress.low = Math.min(progress.low, callee.progress.low);
          progress.isRecursive = true;
        }
        return callee.outcome.summary;
      },
    });
    this.steps += outcome.steps;
    if (missing.size === 0) this.publish(entry, outcome);
    return [...missing];
  }

  private settleOnTheSpot(callee: Entry, depth: number): void {
    if (this.depth + depth > MOST_DEPTH) return;
    this.depth += depth;
    try {
      this.settle(callee);
    } finally {
      this.depth -= depth;
    }
  }

  /** Sets an entry's outcome. If it has news, those that used the last one must be walked again. */
  private publish(entry: Entry, outcome: Outcome): void {
    const progress = entry.progress!;
    entry.outcome = outcome;
    if (outcome.summary.limit) progress.failures++;
    if (progress.failures >= MOST_FAILURES) progress.isStale = false;
    if (!progress.isRecursive || progress.changes > MOST_CHANGES) return;
    const { facts } = progress;
    const known = facts.size;
    const withStores = progress.changes < CHANGES_BEFORE_WIDENING;
    for (const fact of factsOf(outcome.summary, { withStores })) facts.add(fact);
    if (facts.size === known) return;
    progress.changes++;
    for (const caller of progress.callers) {
      caller.progress!.isStale = caller.progress!.failures < MOST_FAILURES;
    }
  }
}

const isNew = ({ progress, isDone }: Entry): boolean => !progress && !isDone;

const nameOf = (flags: Flags): string =>
  flags.size === 0 ? "" : [...flags].map(([node, flag]) => `${idOf(node)} ${flag}`).join();
