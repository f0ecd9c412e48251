import { isObject, sourceOf } from "@constguard/core";
import { Cell } from "./cell.js";
import type { Origin } from "./memo-arguments.js";
import { Place } from "./recency.js";

// A Map takes -0 for 0.
const MINUS_ZERO = Symbol();
/** Holds the position of an object among the primitives. */
const AN_OBJECT = Symbol();
/** A table with no `max` keeps no order. */
const NO_PLACE = /* @__PURE__ */ new Place<Entry>();

const mapKeyOf = (primitive: unknown): unknown =>
  Object.is(primitive, -0) ? MINUS_ZERO : primitive;

/** What an entry needs of its table. */
interface Ledger {
  readonly nameIn: Cell["nameIn"];
  forget(entry: Entry): void;
}

/** How an entry is reached. */
interface Path {
  /** Whether an object argument is on the way. */
  readonly isWeak: boolean;
  /** These two are set where the last step is a primitive. */
  readonly parent?: Entry;
  readonly key?: unknown;
}

const FROM_ROOT: Path = { isWeak: false };
const FROM_OBJECT: Path = { isWeak: true };

/** The result for one list of arguments, in a tree with a level per argument. */
export class Entry extends Cell {
  primitives: Map<unknown, Entry> | undefined;
  objects: WeakMap<object, Entry> | undefined;
  origin: Origin | undefined;
  /** Set while the table counts this entry. */
  place: Place<Entry> | undefined;

  constructor(
    private readonly table: Ledger,
    readonly path: Path,
  ) {
    super(table.nameIn);
  }

  belowObject(object: object): Entry {
    this.objects ??= new WeakMap();
    const known = this.objects.get(object);
    if (known) return known;
    const source = sourceOf(object);
    if (source !== object) return this.belowObject(source);
    const child = new Entry(this.table, FROM_OBJECT);
    this.objects.set(object, child);
    return child;
  }

  belowPrimitive(key: unknown): Entry {
    this.primitives ??= new Map();
    const known = this.primitives.get(key);
    if (known) return known;
    const child = new Entry(this.table, { isWeak: this.path.isWeak, parent: this, key });
    this.primitives.set(key, child);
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
    const { parent, key } = this.path;
    const isNeeded = this.isFilled || this.isBusy || Boolean(this.primitives?.size);
    if (isNeeded || parent?.primitives?.get(key) !== this) return;
    parent.primitives.delete(key);
    parent.prune();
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
    this.root = new Entry(this, FROM_ROOT);
  }

  /** Objects come first in the tree, so all that was cached for one goes when it does. */
  entryFor(keys: readonly unknown[]): Entry {
    let entry = this.root;
    let end = 0;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      if (isObject(key)) entry = entry.belowObject(key);
      else end = at + 1;
    }
    for (let at = 0; at < end; at++) {
      const key = keys[at];
      entry = entry.belowPrimitive(isObject(key) ? AN_OBJECT : mapKeyOf(key));
    }
    return entry;
  }

  /** The entry for no argument or for one, if there is one. It does not see through a view. */
  peek(count: number, key: unknown): Entry | undefined {
    const { root } = this;
    if (count === 0) return root;
    if (isObject(key)) return root.objects?.get(key);
    return root.primitives?.get(mapKeyOf(key));
  }

  /**
   * Records a use of a filled entry.
   *
   * @mutates entry
   */
  touch(entry: Entry): void {
    if (this.max) entry.place!.moveToEnd(this.order);
  }

  /**
   * After a computation: counts its entry and makes room for it, or removes it if it is empty.
   *
   * @mutates entry
   */
  settle(entry: Entry): void {
    if (entry.isBusy) return;
    if (!entry.isFilled) return entry.clear();
    this.forget(entry);
    this.size++;
    if (!this.max) {
      entry.place = NO_PLACE;
      return;
    }
    // A result may refer to its arguments, so the order must not hold it. A WeakRef is kept for
    // that case, because it holds its target until the running code yields.
    entry.place = new Place(entry.path.isWeak ? new WeakRef(entry) : { deref: () => entry });
    this.touch(entry);
    if (this.size > this.max) this.evictOldest();
  }

  private evictOldest(): void {
    const oldest = this.order.newer;
    const evicted = oldest.item!.deref();
    if (evicted) evicted.clear();
    else this.forget({ place: oldest });
  }

  /** @mutates entry */
  forget(entry: Pick<Entry, "place">): void {
    if (!entry.place) return;
    entry.place.leave();
    entry.place = undefined;
    this.size--;
  }
}
