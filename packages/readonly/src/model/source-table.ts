/** The part of a WeakMap that a scope needs. */
export interface Table<T> {
  get(source: object): T | undefined;
  set(source: object, value: T | undefined): unknown;
}

/**
 * A weak table that keeps each value in a #private field of its key, where no code can see it.
 * A WeakMap entry costs several times as much as the rest of a view, and more as the map grows.
 */
export function sourceTable<T>(): Table<T> {
  const others = new WeakMap<object, T | undefined>();
  // A base constructor that returns an object makes it the `this` of the subclass.
  const Itself = function (source: object): object {
    return source;
  } as unknown as new (source: object) => object;

  // To give a field its value as it is defined spares a second look-up.
  let firstValue: T | undefined;

  class Marked extends Itself {
    #view = firstValue;

    static get(source: object): T | undefined {
      return #view in source ? source.#view : others.get(source);
    }

    /** @mutates source */
    static set(source: object, value: T | undefined): void {
      const isNew = mark(source, value);
      if (isNew) return;
      if (#view in source) source.#view = value;
      else others.set(source, value);
    }
  }

  /** Tells whether it could add the field. */
  function mark(source: object, value: T | undefined): boolean {
    try {
      // A RegExp with a new field would lose the engine's fast paths.
      if (!Object.isExtensible(source) || source instanceof RegExp) return false;
      firstValue = value;
      new Marked(source);
      return true;
    } catch {
      // It has the field already or, like a browser's window, takes none.
      return false;
    } finally {
      firstValue = undefined;
    }
  }

  // A compiler in loose mode turns a private field into a visible one.
  return Reflect.ownKeys(new Marked({})).length ? others : Marked;
}
