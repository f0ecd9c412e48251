import type ts from "typescript";
import {
  ANY,
  cellOf,
  childOf,
  COPIED,
  covers,
  DEEP,
  guardBelow,
  inDoubt,
  isElementKey,
  isFromCaller,
  NOTHING,
  seenThrough,
  union,
  unionOver,
  UNSET,
  valueOf,
  type Cell,
  type Fresh,
  type Ref,
  type Thing,
  type Value,
} from "./values.js";

/** What each variable and each stored property may refer to, at one point in a function. */
export class State {
  /** No path leads here, as after a `return`. */
  isDead = false;
  variables = new Map<ts.Node, Value>();
  cells = new Map<Cell, Value>();
  private made = new Set<Thing>();

  static dead(): State {
    return Object.assign(new State(), { isDead: true });
  }

  fork(): State {
    const copy = State.dead();
    copy.join(this);
    return copy;
  }

  /** Adds what may hold on another path to this point, and tells whether any of it was new. */
  join(other: State): boolean {
    if (other.isDead) return false;
    if (this.isDead) {
      this.isDead = false;
      this.variables = new Map(other.variables);
      this.cells = new Map(other.cells);
      this.made = new Set(other.made);
      return true;
    }
    let grew = false;
    const add = <K>(map: Map<K, Value>, key: K, mine: Value, theirs: Value): void => {
      if (mine === theirs || (map.has(key) && covers(mine, theirs))) return;
      map.set(key, union(mine, theirs));
      grew = true;
    };
    for (const [variable, value] of other.variables) {
      add(this.variables, variable, this.variables.get(variable) ?? NOTHING, value);
    }
    for (const [cell, value] of this.cells) {
      if (!other.cells.has(cell)) add(this.cells, cell, value, other.held(cell));
    }
    for (const [cell, value] of other.cells) add(this.cells, cell, this.held(cell), value);
    const madeBefore = this.made.size;
    for (const thing of other.made) this.made.add(thing);
    return grew || this.made.size > madeBefore;
  }

  make(thing: Fresh): void {
    if (this.made.has(thing)) thing.isMany = true;
    this.made.add(thing);
  }

  /** The contents of a cell. An object that was not made on this path has none, not even unset. */
  private held(cell: Cell): Value {
    const exists = cell.owner.kind !== "fresh" || this.made.has(cell.owner);
    return this.cells.get(cell) ?? (exists ? valueOf(UNSET) : NOTHING);
  }

  /** What the function has stored in `thing`, by key. */
  storedIn(thing: Thing): [string, Value][] {
    const stored: [string, Value][] = [];
    for (const cell of thing.cells.values()) {
      const value = this.cells.get(cell);
      if (value) stored.push([cell.key, value]);
    }
    return stored;
  }

  /** Exactly what was stored under `key`. */
  storedAt(thing: Thing, key: string): Value {
    const cell = thing.cells.get(key);
    return (cell && this.cells.get(cell))?.filter((ref) => ref.thing !== UNSET) ?? NOTHING;
  }

  read(value: Value, key: string, copies: readonly Thing[] = []): Value {
    return unionOver(value, (ref) =>
      seenThrough(ref, this.readThing(ref.thing, key, copies), guardBelow(ref.guard, key)),
    );
  }

  private readThing(thing: Thing, key: string, copies: readonly Thing[]): Value {
    if (key === DEEP && thing.kind !== "given") {
      const below = this.reachable(valueOf(thing));
      const paths = below.filter((ref) => ref.thing.kind === "given");
      return inDoubt(union(below, this.read(paths, DEEP)));
    }
    if (key === ANY) {
      const keys = [...thing.cells.keys()].filter((each) => each !== COPIED);
      const stored = unionOver(keys, (each) => this.storedAt(thing, each));
      return union(stored, this.original(thing, key, copies));
    }
    const cell = thing.cells.get(key);
    const stored = (cell && this.cells.get(cell)) ?? valueOf(UNSET);
    return fillUnset(stored, () =>
      union(this.storedAt(thing, ANY), this.original(thing, key, copies)),
    );
  }

  /** What a property holds if the function has not stored to it. */
  private original(thing: Thing, key: string, copies: readonly Thing[]): Value {
    const own = thing.kind === "given" ? valueOf(childOf(thing, key)) : NOTHING;
    if (copies.includes(thing)) return own;
    return union(own, this.read(this.storedAt(thing, COPIED), key, [...copies, thing]));
  }

  /** Stores `value` in each target. What it replaces stays in doubt unless the target is plain. */
  store(targets: Value, key: string, value: Value): void {
    for (const { thing } of targets) {
      if (thing.kind === "given" && (!isFromCaller(thing) || value.length === 0)) continue;
      const cell = cellOf(thing, key);
      const old = this.held(cell);
      const isOnlyTarget = !thing.isMany && targets.every((ref) => ref.thing === thing);
      const isAdded = isElementKey(key) || key === COPIED;
      const kept = isAdded ? old : isOnlyTarget ? NOTHING : inDoubt(old);
      const stored = fillUnset(value, () => old);
      this.cells.set(cell, union(kept, stored));
    }
  }

  /** Gives a new object its first value for `key`, which hides what it was copied from. */
  initialise(thing: Fresh, key: string, value: Value): void {
    const cell = cellOf(thing, key);
    const earlier = this.cells.get(cell) ?? NOTHING;
    this.cells.set(cell, union(value, isElementKey(key) ? earlier : inDoubt(earlier)));
  }

  /** Stores under a key that is not known, and so may be any that the target has. */
  storeAnywhere(targets: Value, value: Value): void {
    for (const { thing } of targets) {
      for (const [key, old] of this.storedIn(thing)) {
        if (key !== COPIED) this.cells.set(cellOf(thing, key), union(old, inDoubt(value)));
      }
    }
    this.store(targets, ANY, value);
  }

  /** `value`, and all that has been stored in it at any depth. */
  reachable(value: Value, capturedBy?: (thing: Thing) => Value): Ref[] {
    const found = new Set(value);
    for (const { thing } of found) {
      for (const ref of capturedBy?.(thing) ?? NOTHING) found.add(ref);
      for (const [key, stored] of this.storedIn(thing)) {
        const parts = key === COPIED ? this.read(this.storedAt(thing, key), ANY) : stored;
        for (const ref of parts) if (ref.thing !== UNSET) found.add(ref);
      }
    }
    return [...found];
  }
}

function fillUnset(value: Value, old: () => Value): Value {
  if (!value.some((ref) => ref.thing === UNSET)) return value;
  return unionOver(value, (ref) => (ref.thing === UNSET ? seenThrough(ref, old()) : [ref]));
}
