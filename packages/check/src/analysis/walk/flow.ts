import type ts from "typescript";
import type { Heap } from "../../model/heap.js";
import type { State } from "../../model/state.js";
import type { Cell } from "../../model/things.js";

/** A statement that `break` or `continue` can lead to, and the states that arrive there. */
export interface JumpTarget {
  readonly statement: ts.Statement;
  readonly breaks: State[];
  readonly continues: State[];
}

/** Code that a `catch`, a `finally` or a `using` stands around. */
export interface Handler {
  /** The states in which it may throw. */
  readonly thrown: State[];
  /** Walks what runs however the code is left. */
  readonly finalise?: () => void;
  readonly outer: Handler | undefined;
}

/** Where control can go from the present point of a function. */
export class Flow {
  /** What stands around the present point, outermost first. */
  enclosing: (JumpTarget | Handler)[] = [];
  handler: Handler | undefined;
  /** The states in which the function returns. */
  readonly exits: State[] = [];
  /** Those in which it ends with a `throw`. */
  readonly failures: State[] = [];
  readonly returned: Cell;
  readonly yielded: Cell;

  constructor(heap: Heap) {
    this.returned = heap.newCell(false);
    this.yielded = heap.newCell(false);
  }
}
