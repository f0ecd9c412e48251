// A comparison records the real objects before some code runs, and looks at them again after it.
import { isObject, loans, type ExemptCall, type Fn, type Loan } from "@constguard/core";
import { isData } from "../libraries/holders.js";
import type { Plan } from "../model/view.js";
import type { Change } from "../snapshot/compare.js";
import { Snapshot, type Differences } from "../snapshot/snapshot.js";
import { Wait } from "./waiting.js";

// To tell what exempt code did, the whole record is checked before it and after it. In a loop that
// would take quadratic time, so a record that is not small is checked only within a budget.
const SMALL_RECORD = 64;
const FEWEST_PAUSES = 4;
const BUDGET = 100_000;

/** Functions that compare for themselves, so that a cache which runs one needs no pause. */
export const comparedFunctions: WeakSet<Fn> = new WeakSet();

/** The innermost comparison whose code is running. */
let innermost: Comparison | undefined;

function isCoveredFrom(first: Comparison | undefined, object: unknown): boolean {
  for (let comparison = first; comparison; comparison = comparison.outer) {
    if (!comparison.isPaused && comparison.snapshot.has(object)) return true;
  }
  return false;
}

/** Whether a call in progress has recorded this object, and so will find any change to it. */
export const isRecorded = (object: unknown): boolean => isCoveredFrom(innermost, object);

export interface Findings {
  readonly changes: readonly Change[];
  /** A change that may be the work of exempt code, where that ran too often to tell. */
  readonly doubtful: Change | undefined;
}

export class Comparison implements Loan {
  snapshot: Snapshot;
  outer = innermost;
  isPaused = false;
  private readonly values: object[] = [];
  private wait: Wait | undefined;
  private pauses = 0;
  private spent = 0;
  /** What exempt code was seen to change. */
  private touched: Set<object> | undefined;
  /** What exempt code could reach, once the budget was spent. */
  private exposed: Snapshot | "everything" | undefined;

  constructor(
    private readonly planOf: (object: object) => Plan,
    /** The `this` of a method. */
    private readonly owner?: object,
  ) {
    const isCovered = this.outer && ((object: object) => isCoveredFrom(this.outer, object));
    this.snapshot = new Snapshot(planOf, "everything", isCovered);
    if (owner) this.snapshot.addOwner(owner);
  }

  get isComparison(): true {
    return true;
  }

  /** It lends nothing. */
  viewFor(): undefined {
    return undefined;
  }

  add(value: object): void {
    this.values.push(value);
    this.snapshot.add(value);
  }

  /** Whether this comparison, or one around it, has recorded `object`. */
  has(object: unknown): boolean {
    return isCoveredFrom(this, object);
  }

  run(fn: Fn, self: unknown, args: unknown[]): unknown {
    const previous = innermost;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    innermost = this;
    loans.push(this);
    try {
      return fn.apply(self, args);
    } finally {
      loans.pop();
      innermost = previous;
    }
  }

  /** Whether other tasks may have run since it began, so that a change may be anyone's. */
  get hasWaited(): boolean {
    return this.wait !== undefined;
  }

  /** Goes on after the calls around it have ended, until the function that it returns is called. */
  linger(): () => void {
    if (this.outer) {
      this.outer = undefined;
      const differences = this.snapshot.differences();
      this.accept(differences, differences);
    }
    const wait = new Wait(this);
    this.wait = wait;
    wait.listUnder(this.snapshot.owners());
    return () => wait.end();
  }

  pause<T>(action: () => T, call?: ExemptCall): T {
    if (this.isPaused || (call && comparedFunctions.has(call.fn))) return action();
    const { size } = this.snapshot;
    if (size > SMALL_RECORD) {
      this.pauses++;
      this.spent += size;
    }
    if (this.pauses > FEWEST_PAUSES && this.spent > BUDGET) {
      this.expose(call);
      return action();
    }

    const before = this.snapshot.differences();
    this.isPaused = true;
    try {
      return action();
    } finally {
      const after = this.snapshot.differences();
      for (const recorded of after.keys()) {
        if (before.has(recorded) || size <= SMALL_RECORD) continue;
        this.touched ??= new Set();
        this.touched.add(recorded.object);
      }
      if (after.size > 0 || before.size > 0) this.accept(before, after);
      this.isPaused = false;
    }
  }

  private accept(before: Differences, after: Differences): void {
    this.snapshot = this.snapshot.accepting(before, after);
    if (this.owner) this.snapshot.addOwner(this.owner);
    for (const value of this.values) this.snapshot.add(value);
    this.wait?.listUnder(this.snapshot.owners());
  }

  private expose(call: ExemptCall | undefined): void {
    if (this.exposed === "everything") return;
    const exposed = this.exposed ?? new Snapshot(this.planOf, "everything");
    // A function with no `this` works on its closure, which may hold anything.
    const isKnown = isObject(call?.self) && exposed.size < this.snapshot.size + BUDGET;
    this.exposed = isKnown ? exposed : "everything";
    if (!isKnown) return;
    exposed.addOwner(call.self as object);
    for (const argument of call.args) if (isData(argument)) exposed.add(argument);
  }

  findings(): Findings {
    const { exposed, touched } = this;
    const changes = this.snapshot.changes();
    if (!exposed) return { changes, doubtful: undefined };
    const isDoubtful = ({ recorded: { object } }: Change): boolean =>
      exposed === "everything" || exposed.has(object) || !!touched?.has(object);
    return { changes: changes.filter((it) => !isDoubtful(it)), doubtful: changes.find(isDoubtful) };
  }
}
