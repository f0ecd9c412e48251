import { Fresh, type Cell, type Thing } from "./things.js";

const DEEPEST_CROWD = 3;

/**
 * What all the states of one walk share: its cells, and the count of its work.
 *
 * @mutable
 */
export class Heap {
  /** The work done so far. Each node walked and each reference handled is a step. */
  steps = 0;
  /** A value had more things than can be kept, and lost some. */
  hasOverflowed = false;
  /** The things that have cells. */
  readonly owners: Thing[] = [];
  private count = 0;
  private merged: Map<Cell, Fresh> | undefined;
  /** Each crowd, with how deep it lies in others. */
  private readonly crowds = new Map<Thing, number>();

  /** @param keepsDoubts Its cells tell apart the objects that they may or may not hold. */
  constructor(readonly keepsDoubts: boolean) {}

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

  /** The thing that stands for the many new objects which one cell may hold, if there is room. */
  crowdIn(cell: Cell): Fresh | undefined {
    const known = this.merged?.get(cell);
    const { owner, key, index } = cell;
    const depth = ((owner && this.crowds.get(owner)) ?? 0) + 1;
    if (known || depth > DEEPEST_CROWD) return known;
    const name = `crowd ${owner ? `${owner.name} ${key}` : index}`;
    const crowd = new Fresh(name, { name: `crowd ${key}` });
    crowd.isMany = true;
    (this.merged ??= new Map()).set(cell, crowd);
    this.crowds.set(crowd, depth);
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
