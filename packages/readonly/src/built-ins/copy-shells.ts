import type { Step } from "../model/route.js";

/** Gives the copy of a part. Its own contents may still be missing. */
export type CopyPart = (part: unknown, step: Step) => unknown;

export interface Shell {
  /** A new object with the same internal state. Returning `source` shares an immutable one. */
  create(source: never, copyPart: CopyPart, copy: (value: unknown) => unknown): object;
  /** Adds the internal state that may lead back to the object. */
  fill?(shell: never, source: never, copyPart: CopyPart): void;
  /** Whether an own property is the runtime's, and not to be copied. */
  isInternal?(key: string | symbol): boolean;
}

const shared: Shell = { create: (source) => source };

const boxed = (type: { prototype: object }): Shell => ({
  create: (source) => Object(type.prototype.valueOf.call(source)),
  isInternal: (key) => key === "length" || isIndex(key),
});

const isIndex = (key: string | symbol): boolean => typeof key === "string" && /^\d+$/.test(key);

// Node keeps the state of its web classes under symbols.
const web = (create: Shell["create"]): Shell => ({
  create,
  isInternal: (key) => typeof key === "symbol",
});

const typedArray: Shell = {
  create(source: Uint8Array<ArrayBuffer>, copyPart) {
    const type = Reflect.get(globalThis, source[Symbol.toStringTag]) as Uint8ArrayConstructor;
    const buffer = copyPart(source.buffer, "buffer") as ArrayBuffer;
    return new type(buffer, source.byteOffset, source.length);
  },
  isInternal: isIndex,
};

const buffer = (type: () => ArrayBufferConstructor | SharedArrayBufferConstructor): Shell => ({
  create(source: ArrayBuffer & SharedArrayBuffer) {
    const { byteLength, maxByteLength, resizable, growable } = source;
    const shell = new (type())(byteLength, resizable || growable ? { maxByteLength } : undefined);
    if (byteLength) new Uint8Array(shell).set(new Uint8Array(source));
    return shell;
  },
});

/** How to copy each built-in, by the name that its level has. One that is missing cannot be. */
export const shells: Record<string, Shell | undefined> = {
  Array: {
    create: (source: unknown[]) => Array(source.length),
    isInternal: (key) => key === "length",
  },
  Map: {
    create: () => new Map(),
    /** @mutates shell */
    fill(shell, source, copyPart) {
      const { forEach, set } = Map.prototype;
      forEach.call(source, (value, key) => {
        set.call(shell, copyPart(key, "keys()"), copyPart(value, "get(…)"));
      });
    },
  },
  Set: {
    create: () => new Set(),
    /** @mutates shell */
    fill(shell, source, copyPart) {
      const { forEach, add } = Set.prototype;
      forEach.call(source, (member) => add.call(shell, copyPart(member, "values()")));
    },
  },
  WeakRef: {
    create: (source: WeakRef<object>, copyPart) =>
      source.deref() ? new WeakRef(copyPart(source.deref(), "deref()") as object) : source,
  },
  Date: { create: (source) => new Date(Date.prototype.getTime.call(source)) },
  RegExp: { create: (source) => new RegExp(source) },
  Error: { create: () => new Error() },
  DOMException: web((source: DOMException) => new DOMException(source.message, source.name)),
  Promise: web((source: Promise<unknown>, _copyPart, copy) => {
    const shell = source.then(copy);
    // Whether a rejection is handled is the original's affair.
    shell.catch(() => {});
    return shell;
  }),
  String: boxed(String),
  Number: boxed(Number),
  Boolean: boxed(Boolean),
  BigInt: boxed(BigInt),
  Symbol: boxed(Symbol),
  TypedArray: typedArray,
  ArrayBuffer: buffer(() => ArrayBuffer),
  SharedArrayBuffer: buffer(() => SharedArrayBuffer),
  DataView: {
    create: (source: DataView, copyPart) =>
      new DataView(
        copyPart(source.buffer, "buffer") as ArrayBuffer,
        source.byteOffset,
        source.byteLength,
      ),
  },
  URL: web((source: URL) => new URL(source.href)),
  URLSearchParams: web((source) => new URLSearchParams(source)),
  Headers: web((source) => new Headers(source)),
  FormData: web((source: FormData) => {
    const shell = new FormData();
    for (const [name, value] of source) shell.append(name, value);
    return shell;
  }),
  Blob: shared,
  Segments: shared,
  Intl: shared,
  Temporal: shared,
};
