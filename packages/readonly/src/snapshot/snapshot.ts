import {
  deferredBuilders,
  deferredObjects,
  isFunction,
  isObject,
  linkOf,
  ownValue,
  type ViewLink,
} from "@constguard/core";
import { holderOf, isData } from "../libraries/holders.js";
import type { Step } from "../model/route.js";
import type { Plan } from "../model/view.js";
import { compare, type Change } from "./compare.js";
import { keptContentsOf, sizeOfContents } from "./contents.js";
import { layoutOf, type Extent, type Layout } from "./layout.js";
import { ObjectSet } from "./object-set.js";
import {
  isAccessorAt,
  keyAt,
  matches,
  recordProperties,
  recordedState,
  recordState,
  type Recorded,
} from "./record.js";
import { rebase, stateOf, type State } from "./state.js";

/** The objects that differ from their records, as they are. One that cannot be read has no state. */
export type Differences = ReadonlyMap<Recorded, State | undefined>;

const NO_VALUES: never[] = [];
const NO_DIFFERENCES: Differences = /* @__PURE__ */ new Map();

/** A revoked proxy throws at every look, and a foreign one may. A full stack is another matter. */
export function ignoreUnreadable(error: unknown): undefined {
  if (error instanceof RangeError) throw error;
}

/** To ask an ended borrow for its source would count as a use. */
const sourceBehind = (link: ViewLink): unknown =>
  link.scope.opened ? ownValue(link, "source") : link.source;

function record(recorded: Recorded): void {
  const { object, layout, shape } = recorded;
  // First, since a platform class may fill a cache of its own when it is read.
  if (layout.builtIn) recorded.contents = keptContentsOf(object, layout.builtIn);
  if (!shape) recordProperties(recorded);
}

/** All that can be reached from some objects, as it was. */
export class Snapshot {
  /** How many values it holds, which is what it costs to take or to compare. */
  size = 0;
  /** Nearest to a root first. It is also the queue of the walk, so that depth is no limit. */
  readonly records: Recorded[] = [];
  private readonly seen = new ObjectSet();
  private deferred: object[] | undefined;
  private walked = 0;
  private lastLayout: Layout | undefined;
  private assumed: ReadonlyMap<object, State> | undefined;

  constructor(
    private readonly planOf: (object: object) => Plan,
    private readonly extent: Exclude<Extent, "accessor fields">,
    /** Tells which objects are in another snapshot, with all their parts. */
    private readonly isCovered?: (object: object) => boolean,
  ) {}

  /** Whether it holds this object or, if it is a view, looked through it. */
  has(object: unknown): boolean {
    return this.seen.has(object);
  }

  /** The objects in it that may have a `@mutable` method or a cache. */
  owners(): object[] {
    const owners = [...(this.deferred ?? [])];
    for (const { object, held, layout } of this.records) {
      if (layout.plan.isClass || isFunction(object)) owners.push(object);
      if (held !== object) owners.push(held);
    }
    return owners;
  }

  /** A new snapshot of these records' objects, and of all that they lead to but for other roots. */
  behind(starts: readonly Recorded[]): Snapshot {
    const roots = this.records.filter((recorded) => !recorded.parent && !starts.includes(recorded));
    const skipped = new Set(roots.map(({ object }) => object));
    const snapshot = new Snapshot(this.planOf, this.extent, (object) => skipped.has(object));
    for (const { object } of starts) snapshot.addOwner(object);
    return snapshot;
  }

  /**
   * Records only the properties of an owner. The caller may then put other values in them and in
   * the record, before `walk` goes on to the parts.
   */
  beginWith(root: object, extent: Extent): Recorded | undefined {
    const at = this.records.length;
    this.reach(root, undefined, undefined, extent);
    const recorded = this.records[at];
    try {
      if (recorded) recordProperties(recorded);
    } catch (error) {
      ignoreUnreadable(error);
    }
    return recorded?.shape && recorded;
  }

  /** Records `root`, even if it is an instance of a `@mutable` class. */
  addOwner(root: object): void {
    this.reach(root, undefined, undefined, this.extent);
    this.walk();
  }

  add(root: object): void {
    this.reach(root, undefined, undefined);
    this.walk();
  }

