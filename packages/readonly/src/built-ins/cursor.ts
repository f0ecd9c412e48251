import { isFunction, isObject, isPromise, type Key } from "@constguard/core";
import type { View } from "../model/view.js";

type Result = IteratorResult<unknown>;
type Resume = "next" | "return" | "throw";

export const isIterator = (value: unknown, key: Key): value is Iterator<unknown> =>
  isObject(value) &&
  [Symbol.iterator, Symbol.asyncIterator].some((kind) => key === kind || kind in value) &&
  isFunction((value as Iterator<unknown>).next);

/** Inherits the iterator helpers, where the runtime has them. */
class FreshIterator {}
Object.setPrototypeOf(
  FreshIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].values())),
);

/** An iterator that belongs to the caller, and yields what `guard` makes of another's values. */
export class Cursor extends FreshIterator {
  readonly #inner: Iterator<unknown>;
  readonly #guard: (value: unknown) => unknown;
  readonly #around: ((resume: () => unknown) => unknown) | undefined;

  constructor(
    inner: Iterator<unknown>,
    guard: (value: unknown) => unknown,
    around?: (resume: () => unknown) => unknown,
  ) {
    super();
    this.#inner = inner;
    this.#guard = guard;
    this.#around = around;
    if (Symbol.asyncIterator in inner) Reflect.set(this, Symbol.asyncIterator, () => this);
  }

  #finish({ value, done }: Result): Result {
    return { value: value === undefined ? value : this.#guard(value), done } as Result;
  }

  #resume(how: Resume, input: unknown): unknown {
    const inner = this.#inner;
    // The iterators of collections have only `next`, and can go on after a `break`.
    if (!inner[how] && how === "throw") throw input;
    if (!inner[how]) return { value: input, done: true };
    const result = this.#around ? this.#around(() => inner[how]!(input)) : inner[how](input);
    if ("done" in (result as Result) || !isPromise(result)) return this.#finish(result as Result);
    return result.then((settled) => this.#finish(settled as Result));
  }

  next(input?: unknown): unknown {
    return this.#resume("next", input);
  }

  return(input?: unknown): unknown {
    return this.#resume("return", input);
  }

  throw(input?: unknown): unknown {
    return this.#resume("throw", input);
  }
}

/** Reads the source by index, which is far quicker than going through a proxy or a Cursor. */
export class ArrayCursor extends FreshIterator {
  readonly #view: View;
  #index = 0;

  constructor(view: View) {
    super();
    this.#view = view;
  }

  next(): Result {
    const view = this.#view;
    const list = view.source as unknown[];
    const index = this.#index;
    const done = index < 0 || index >= list.length;
    this.#index = done ? -1 : index + 1;
    return { value: done ? undefined : view.guard(list[index], index), done } as Result;
  }
}

Object.defineProperty(Cursor.prototype, Symbol.toStringTag, { value: "Iterator" });
Object.defineProperty(ArrayCursor.prototype, Symbol.toStringTag, { value: "Array Iterator" });
