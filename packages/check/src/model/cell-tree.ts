import type { Cell } from "./things.js";
import type { Value } from "./values.js";

const BITS = 3;
const WIDTH = 1 << BITS;

/**
 * The contents of cells, as a tree that is never changed. A changed copy shares all that stayed
 * the same, so a branch in the code costs nothing, and a join costs only what differs.
 */
export interface CellTree {
  readonly cell: Cell | undefined;
  readonly value: Value | undefined;
  readonly branches: readonly (CellTree | undefined)[];
}

const NO_BRANCHES: CellTree["branches"] = Array.from({ length: WIDTH }, () => undefined);

export function valueIn(tree: CellTree | undefined, { index }: Cell): Value | undefined {
  let node = tree;
  for (let rest = index; node && rest > 0; rest = (rest - 1) >> BITS) {
    node = node.branches[(rest - 1) % WIDTH];
  }
  return node?.value;
}

export function treeWith(
  tree: CellTree | undefined,
  cell: Cell,
  value: Value,
  rest = cell.index,
): CellTree {
  if (rest === 0) return { cell, value, branches: tree?.branches ?? NO_BRANCHES };
  const branches = (tree?.branches ?? NO_BRANCHES).slice();
  const at = (rest - 1) % WIDTH;
  branches[at] = treeWith(branches[at], cell, value, (rest - 1) >> BITS);
  return { cell: tree?.cell, value: tree?.value, branches };
}

/** Two trees as one, or `mine` itself if `merge` leaves each of its values as it is. */
export function joinTrees(
  mine: CellTree | undefined,
  theirs: CellTree | undefined,
  merge: (cell: Cell, mine: Value | undefined, theirs: Value | undefined) => Value | undefined,
): CellTree | undefined {
  if (mine === theirs) return mine;
  const cell = mine?.cell ?? theirs?.cell;
  const isSame = !cell || mine?.value === theirs?.value;
  const value = isSame ? mine?.value : merge(cell, mine?.value, theirs?.value);
  const own = mine?.branches ?? NO_BRANCHES;
  const other = theirs?.branches ?? NO_BRANCHES;
  let changed: (CellTree | undefined)[] | undefined;
  for (let at = 0; own !== other && at < WIDTH; at++) {
    const joined = joinTrees(own[at], other[at], merge);
    if (joined !== own[at]) (changed ??= own.slice())[at] = joined;
  }
  if (!changed && value === mine?.value) return mine;
  const isTheirs = value === theirs?.value && (changed ?? own).every((it, at) => it === other[at]);
  return isTheirs ? theirs : { cell, value, branches: changed ?? own };
}
