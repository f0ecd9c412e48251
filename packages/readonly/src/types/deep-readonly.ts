// No type here may look at the types of an object's fields before it is asked for one of them.
// That keeps `parent: DeepReadonly<Node>` inside `Node` from being circular, and the fields of a
// `Box<T>` readable while `T` is unknown.

type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Callable = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

/** Matches the type of an object literal, but no class and no interface. */
type PlainData = Record<`@${string}@`, unknown>;

type MutableMark = { readonly "@mutable": true };

/**
 * The type for a `@mutable` field, which keeps it writable in `DeepReadonly`. A decorator cannot
 * change a type by itself. The field takes and gives a plain `T`.
 *
 * @example
 * ```ts
 * class Catalogue {
 *   @mutable hits: Mutable<number> = 0;
 * }
 * asReadonly(new Catalogue()).hits++;
 * ```
 */
export type Mutable<T> = T | (T & MutableMark);

type KeyIfMarked<Key, Field> = Field extends MutableMark
  ? unknown extends Field
    ? never
    : Key
  : never;

type FieldOf<T, K> = K extends keyof T ? T[K] : never;

// The compiler tries the `as` clause on all the keys at once, ahead of time. The extra key ends
// that trial before it reaches a field.
type MutableFields<T> = {
  [K in keyof T | "@all" as "@all" extends K ? never : KeyIfMarked<K, FieldOf<T, K>>]?: FieldOf<
    T,
    K
  >;
};

/**
 * The view of a class or an interface, with its `Replaced` members swapped for `Replacement`. A
 * field is writable if one side of an intersection says so.
 */
type ReadonlyView<T, Replaced = never, Replacement = unknown> = Sealed<MutableFields<T>> & {
  readonly [K in keyof T as Exclude<K, Replaced>]: DeepReadonly<T[K]>;
} & Replacement;

/** The compiler remembers an alias's arguments, so this finds `T` again. Otherwise `unknown`. */
type SourceOf<View> = View extends ReadonlyView<infer T, infer Keys, infer New> | object
  ? [T, Keys, New][0]
  : unknown;

/**
 * These methods cannot be called. They are kept, so that a view still fits the many functions that
 * take a Date or a URL and only read it.
 */
type Locked<T, Writers> = ReadonlyView<
  T,
  Writers,
  { readonly [K in keyof T & Writers]: Uncallable<T[K]> }
>;
type Uncallable<Method> = Method extends (...args: infer Args) => infer Result
  ? (this: "a writable copy()", ...args: Args) => Result
  : never;

/** Typed arrays, Buffers and DataViews. Native code rejects their views, so the types do too. */
type Bytes<T> = ReadonlyView<
  T,
  `${"set" | "write" | "swap"}${string}` | "copyWithin" | "fill" | "reverse" | "sort" | "subarray",
  T extends { subarray: Callable } ? { subarray(begin?: number, end?: number): Bytes<T> } : unknown
>;

/** `Headers`, `URLSearchParams` and `FormData`, for programs that have no DOM types too. */
type PairList = Record<"append" | "delete" | "entries" | "get" | "has" | "set", Callable>;
type PairWriters = "append" | "delete" | "set" | "sort";

type AddedKeys<T, Base> = Exclude<keyof T, keyof Base | `${number}`>;

/** A collection's read-only form, with whatever members a subclass adds. */
type Collection<T, Base, View> = [AddedKeys<T, Base>] extends [never]
  ? View
  : ReadonlyView<T, keyof Base, View>;

// A mapped tuple is worked out at once, and a written one when it is used. Only the written form
// can hold itself, as `type Sum = number | ["+", Sum, Sum]` does.
type Tuple<T> = T extends readonly [infer A]
  ? readonly [DeepReadonly<A>]
  : T extends readonly [infer A, infer B]
    ? readonly [DeepReadonly<A>, DeepReadonly<B>]
    : T extends readonly [infer A, infer B, infer C]
      ? readonly [DeepReadonly<A>, DeepReadonly<B>, DeepReadonly<C>]
      : T extends readonly [infer A, infer B, infer C, infer D]
        ? readonly [DeepReadonly<A>, DeepReadonly<B>, DeepReadonly<C>, DeepReadonly<D>]
        : T extends readonly [infer A, ...infer Rest]
          ? IsArray<Rest> extends true
            ? readonly [DeepReadonly<A>, ...DeepReadonly<Rest[number]>[]]
            : Fields<T>
          : Fields<T>;

type IsArray<T extends readonly unknown[]> = "0" extends keyof T
  ? false
  : T[number][] extends T
    ? true
    : false;

type Fields<T> = { readonly [K in keyof T]: DeepReadonly<T[K]> };

type List<T extends readonly unknown[]> = [AddedKeys<T, unknown[]>] extends [never]
  ? IsArray<T> extends true
    ? readonly DeepReadonly<T[number]>[]
    : Tuple<T>
  : ReadonlyView<T, keyof unknown[], readonly DeepReadonly<T[number]>[]>;

/** A weak collection finds a key by its source or by its view. */
type Lookup<K> = { has(key: K | DeepReadonly<K>): boolean };

