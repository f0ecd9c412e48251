import { isUtf8 } from "node:buffer";

export interface Decoded {
  /** Without a byte-order mark. */
  readonly text: string;
  /** Gives the bytes for a changed text, with the encoding and the mark that the file had. */
  encode(text: string): Buffer;
}

const marks = [
  { mark: Buffer.from([0xef, 0xbb, 0xbf]), kind: "utf8" },
  { mark: Buffer.from([0xff, 0xfe]), kind: "utf16le" },
  { mark: Buffer.from([0xfe, 0xff]), kind: "utf16be" },
] as const;

/** Node has no big-endian UTF-16. An odd last byte is dropped, as TypeScript drops it. */
const swapped = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16();

/**
 * Reads a file as TypeScript does, but so that it can be written back. The code page of a file that
 * is not Unicode need not be known: Latin-1 keeps each of its bytes, and edits add only ASCII.
 */
export function decode(bytes: Buffer): Decoded {
  const found = marks.find(({ mark }) => bytes.subarray(0, mark.length).equals(mark));
  const mark = found?.mark ?? Buffer.alloc(0);
  const body = bytes.subarray(mark.length);
  const eightBit = isUtf8(body) ? "utf8" : "latin1";
  const encoding = found?.kind.startsWith("utf16") ? "utf16le" : eightBit;
  const inOrder = (it: Buffer): Buffer => (found?.kind === "utf16be" ? swapped(it) : it);
  return {
    text: inOrder(body).toString(encoding),
    encode: (text) => Buffer.concat([mark, inOrder(Buffer.from(text, encoding))]),
  };
}

/** Whether this is UTF-16 without its byte-order mark, which TypeScript cannot read either. */
export const lacksMark = (text: string): boolean => text.slice(0, 2).includes("\0");
