import { deferredBuilders, innermost, isPromise, loans, shared, type Fn } from "@constguard/core";
import { LazyCycleError } from "./cycle-error.js";

const running = shared<{ cell: Cell; self: unknown }[]>("runningCells", []);

/** Asking a `deferred()` stand-in would build it. */
export const isPromised = (value: unknown): value is Promise<unknown> =>
  !deferredBuilders.has(value as object) && isPromise(value);

/** A result is shared with the owner, so no view that a watched call lent may end up in it. */
export const outsideWatchedCalls = <T>(action: () => T): T =>
  loans.reduce((inner, loan) => () => loan.pause(inner), action)();

/** The place of one cached value. */
export class Cell {
  isFilled = false;
  isBusy = false;
  value: unknown;
  /** Rises when the value is dropped, so that an older computation cannot touch a newer one. */
  private edition = 0;

  constructor(readonly nameIn: (self: unknown) => string) {}

  /** Runs user code on this cell's behalf, which must not need the cell again. */
  run(fn: Fn, self: unknown, args: unknown[]): unknown {
    const call = { cell: this, self };
    if (this.isBusy) {
      const loop = [...running.slice(running.findIndex(({ cell }) => cell === this)), call];
      throw new LazyCycleError(loop.map((it) => it.cell.nameIn(it.self)));
    }
    running.push(call);
    this.isBusy = true;
    try {
      return loans.length ? outsideWatchedCalls(() => fn.apply(self, args)) : fn.apply(self, args);
    } finally {
      this.isBusy = false;
      running.pop();
    }
  }

  fill(fn: Fn, self: unknown, args: unknown[]): unknown {
    // A read that closes a cycle may be caught, and must not disown the computation under way.
    const edition = this.isBusy ? this.edition : ++this.edition;
    this.isFilled = false;
    let value = this.run(fn, self, args);
    if (isPromised(value)) value = this.follow(value, edition, fn);
    if (edition === this.edition) {
      this.value = value;
      this.isFilled = true;
    }
    return value;
  }

  /** This handler comes first, so a caller that retries from its own finds the cell empty. */
  private follow(promise: Promise<unknown>, edition: number, fn: Fn): Promise<unknown> {
    // An async function's promise is nobody else's, so callers can have one in its place that
    // still reports a rejection which they leave unhandled. Any other keeps its identity.
    const isFresh = Reflect.get(innermost(fn), Symbol.toStringTag) === "AsyncFunction";
    const followed = promise.then(undefined, (error: unknown) => {
      if (edition === this.edition) this.clear();
      if (isFresh) throw error;
    });
    return isFresh ? followed : promise;
  }

  clear(): void {
    this.edition++;
    this.isFilled = false;
    this.value = undefined;
  }
}
