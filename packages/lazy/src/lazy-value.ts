import { declareReaders } from "@constguard/core";
import { fill, isPending, valueOf, type Cell } from "./cell.js";

/** `Symbol.dispose`, where the program's `lib` setting knows it. */
export type DisposeKey = SymbolConstructor extends { dispose: infer K extends symbol } ? K : never;

/**
 * A value that is built at its first read. A view can read it, but not reset it.
 * `Symbol.dispose` disposes the value if it was built, and forgets it.
 */
export interface Lazy<T> extends Record<DisposeKey, () => void> {
  readonly value: T;
  /** Whether `value` has been built. Asking builds nothing. */
  readonly initialized: boolean;
  /** Forgets the value, so that the next read builds another. */
  reset(): void;
}

const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

const dispose = (value: unknown): void => (value as Partial<Disposable> | undefined)?.[DISPOSE]?.();

export class LazyValue<T> {
  readonly #factory: () => T;
  #cell: Cell | undefined;

  constructor(factory: () => T) {
    this.#factory = factory;
  }

  get value(): T {
    if (this.#cell) return valueOf(this.#cell) as T;
    const cell = (this.#cell = { name: this.#factory.name || "lazy()" });
    return fill(cell, this.#factory, () => this.#cell === cell && this.reset()) as T;
  }

  get initialized(): boolean {
    return !!this.#cell?.isFilled;
  }

  reset(): void {
    this.#cell = undefined;
  }

  [DISPOSE](): void {
    const value = this.#cell?.value;
    this.reset();
    if (isPending(value)) value.then(dispose, () => {});
    else dispose(value);
  }
}
declareReaders(LazyValue.prototype, []);
