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

  class Marked extends Itself {
    #view: T | undefined;

    static get(source: object): T | undefined {
      return #view in source ? source.#view : others.get(source);
    }

    static set(source: object, value: T | undefined): void {
      try {
        // A RegExp with a new field would lose the engine's fast paths.
        if (#view in source) source.#view = value;
        else if (Object.isExtensible(source) && !(source instanceof RegExp)) {
          new Marked(source).#view = value;
        } else others.set(source, value);
      } catch {
        // A browser's window takes no private field.
        others.set(source, value);
      }
    }
  }
  // A compiler in loose mode turns a private field into a visible one.
  return Reflect.ownKeys(new Marked({})).length ? others : Marked;
}
