import type ts from "typescript";
import { SharedMap } from "./shared-map.js";
import {
  ANY,
  COPIED,
  DEEP,
  isElementKey,
  isFromCaller,
  UNSET,
  type Cell,
  type Fresh,
  type Ref,
  type Thing,
} from "./things.js";
import {
  covers,
  guardBelow,
  inDoubt,
  NOTHING,
  seenThrough,
  union,
  unionOver,
  valueOf,
  type Value,
} from "./values.js";

/** What each variable and each stored property may refer to, at one point in a function. */
export class State {
  private constructor(
    /** No path leads here, as after a `return`. */
    public isDead: boolean,
    private variables = new SharedMap<ts.Node, Value>(),
    private cells = new SharedMap<Cell, Value>(),
    private made = new SharedMap<Thing, true>(),
  ) {}

  static start(): State {
    return new State(false);
  }

  static dead(): State {
    return new State(true);
  }

  fork(): State {
    return new State(this.isDead, this.variables.copy(), this.cells.copy(), this.made.copy());
  }

  /** Adds what may hold on another path to this point, and tells whether any of it was new. */
  join(other: State): boolean {
    if (other.isDead) return false;
    if (this.isDead) {
      Object.assign(this, other.fork());
      return true;
    }
    let grew = false;
    const add = <K>(map: SharedMap<K, Value>, key: K, mine: Value, theirs: Value): void => {
      if (mine === theirs || (map.get(key) && covers(mine, theirs))) return;
      map.set(key, union(mine, theirs));
      grew = true;
    };
    if (this.variables.entries !== other.variables.entries) {
      for (const [name, value] of other.variables.entries)
        add(this.variables, name, this.variable(name), value);
    }
    if (this.cells.entries !== other.cells.entries) {
      for (const [cell, value] of this.cells.entries) {
        if (!other.cells.get(cell)) add(this.cells, cell, value, other.held(cell));
      }
      for (const [cell, value] of other.cells.entries)
        add(this.cells, cell, this.held(cell), value);
    }
    if (this.made.entries === other.made.entries) return grew;
    const madeBefore = this.made.entries.size;
    for (const thing of other.made.entries.keys()) this.made.set(thing, true);
    return grew || this.made.entries.size > madeBefore;
  }

  variable(declaration: ts.Node): Value {
    return this.variables.get(declaration) ?? NOTHING;
  }

  setVariable(declaration: ts.Node, value: Value): void {
    if (value.length + this.variable(declaration).length > 0)
      this.variables.set(declaration, value);
  }

  make(thing: Fresh): void {
    if (this.made.get(thing)) thing.isMany = true;
    this.made.set(thing, true);
  }

  /** The things that the function has stored anything in. */
  owners(): Thing[] {
    return [...this.cells.entries.keys()].map(({ owner }) => owner);
  }

  /** The contents of a cell. An object that was not made on this path has none, not even unset. */
  private held(cell: Cell): Value {
    const exists = cell.owner.kind !== "fresh" || this.made.get(cell.owner);
    return this.cells.get(cell) ?? (exists ? valueOf(UNSET) : NOTHING);
  }

  /** What the function has stored in `thing`, by key. */
  storedIn(thing: Thing): [string, Value][] {
    const stored: [string, Value][] = [];
    for (const cell of thing.cells?.values() ?? []) {
      const value = this.cells.get(cell);
      if (value) stored.push([cell.key, value]);
    }
    return stored;
  }

  /** Exactly what was stored under `key`. */
  storedAt(thing: Thing, key: string): Value {
    const cell = thing.cells?.get(key);
    return (cell && this.cells.get(cell))?.filter((ref) => ref.thing !== UNSET) ?? NOTHING;
  }

  read(value: Value, key: string, copies: readonly Thing[] = []): Value {
    return unionOver(value, (ref) =>
      seenThrough(ref, this.readThing(ref.thing, key, copies), guardBelow(ref.guard, key)),
    );
  }

  private readThing(thing: Thing, key: string, copies: readonly Thing[]): Value {
    if (!thing.cells) return thing.kind === "given" ? valueOf(thing.child(key)) : NOTHING;
    if (key === DEEP && thing.kind !== "given") {
      const below = this.reachable(valueOf(thing));
      const paths = below.filter((ref) => ref.thing.kind === "given");
      return inDoubt([...new Set([...below, ...this.read(paths, DEEP)])]);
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
    const own = thing.kind === "given" ? valueOf(thing.child(key)) : NOTHING;
    if (copies.includes(thing)) return own;
    return union(own, this.read(this.storedAt(thing, COPIED), key, [...copies, thing]));
  }

  /** Stores `value` in each target. What it replaces stays in doubt unless the target is plain. */
  store(targets: Value, key: string, value: Value): void {
    for (const { thing } of targets) {
      if (thing.kind === "given" && (!isFromCaller(thing) || value.length === 0)) continue;
      const cell = thing.cell(key);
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
    const cell = thing.cell(key);
    const earlier = this.cells.get(cell) ?? NOTHING;
    this.cells.set(cell, union(value, isElementKey(key) ? earlier : inDoubt(earlier)));
  }

  /** Stores under a key that is not known, and so may be any that the target has. */
  storeAnywhere(targets: Value, value: Value): void {
    for (const { thing } of targets) {
      for (const [key, old] of this.storedIn(thing)) {
        if (key !== COPIED) this.cells.set(thing.cell(key), union(old, inDoubt(value)));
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
  return unionOver(value, (ref) =>
    ref.thing === UNSET ? seenThrough(ref, old(), undefined) : [ref],
  );
}