type Instance<T> = T extends PairList
  ? Locked<T, PairWriters>
  : T extends ReadonlyMap<infer K, infer V>
    ? Collection<T, Map<K, V>, ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>>
    : T extends ReadonlySet<infer V>
      ? Collection<T, Set<V>, ReadonlySet<DeepReadonly<V>>>
      : T extends Promise<infer V>
        ? Promise<DeepReadonly<V>>
        : T extends WeakMap<infer K, infer V>
          ? ReadonlyView<
              T,
              keyof WeakMap<K, V>,
              Lookup<K> & { get(key: K | DeepReadonly<K>): DeepReadonly<V> | undefined }
            >
          : T extends WeakSet<infer K>
            ? ReadonlyView<T, keyof WeakSet<K>, Lookup<K>>
            : T extends { deref(): infer V; readonly [Symbol.toStringTag]: "WeakRef" }
              ? ReadonlyView<T, "deref", { deref(): DeepReadonly<V> }>
              : T extends Date
                ? Locked<T, keyof Date & `set${string}`>
                : T extends ArrayBufferView
                  ? Bytes<T>
                  : ReadonlyView<T>;

type ReadonlyObject<T> =
  unknown extends SourceOf<T>
    ? T extends readonly unknown[]
      ? List<T>
      : T extends PlainData
        ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
        : Instance<T>
    : T;

/**
 * `T` itself. While `T` waits for a type parameter, the compiler would try each of its branches
 * at each depth, which takes seconds. This hides the branches.
 */
type Sealed<T> = [T] extends [infer Known] ? Known : never;

/**
 * The type of a view of `T`: read-only at every depth, and the methods of built-ins that write
 * cannot be called. The methods of other classes keep their types.
 *
 * @example
 * ```ts
 * const total = (lines: DeepReadonly<{ price: number }[]>): number =>
 *   lines.reduce((sum, line) => sum + line.price, 0);
 * console.log(total(asReadonly([{ price: 2 }]))); // 2
 * ```
 */
export type DeepReadonly<T> = T extends Primitive | Callable
  ? T
  : T extends object
    ? unknown extends T
      ? T
      : Sealed<ReadonlyObject<T>>
    : T;

/** The type of a view with `deep: false`. */
export type ShallowReadonly<T> = T extends Primitive | Callable
  ? T
  : T extends Date | ArrayBufferView | PairList
    ? DeepReadonly<T>
    : T extends ReadonlyMap<infer K, infer V>
      ? Collection<T, Map<K, V>, ReadonlyMap<K, V>>
      : T extends ReadonlySet<infer V>
        ? Collection<T, Set<V>, ReadonlySet<V>>
        : T extends object
          ? Readonly<T>
          : T;

type WritableFields<T> = { -readonly [K in keyof T]: DeepWritable<T[K]> };

type WritableTuple<T> = T extends readonly [infer A]
  ? [DeepWritable<A>]
  : T extends readonly [infer A, infer B]
    ? [DeepWritable<A>, DeepWritable<B>]
    : T extends readonly [infer A, infer B, infer C]
      ? [DeepWritable<A>, DeepWritable<B>, DeepWritable<C>]
      : T extends readonly [infer A, infer B, infer C, infer D]
        ? [DeepWritable<A>, DeepWritable<B>, DeepWritable<C>, DeepWritable<D>]
        : T extends readonly [infer A, ...infer Rest]
          ? IsArray<Rest> extends true
            ? [DeepWritable<A>, ...DeepWritable<Rest[number]>[]]
            : WritableFields<T>
          : WritableFields<T>;

/** A subclass of a collection stays as it is. */
type WritableCollection<T, Base, Copy> = [AddedKeys<T, Base>] extends [never] ? Copy : T;

type Writable<T> = T extends readonly unknown[]
  ? [AddedKeys<T, unknown[]>] extends [never]
    ? IsArray<T> extends true
      ? DeepWritable<T[number]>[]
      : WritableTuple<T>
    : T
  : T extends ReadonlyMap<infer K, infer V>
    ? WritableCollection<T, Map<K, V>, Map<DeepWritable<K>, DeepWritable<V>>>
    : T extends ReadonlySet<infer V>
      ? WritableCollection<T, Set<V>, Set<DeepWritable<V>>>
      : T extends Promise<infer V>
        ? Promise<DeepWritable<V>>
        : T extends PlainData
          ? WritableFields<T>
          : T extends Date | RegExp | { readonly [Symbol.toStringTag]: string } | ArrayBufferView
            ? T
            : // Mapping a class would lose its private members.
              Pick<T, keyof T> extends T
              ? WritableFields<T>
              : T;

/**
 * The type of a view's source or copy: `DeepReadonly` undone. A class with private members comes
 * back as that class.
 *
 * @example
 * ```ts
 * const draft: DeepWritable<{ readonly tags: readonly string[] }> = { tags: [] };
 * console.log(draft.tags.push("new")); // 1
 * ```
 */
export type DeepWritable<T> = T extends Primitive | Callable
  ? T
  : T extends object
    ? unknown extends T
      ? T
      : Sealed<Writable<unknown extends SourceOf<T> ? T : SourceOf<T>>>
    : T;
