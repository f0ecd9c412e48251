import { declareReaders, isBuiltPromise } from "@constguard/core";
import { Cell } from "./cell.js";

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

/** Marks a `Lazy` from any copy of this package. */
const BRAND = Symbol.for("constguard.Lazy");

export const isLazyValue = (object: object): object is Lazy<unknown> => BRAND in object;

export class LazyValue<T> {
  readonly #factory: () => T;
  /** @mutable */
  readonly #cell: Cell;
  readonly #owner: object;

  /** `owner` is what the program holds, if that is not this object. */
  constructor(factory: () => T, owner?: object) {
    this.#owner = owner ?? this;
    this.#factory = factory;
    this.#cell = new Cell(() => factory.name || "lazy()");
  }

  get value(): T {
    const cell = this.#cell;
    return (cell.isFilled ? cell.value : cell.fill(this.#factory, undefined, [], this.#owner)) as T;
  }

  get initialized(): boolean {
    return this.#cell.isFilled;
  }

  reset(): void {
    this.#cell.clear();
  }

  [DISPOSE](): void {
    const { value } = this.#cell;
    this.reset();
    if (isBuiltPromise(value)) value.then(dispose, () => {});
    else dispose(value);
  }
}
Object.defineProperty(LazyValue.prototype, BRAND, { value: true });
// Views may use the getters, and no method.
declareReaders(LazyValue.prototype, []);
