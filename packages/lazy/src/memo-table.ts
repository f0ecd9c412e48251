import { isObject, sourceOf } from "@constguard/core";
import type { Cell } from "./cell.js";

export interface MemoCell extends Cell {
  /** Which arguments were views when the result was computed. */
  readonly views: readonly boolean[];
}

/** The place of one list of arguments, in a tree with a level per argument. */
export interface Entry {
  readonly parent: Entry | undefined;
  readonly key: unknown;
  primitives: Map<unknown, Entry> | undefined;
  /** Weak, so an entry and all below it go when the argument does. */
  objects: WeakMap<object, Entry> | undefined;
  children: number;
  cell: MemoCell | undefined;
  recent: WeakRef<Entry> | undefined;
}

const newEntry = (parent?: Entry, key?: unknown): Entry => ({
  parent,
  key,
  primitives: undefined,
  objects: undefined,
  children: 0,
  cell: undefined,
  recent: undefined,
});

// A Map takes -0 for 0.
const MINUS_ZERO = Symbol();

function childOf(entry: Entry, argument: unknown): Entry {
  const isWeak = typeof argument === "object" ? argument !== null : typeof argument === "function";
  const key = isWeak ? sourceOf(argument) : Object.is(argument, -0) ? MINUS_ZERO : argument;
  const children = isWeak ? (entry.objects ??= new WeakMap()) : (entry.primitives ??= new Map());
  let child = children.get(key as object);
  if (!child) {
    children.set(key as object, (child = newEntry(entry, key)));
    entry.children++;
  }
  return child;
}

/** The results of one function for one owner. */
export class MemoTable {
  private readonly root = newEntry();
  /** Least recently used first. Weak, because an entry holds its arguments. */
  private readonly order = new Set<WeakRef<Entry>>();
  size = 0;

  constructor(private readonly max: number | undefined) {}

  entryFor(keys: readonly unknown[]): Entry {
    let entry = this.root;
    for (let at = 0; at < keys.length; at++) entry = childOf(entry, keys[at]);
    return entry;
  }

  /** Records a use of a filled entry, and makes room for it. */
  touch(entry: Entry): void {
    if (!this.max) return;
    const { order } = this;
    order.delete((entry.recent ??= new WeakRef(entry)));
    order.add(entry.recent);
    if (order.size <= this.max) return;
    const [oldest] = order;
    order.delete(oldest!);
    const evicted = oldest!.deref();
    if (evicted) this.drop(evicted);
  }

  /** Empties the entry, and prunes the branch that led only to it. */
  drop(entry: Entry): void {
    if (entry.cell?.isFilled) this.size--;
    entry.cell = undefined;
    this.order.delete(entry.recent!);
    for (let leaf = entry; leaf.parent && !leaf.cell && !leaf.children; leaf = leaf.parent) {
      leaf.parent[isObject(leaf.key) ? "objects" : "primitives"]!.delete(leaf.key as object);
      leaf.parent.children--;
    }
  }
}
