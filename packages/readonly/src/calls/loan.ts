import {
  blame,
  loans,
  ownValue,
  report,
  settings,
  type Loan,
  type StateUse,
} from "@constguard/core";
import { holderOf } from "../libraries/holders.js";
import { errorAt } from "../model/readonly-error.js";
import { formatRoute, type Route } from "../model/route.js";
import { plain } from "../model/scope.js";
import type { View } from "../model/view.js";
import type { Change } from "../snapshot/compare.js";
import type { Extent } from "../snapshot/layout.js";
import { routeOf } from "../snapshot/paths.js";
import type { Recorded } from "../snapshot/record.js";
import { Snapshot } from "../snapshot/snapshot.js";
import { obstacleTo, reasonToKeep, type Obstacle } from "../snapshot/undo.js";
import { lend, type TakeBack } from "./lend.js";
import { peerLender } from "./peers.js";

// The watch is taken up again after each callback and for each step of a generator. To record much
// data each time would take quadratic time, so a large record is retaken only within a budget.
const SMALL_RECORD = 256;
const BUDGET = 50_000;

/**
 * The owner must not find a lent view in a write that stays.
 *
 * @mutates object
 */
function keep({ recorded: { object, layout }, key }: Change): void {
  if (key === undefined || typeof key === "number") return;
  const accessor = layout.plan.accessors.get(key);
  const value = accessor ? accessor.get.call(object) : ownValue(object, key);
  const ownersForm = plain(value);
  if (Object.is(ownersForm, value)) return;
  if (accessor) accessor.set.call(object, ownersForm);
  else Reflect.defineProperty(object, key, { value: ownersForm });
}

/** Lends objects to code that needs the real ones, and finds out what it wrote. */
export class FieldLoan implements Loan {
  private changes: Change[] = [];
  /** Why the changes stay, even in throw mode. */
  private obstacle: Obstacle | undefined;
  private takeBacks: TakeBack[] = [];
  /** The objects that have been lent. Peers that are found in their fields join them. */
  private readonly views = new Map<unknown, View>();
  private snapshot: Snapshot | undefined;
  private isRunning = false;
  private lastSize = 0;
  private spent = 0;

  constructor(
    /** The view through which the call was made. */
    private readonly view: View,
    watched: readonly View[],
    private readonly use: StateUse,
  ) {
    for (const other of watched) this.views.set(other.source, other);
  }

  get hasWrites(): boolean {
    return this.changes.length > 0;
  }

  viewFor(object: unknown): View | undefined {
    if (!this.isRunning) return undefined;
    const isPart = this.snapshot?.has(object);
    return this.views.get(object) ?? (isPart ? this.view.viewOf(object as object) : undefined);
  }

  private extentOf(view: View): Extent {
    const isOnlyPrivate = this.use.isOnlyPrivate && view === this.view;
    // An array's elements are never lent, so without a walk there is no use in a record of them.
    const isSkipped = this.spent > BUDGET && Array.isArray(view.source);
    return isOnlyPrivate || isSkipped ? "accessor fields" : "up to views";
  }

  private begin(): void {
    this.isRunning = true;
    const lender =
      this.use.peers === "anywhere"
        ? peerLender(this.view.plan, (peer) => this.views.set(peer.source, peer))
        : undefined;
    if (this.lastSize > SMALL_RECORD) this.spent += this.lastSize;
    const snapshot = new Snapshot(this.view.planOf, "up to views");
    for (const view of this.views.values()) {
      const recorded = snapshot.beginWith(view.source, this.extentOf(view));
      if (recorded) lend(view, recorded, this.takeBacks, lender);
    }
    if (this.spent > BUDGET) return;
    snapshot.walk();
    this.lastSize = snapshot.size;
    this.snapshot = snapshot;
  }

  private end(): void {
    const changes = this.snapshot?.changes() ?? [];
    const mayPutBack = changes.length > 0 && settings.mode === "throw";
    if (mayPutBack) this.obstacle ??= obstacleTo(changes, this.snapshot!);
    for (const change of changes) {
      this.changes.push(change);
      if (mayPutBack && !this.obstacle) change.putBack();
      else keep(change);
    }
    for (const takeBack of this.takeBacks) takeBack();
    this.takeBacks = [];
    this.snapshot = undefined;
    this.isRunning = false;
  }

  during<T>(action: () => T): T {
    loans.push(this);
    try {
      this.begin();
      return action();
    } finally {
      loans.pop();
      this.end();
    }
  }

  pause<T>(action: () => T): T {
    if (!this.isRunning) return action();
    this.end();
    try {
      return action();
    } finally {
      this.begin();
    }
  }

  /** Throws for the first write that was found since the last time or, in warn mode, reports each. */
  refuseWrites(entry: object): void {
    const { changes, obstacle } = this;
    if (changes.length === 0 || settings.mode === "off") return;
    this.changes = [];
    this.obstacle = undefined;
    const routeToRoot = ({ object }: Recorded): Route =>
      [...this.views.values()].find(({ source }) => holderOf(source) === object)!.route;
    for (const change of changes) {
      const { name } = change.recorded.layout.plan;
      const error = errorAt(
        "readonly",
        change.operation,
        routeOf(change, routeToRoot),
        name,
        entry,
      );
      if (obstacle) {
        const path = formatRoute(routeOf(obstacle.change, routeToRoot));
        error.message += ` What the call changed stays: ${reasonToKeep(path, obstacle)}.`;
        // The stack repeats the message.
        blame(error, entry);
      }
      report(error);
    }
  }
}
