// The internal state of a built-in: a flat list from its entry in the table, or its bytes.
import type { Step } from "../model/route.js";
import type { BuiltIn } from "../model/view.js";

export type Contents = unknown[] | Uint8Array | undefined;

export function isSameList(one: readonly unknown[], other: readonly unknown[]): boolean {
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) {
    if (!Object.is(one[at], other[at])) return false;
  }
  return true;
}

/** Bytes are given live, and `keptContentsOf` copies them. */
export function contentsOf(object: object, builtIn: BuiltIn | undefined): Contents {
  try {
    return builtIn?.bytes?.(object) ?? builtIn?.contents?.read(object);
  } catch {
    // It only inherits from the built-in, or is another library's proxy of one.
    return undefined;
  }
}

export function keptContentsOf(object: object, builtIn: BuiltIn | undefined): Contents {
  const contents = contentsOf(object, builtIn);
  return contents instanceof Uint8Array ? contents.slice() : contents;
}

// Below this, to make the two windows costs more than they save.
const FEW_BYTES = 256;

/** The index of the first byte that differs, or -1. The two are of one length. */
function firstDifference(one: Uint8Array, other: Uint8Array): number {
  const { length } = one;
  let at = 0;
  if (length > FEW_BYTES) {
    const words = new DataView(one.buffer, one.byteOffset, length);
    const otherWords = new DataView(other.buffer, other.byteOffset, length);
    while (at + 4 <= length && words.getInt32(at, true) === otherWords.getInt32(at, true)) at += 4;
  }
  while (at < length && one[at] === other[at]) at++;
  return at < length ? at : -1;
}

export function isSameContents(one: Contents, other: Contents): boolean {
  if (!one || !other) return one === other;
  if (Array.isArray(one)) return isSameList(one, other as unknown[]);
  return one.length === other.length && firstDifference(one, other as Uint8Array) < 0;
}

/** The index of the first element that differs, if `object` is a typed array. */
export function changedElement(object: object, was: Contents, now: Contents): Step | undefined {
  if (!(was instanceof Uint8Array) || was.length !== now?.length) return undefined;
  const { BYTES_PER_ELEMENT: width } = object as Partial<Uint8Array>;
  return width && Math.floor(firstDifference(was, now as Uint8Array) / width);
}

export function writeContents(object: object, builtIn: BuiltIn, contents: Contents): void {
  if (Array.isArray(contents)) return builtIn.contents!.write?.(object, contents);
  const bytes = builtIn.bytes!(object);
  // A buffer that was resized or transferred cannot take its bytes back.
  if (bytes.length !== contents?.length) return;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== contents[at]) bytes[at] = contents[at]!;
  }
}

// So many bytes take about as long to copy and compare as one property does.
const BYTES_PER_VALUE = 256;

export const sizeOfContents = (contents: Contents): number =>
  contents instanceof Uint8Array
    ? Math.ceil(contents.length / BYTES_PER_VALUE)
    : (contents?.length ?? 0);
