import { sourceOf } from "@constguard/core";
import { Cell } from "./cell.js";
import type { Origin } from "./memo-arguments.js";
import { Place } from "./recency.js";

const isWeak = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

// A Map takes -0 for 0.
const MINUS_ZERO = Symbol();
/** Holds the position of an object among the primitives. */
const AN_OBJECT = Symbol();
/** A table with no `max` keeps no order. */
const NO_PLACE = /* @__PURE__ */ new Place<Entry>();

/** The result for one list of arguments, in a tree with a level per argument. */
export class Entry extends Cell {
  primitives: Map<unknown, Entry> | undefined;
  objects: WeakMap<object, Entry> | undefined;
  origin: Origin | undefined;
  /** Set while the table counts this entry. */
  place: Place<Entry> | undefined;

  constructor(
    private readonly table: MemoTable,
    /** Whether an object argument leads here. */
    readonly isWeak: boolean,
    /** Set where a primitive leads here. */
    private readonly parent?: Entry,
    private readonly key?: unknown,
  ) {
    super(table.nameIn);
  }

  belowObject(object: object): Entry {
    let child = (this.objects ??= new WeakMap()).get(object);
    if (!child) {
      const source = sourceOf(object);
      if (source !== object) return this.belowObject(source);
      this.objects.set(object, (child = new Entry(this.table, true)));
    }
    return child;
  }

  belowPrimitive(key: unknown): Entry {
    let child = (this.primitives ??= new Map()).get(key);
    if (!child) this.primitives.set(key, (child = new Entry(this.table, this.isWeak, this, key)));
    return child;
  }

  override clear(): void {
    super.clear();
    this.origin = undefined;
    this.table.forget(this);
    this.prune();
  }

  /** Removes the branch that led only here. */
  private prune(): void {
    const siblings = this.parent?.primitives;
    const isNeeded = this.isFilled || this.isBusy || this.primitives?.size;
    if (isNeeded || siblings?.get(this.key) !== this) return;
    siblings.delete(this.key);
    this.parent!.prune();
  }
}

/** The results of one function for one owner. */
export class MemoTable {
  private readonly root: Entry;
  private readonly order = new Place<Entry>();
  size = 0;

  constructor(
    readonly nameIn: Cell["nameIn"],
    private readonly max: number | undefined,
  ) {
    this.root = new Entry(this, false);
  }

  /** Objects come first in the tree, so all that was cached for one goes when it does. */
  entryFor(keys: readonly unknown[]): Entry {
    let entry = this.root;
    let end = 0;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      if (isWeak(key)) entry = entry.belowObject(key);
      else end = at + 1;
    }
    for (let at = 0; at < end; at++) {
      const key = keys[at];
      entry = entry.belowPrimitive(isWeak(key) ? AN_OBJECT : Object.is(key, -0) ? MINUS_ZERO : key);
    }
    return entry;
  }

  /** The entry for no argument or for one, if there is one. It does not see through a view. */
  peek(count: number, key: unknown): Entry | undefined {
    const { root } = this;
    if (!count) return root;
    if (isWeak(key)) return root.objects?.get(key);
    return root.primitives?.get(Object.is(key, -0) ? MINUS_ZERO : key);
  }

  /** Records a use of a filled entry. */
  touch(entry: Entry): void {
    if (this.max) entry.place!.moveToEnd(this.order);
  }

  /** After a computation: counts its entry and makes room for it, or removes it if it is empty. */
  settle(entry: Entry): void {
    if (entry.isBusy) return;
    if (!entry.isFilled) return entry.clear();
    this.forget(entry);
    this.size++;
    if (!this.max) return void (entry.place = NO_PLACE);
    // A result may refer to its arguments, so the order must not hold it. A WeakRef is kept for
    // that case, because it holds its target until the running code yields.
    entry.place = new Place(entry.isWeak ? new WeakRef(entry) : { deref: () => entry });
    this.touch(entry);
    if (this.size <= this.max) return;
    const oldest = this.order.newer;
    const evicted = oldest.item!.deref();
    if (evicted) evicted.clear();
    else this.forget({ place: oldest });
  }

  forget(entry: Pick<Entry, "place">): void {
    if (!entry.place) return;
    entry.place.leave();
    entry.place = undefined;
    this.size--;
  }
}
