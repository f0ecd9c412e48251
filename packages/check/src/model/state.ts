import { joinTrees, treeWith, valueIn, type CellTree } from "./cell-tree.js";
import type { Heap } from "./heap.js";
import { UNSET, type Cell, type Fresh, type Ref, type Thing } from "./things.js";
import {
  covers,
  mapRefs,
  NOT_STORED,
  NOTHING,
  refTo,
  union,
  unionOf,
  UNKNOWN,
  valueOf,
  withoutDoubts,
  type Value,
} from "./values.js";

/** Where a cell may hold more new objects than this, the rest are merged into one. */
const MOST_FRESH = 16;
/** A value that is still larger than this is cut short, and the walk says so. */
const MOST_REFS = 256;

/**
 * What each variable and each stored property may refer to, at one point in a function.
 *
 * @mutable
 */
export class State {
  constructor(
    readonly heap: Heap,
    /** No path leads here, as after a `return`. */
    public isDead = false,
    private tree?: CellTree,
  ) {}

  /** The state where several paths meet. They are joined in pairs, so that many cost little. */
  static meeting(heap: Heap, states: readonly State[]): State {
    let level = states.filter(({ isDead }) => !isDead).map((state) => state.fork());
    while (level.length > 1) {
      const all = level;
      level = all.filter((_, at) => at % 2 === 0);
      level.forEach((state, at) => all[at * 2 + 1] && state.join(all[at * 2 + 1]!));
    }
    return level[0] ?? new State(heap, true);
  }

  fork(): State {
    return new State(this.heap, this.isDead, this.tree);
  }

  /** Adds what may hold on another path to this point, and tells whether any of it was new. */
  join(other: State): boolean {
    if (other.isDead) return false;
    if (this.isDead) {
      this.isDead = false;
      this.tree = other.tree;
      return true;
    }
    const before = this.tree;
    const large: [Cell, Value][] = [];
    this.tree = joinTrees(before, other.tree, (cell, mine, theirs) => {
      const [own, added] = [mine ?? this.unstored(cell), theirs ?? other.unstored(cell)];
      this.heap.steps += 1 + added.length;
      if (covers(own, added) && (mine || own.length > 0)) return mine;
      const joined = union(own, added);
      if (joined.length > MOST_FRESH) large.push([cell, joined]);
      return joined;
    });
    for (const [cell, value] of large) this.set(cell, value);
    return this.tree !== before;
  }

  /** What has been stored in a cell on the way here, if anything has. */
  get(cell: Cell | undefined): Value | undefined {
    return cell && valueIn(this.tree, cell);
  }

  /** The contents of a cell, with `UNSET` for what it held before the function ran. */
  held(cell: Cell): Value {
    return this.get(cell) ?? this.unstored(cell);
  }

  /** An object that was not made on this path has no contents, not even unset ones. */
  private unstored({ owner, isOlder }: Cell): Value {
    const exists = owner?.kind !== "fresh" || !owner.made || this.get(owner.made);
    return isOlder && exists ? NOT_STORED : NOTHING;
  }

  set(cell: Cell, given: Value): void {
    this.heap.steps += 1 + given.length;
    const value = this.heap.keepsDoubts ? given : withoutDoubts(given);
    const kept = value.length > MOST_FRESH ? this.bounded(cell, value) : value;
    if (this.get(cell) !== kept) this.tree = treeWith(this.tree, cell, kept);
  }

  make(thing: Fresh): void {
    thing.made ??= this.heap.newCell(false);
    if (this.get(thing.made)) thing.isMany = true;
    else this.set(thing.made, valueOf(thing));
  }

  /** What the function has stored in `thing`, by key. */
  storedIn(thing: Thing): [string, Value][] {
    const stored: [string, Value][] = [];
    for (const cell of thing.cells?.values() ?? []) {
      const value = this.get(cell);
      if (value) stored.push([cell.key, value]);
    }
    this.heap.steps += thing.cells?.size ?? 0;
    return stored;
  }

  /** Exactly what was stored under `key`. */
  storedAt(thing: Thing, key: string): Value {
    return withoutUnset(this.get(thing.cells?.get(key)) ?? NOTHING);
  }

  /** `value`, with all but its first few new objects merged into one that holds what they hold. */
  private bounded(cell: Cell, value: Value): Value {
    const isMergeable = ({ thing }: Ref): boolean =>
      thing.kind === "fresh" && !thing.origin.closure && !this.heap.isCrowd(thing);
    const excess = new Set(value.filter(isMergeable).slice(MOST_FRESH));
    let kept = value;
    if (excess.size > 0) {
      const crowd = this.heap.crowdIn(cell);
      if (crowd) this.absorb(crowd, [...excess]);
      else this.heap.hasOverflowed ||= [...excess].some(({ thing }) => thing.cells);
      const standIn = (ref: Ref): Ref => (crowd ? refTo(crowd, ref) : UNKNOWN[0]!);
      kept = mapRefs(value, (ref) => (excess.has(ref) ? standIn(ref) : ref));
    }
    if (kept.length <= MOST_REFS) return kept;
    this.heap.hasOverflowed = true;
    return union(kept.slice(0, MOST_REFS - 1), UNKNOWN);
  }

  private absorb(crowd: Fresh, members: readonly Ref[]): void {
    const contents = new Map<string, Value[]>();
    for (const { thing } of members) {
      if (thing.kind !== "fresh" || thing.mergedInto === crowd) continue;
      thing.mergedInto = crowd;
      for (const [key, value] of this.storedIn(thing)) {
        const values = contents.get(key) ?? [this.held(this.heap.cellOf(crowd, key))];
        contents.set(key, values);
        values.push(value);
      }
    }
    for (const [key, values] of contents) this.set(this.heap.cellOf(crowd, key), unionOf(values));
  }
}

export const withoutUnset = (value: Value): Value =>
  value.some(({ thing }) => thing === UNSET) ? value.filter(({ thing }) => thing !== UNSET) : value;
