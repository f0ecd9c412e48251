import {
  followPromise,
  isBuiltPromise,
  loansAround,
  mustPause,
  outside,
  shared,
  type ExemptCall,
  type Fn,
} from "@constguard/core";
import { LazyCycleError } from "./cycle-error.js";

const running = shared<{ cell: Cell; self: unknown }[]>("runningCells", []);

/**
 * A result is shared with the owner, so no view that a watched call lent may end up in it. Nor
 * does a comparison count what a fill writes.
 */
export const outsideWatchedCalls = <T>(action: () => T, call: ExemptCall): T =>
  outside(loansAround(call.owner), action, call);

/** The place of one cached value. */
export class Cell {
  isFilled = false;
  isBusy = false;
  value: unknown;
  /** Rises when the value is dropped, so that an older computation cannot touch a newer one. */
  private edition = 0;

  constructor(readonly nameIn: (self: unknown) => string) {}

  /** Runs user code on this cell's behalf, which must not need the cell again. */
  run(fn: Fn, self: unknown, args: unknown[], owner: unknown = self): unknown {
    const call = { cell: this, self };
    if (this.isBusy) {
      const loop = [...running.slice(running.findIndex(({ cell }) => cell === this)), call];
      throw new LazyCycleError(loop.map((it) => it.cell.nameIn(it.self)));
    }
    running.push(call);
    this.isBusy = true;
    try {
      return mustPause(owner)
        ? outsideWatchedCalls(() => fn.apply(self, args), { fn, self, args, owner })
        : fn.apply(self, args);
    } finally {
      this.isBusy = false;
      running.pop();
    }
  }

  fill(fn: Fn, self: unknown, args: unknown[], owner: unknown = self): unknown {
    // A read that closes a cycle may be caught, and must not disown the computation under way.
    if (!this.isBusy) this.edition++;
    const { edition } = this;
    this.isFilled = false;
    let value = this.run(fn, self, args, owner);
    if (isBuiltPromise(value)) value = this.dropIfRejected(value, edition);
    if (edition === this.edition) {
      this.value = value;
      this.isFilled = true;
    }
    return value;
  }

  /** Callers get a promise that rejects later, so one that retries finds the cell empty. */
  private dropIfRejected(promise: Promise<unknown>, edition: number): Promise<unknown> {
    return followPromise(promise, {
      onError: () => {
        if (edition === this.edition) this.clear();
      },
    });
  }

  clear(): void {
    this.edition++;
    this.isFilled = false;
    this.value = undefined;
  }
}
