import { Fresh, type Cell, type Thing } from "./things.js";

/** What all the states of one walk share: its cells, and the count of its work. */
export class Heap {
  /** The work done so far. Each node walked and each reference handled is a step. */
  steps = 0;
  /** A value had more things than can be kept, and lost some. */
  hasOverflowed = false;
  /** The things that have cells. */
  readonly owners: Thing[] = [];
  private count = 0;
  private merged: Map<Cell, Fresh> | undefined;
  private readonly crowds = new Set<Thing>();

  newCell(isOlder: boolean, owner?: Thing, key = ""): Cell {
    return { index: this.count++, owner, key, isOlder };
  }

  cellOf(owner: Thing, key: string): Cell {
    if (!owner.cells) this.owners.push(owner);
    let cell = owner.cells?.get(key);
    if (!cell) {
      cell = this.newCell(true, owner, key);
      (owner.cells ??= new Map()).set(key, cell);
    }
    return cell;
  }

  /** The thing that stands for the many new objects which one cell may hold. */
  crowdIn(cell: Cell): Fresh {
    const { owner, key, index } = cell;
    this.merged ??= new Map();
    const name = `crowd ${owner ? `${owner.name} ${key}` : index}`;
    const crowd =
      this.merged.get(cell) ??
      // Paths are of limited length, so the crowds in crowds come to an end.
      (owner?.kind === "fresh" && this.isCrowd(owner)
        ? owner.child(key)
        : new Fresh(name, { name: `crowd ${key}` }));
    crowd.isMany = true;
    this.merged.set(cell, crowd);
    this.crowds.add(crowd);
    return crowd;
  }

  isCrowd(thing: Thing): boolean {
    return this.crowds.has(thing);
  }

  /** Frees what only the walk needed. Its things live on in the summary. */
  release(): void {
    for (const owner of this.owners) owner.cells = undefined;
  }
}