  private reach(value: object, parent?: Recorded, step?: Step, ownerExtent?: Extent): void {
    if (this.seen.has(value) || this.isCovered?.(value)) return;
    const link = linkOf(value);
    if (link || deferredBuilders.has(value)) {
      if (this.extent === "up to views") return;
      this.seen.add(value);
      if (!link) (this.deferred ??= []).push(value);
      const behind = link ? sourceBehind(link) : deferredObjects.get(value);
      if (isObject(behind)) this.reach(behind, parent, step, ownerExtent);
      return;
    }
    try {
      const plan = this.planOf(value);
      if (plan.constness === "mutable" && !ownerExtent) return;
      // Its holder's record notes which one it is.
      if (plan.live && parent) return;
      const holder = holderOf(value);
      const isKnown = holder !== value && (this.seen.has(holder) || this.isCovered?.(holder));
      this.seen.add(value);
      if (isKnown) return;
      if (holder !== value) this.seen.add(holder);
      const holdersPlan = holder === value ? plan : this.planOf(holder);
      const layout = ownerExtent ? layoutOf(holdersPlan, ownerExtent) : this.layoutFor(holdersPlan);
      this.enqueue(holder, value, layout, parent, parent ? step : plan.name);
    } catch (error) {
      ignoreUnreadable(error);
    }
  }

  private enqueue(
    object: object,
    held: object,
    layout: Layout,
    parent?: Recorded,
    step?: Step,
  ): void {
    this.records.push({
      object,
      held,
      layout,
      parent,
      step,
      shape: undefined,
      values: NO_VALUES,
      contents: undefined,
    });
  }

  private layoutFor(plan: Plan): Layout {
    if (this.lastLayout?.plan !== plan) this.lastLayout = layoutOf(plan, this.extent);
    return this.lastLayout;
  }

  walk(): void {
    const { records } = this;
    for (; this.walked < records.length; this.walked++) {
      const recorded = records[this.walked]!;
      const state = this.assumed?.get(recorded.object);
      try {
        if (state) recordState(recorded, state);
        else record(recorded);
      } catch (error) {
        ignoreUnreadable(error);
        continue;
      }
      this.size += sizeOf(recorded);
      this.reachParts(recorded);
    }
  }

  private reachParts(recorded: Recorded): void {
    const { shape, layout, values, contents } = recorded;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (!isData(value) || isAccessorAt(recorded, at)) continue;
      this.reach(value, recorded, keyAt(recorded, at));
    }
    if (Array.isArray(contents)) {
      const steps = layout.builtIn!.contents!.steps ?? ["values()"];
      contents.forEach((value, at) => {
        if (isData(value)) this.reach(value, recorded, steps[at % steps.length]);
      });
    }
    if (layout.inheritsData && shape!.prototype) this.reach(shape!.prototype, recorded, undefined);
  }

  differences(): Differences {
    let found: Map<Recorded, State | undefined> | undefined;
    for (const recorded of this.records) {
      let state: State | undefined;
      try {
        if (!recorded.shape || matches(recorded, recorded.shape)) continue;
        state = stateOf(recorded.object, recorded.layout);
      } catch (error) {
        ignoreUnreadable(error);
      }
      found ??= new Map();
      found.set(recorded, state);
    }
    return found ?? NO_DIFFERENCES;
  }

  changes(): Change[] {
    const changes: Change[] = [];
    const differences = this.differences();
    if (differences.size === 0) return changes;
    differences.forEach((now, recorded) => {
      if (now) compare(recorded, recordedState(recorded), now, changes);
      else changes.push({ recorded, operation: "revoke", putBack: () => false });
    });
    return changes;
  }

  /**
   * An empty snapshot to take this one's place. It will accept all that has happened between the
   * two looks, and go on holding the objects to what they were apart from that.
   */
  accepting(before: Differences, after: Differences): Snapshot {
    const assumed = new Map<object, State>();
    for (const [recorded, earlier] of before) {
      const later = after.get(recorded);
      if (!earlier || !later) continue;
      assumed.set(recorded.object, rebase(recordedState(recorded), earlier, later));
    }
    const next = new Snapshot(this.planOf, this.extent, this.isCovered);
    next.assumed = assumed;
    return next;
  }
}

export const sizeOf = ({ values, contents }: Recorded): number =>
  1 + values.length + sizeOfContents(contents);
