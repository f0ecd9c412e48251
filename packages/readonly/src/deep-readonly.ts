type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Callable = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

declare const mutableBrand: unique symbol;

/** The mark that `Mutable` leaves on a type. It exists only for the compiler. */
export interface MutableMark {
  readonly [mutableBrand]?: true;
}

/**
 * The type for a `@mutable` field, which keeps it writable in `DeepReadonly`. A decorator cannot
 * change a type by itself.
 *
 * @example
 * ```ts
 * class Catalogue {
 *   @mutable hits: Mutable<number> = 0;
 * }
 * asReadonly(new Catalogue()).hits++;
 * ```
 */
export type Mutable<T> = T extends null | undefined ? T : T & MutableMark;

type IsMarked<T> = T extends unknown ? (typeof mutableBrand extends keyof T ? true : never) : never;
type IsLoose<T> = unknown extends T ? true : never;
type MutableKeys<T> = {
  [K in keyof T]-?: true extends IsLoose<T[K]> ? never : true extends IsMarked<T[K]> ? K : never;
}[keyof T];

type TypedArray = ArrayBufferView & { readonly BYTES_PER_ELEMENT: number };
type Writers<T> = Extract<keyof T, `set${string}` | `write${string}` | `swap${string}`>;

/** A Date without its setters. */
export type ReadonlyDate = Omit<Date, Writers<Date>>;

/** A typed array or a DataView without the methods that write. */
export type ReadonlyBytes<T> = Readonly<
  Omit<T, Writers<T> | "copyWithin" | "fill" | "reverse" | "sort" | "subarray">
> &
  (T extends TypedArray ? { subarray(begin?: number, end?: number): ReadonlyBytes<T> } : unknown);

type PairWriters = "append" | "delete" | "set" | "sort";

type Members<T> = [MutableKeys<T>] extends [never]
  ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
  : { readonly [K in keyof T as Exclude<K, MutableKeys<T>>]: DeepReadonly<T[K]> } & {
      [K in keyof T as Extract<K, MutableKeys<T>>]: T[K];
    };

/** A built-in's read-only form, with whatever members a subclass adds. */
type Extended<T, Base, View> = [Exclude<keyof T, keyof Base>] extends [never]
  ? View
  : View & Members<Omit<T, keyof Base>>;

// An array type inside a conditional is resolved lazily, which recursive types such as JSON need.
type List<T extends readonly unknown[]> = T[number][] extends T
  ? readonly DeepReadonly<T[number]>[]
  : Exclude<keyof T, keyof unknown[] | `${number}`> extends never
    ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
    : Extended<T, unknown[], readonly DeepReadonly<T[number]>[]>;

/**
 * The type of a view of `T`: read-only at every depth, without the methods of built-ins that write.
 *
 * @example
 * ```ts
 * const total = (lines: DeepReadonly<{ price: number }[]>): number =>
 *   lines.reduce((sum, line) => sum + line.price, 0);
 * console.log(total(asReadonly([{ price: 2 }]))); // 2
 * ```
 */
export type DeepReadonly<T> = unknown extends T
  ? T
  : T extends Primitive | Callable
    ? T
    : T extends readonly unknown[]
      ? List<T>
      : T extends ReadonlyMap<infer K, infer V>
        ? Extended<T, Map<K, V>, ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>>
        : T extends ReadonlySet<infer V>
          ? Extended<T, Set<V>, ReadonlySet<DeepReadonly<V>>>
          : T extends WeakMap<infer K, infer V>
            ? Pick<WeakMap<K | (DeepReadonly<K> & WeakKey), DeepReadonly<V>>, "get" | "has">
            : T extends WeakSet<infer V>
              ? Pick<WeakSet<V | (DeepReadonly<V> & WeakKey)>, "has">
              : T extends { deref(): infer V; readonly [Symbol.toStringTag]: "WeakRef" }
                ? { deref(): DeepReadonly<V> }
                : T extends Promise<infer V>
                  ? Promise<DeepReadonly<V>>
                  : T extends Date
                    ? Extended<T, Date, ReadonlyDate>
                    : T extends ArrayBufferView
                      ? ReadonlyBytes<T>
                      : T extends { append(name: string, value: string): void; has: Callable }
                        ? Readonly<Omit<T, PairWriters>>
                        : Members<T>;

/** The type of a view with `deep: false`. */
export type ShallowReadonly<T> = T extends Primitive | Callable
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<V>
      : T extends Date | ArrayBufferView
        ? DeepReadonly<T>
        : Readonly<T>;

/** The type of a view's source or copy: `DeepReadonly` undone, as far as types allow. */
export type DeepWritable<T> = unknown extends T
  ? T
  : T extends Primitive | Callable | Date | ArrayBufferView
    ? T
    : T extends readonly unknown[]
      ? readonly T[number][] extends Readonly<T>
        ? DeepWritable<T[number]>[]
        : { -readonly [K in keyof T]: DeepWritable<T[K]> }
      : T extends ReadonlyMap<infer K, infer V>
        ? Map<DeepWritable<K>, DeepWritable<V>>
        : T extends ReadonlySet<infer V>
          ? Set<DeepWritable<V>>
          : T extends Promise<infer V>
            ? Promise<DeepWritable<V>>
            : T extends ReadonlyDate
              ? Date
              : T extends { readonly BYTES_PER_ELEMENT: number; slice(): infer Bytes }
                ? Bytes
                : { -readonly [K in keyof T]: DeepWritable<T[K]> };
