import { isReadonly, unwrap } from "@constguard/readonly";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";
import { suite, tagOf } from "./built-in-suite.js";

for (const [name, make] of Object.entries({
  Uint8Array: () => new Uint8Array([3, 1, 2]),
  Float64Array: () => new Float64Array([3, 1, 2]),
  Buffer: () => Buffer.alloc(3, "\x03\x01\x02"),
  "a typed array from another realm": () => runInNewContext("new Int16Array([3, 1, 2])"),
})) {
  suite(
    name,
    make,
    [
      (it) => [
        it.length,
        it.byteLength,
        it[0],
        it[9],
        [...it],
        it.join(),
        Object.keys(it),
        tagOf(it),
      ],
      (it) => [
        [...it.toSorted()],
        [...it.map((n: number) => n * 2).fill(0)],
        it.find(Boolean),
        [...it.entries()],
      ],
      (it) => [
        [...new Uint8Array(it)],
        [...Buffer.from(it)],
        [...it.subarray(1)],
        JSON.stringify(it),
      ],
      (it) => new DataView(it.buffer, it.byteOffset).getUint8(0),
    ],
    [
      (it) => it[0]++,
      (it) => it.sort(),
      (it) => it.set([9]),
      (it) => it.subarray(1).fill(0),
      (it) => it.forEach((_: any, at: any, all: any) => all[at]++),
    ],
  );
}
suite(
  "Buffer's own methods",
  () => Buffer.alloc(4, "teas"),
  [
    (it, own) => [
      it.toString("hex"),
      it.readUInt16BE(1),
      it.equals(it) && it.equals(own),
      it.copy(Buffer.alloc(9)),
      it.includes("ea"),
    ],
  ],
  [
    (it) => it.write("x"),
    (it) => it.writeUInt8(0),
    (it) => it.swap16(),
    (it) => it.slice(1).fill(0),
    (it) => it.copy(it, 1),
  ],
);
suite(
  "DataView",
  () => new DataView(new Uint8Array([1, 2]).buffer),
  [(it) => [it.getUint16(0), it.byteLength]],
  [(it) => it.setInt8(0, 9)],
);

describe.each([ArrayBuffer, SharedArrayBuffer])("%o", (type) => {
  test("reads live bytes, and a write to them never reaches the source", () => {
    const bytes = new Uint8Array(new type(2));
    const view = viewOf({ buffer: bytes.buffer });
    new Uint8Array(view.buffer)[0] = 9;
    bytes[1] = 7;
    expect([[...bytes], [...new Uint8Array(view.buffer)]]).toEqual([
      [0, 7],
      [0, 7],
    ]);
    expect([view.buffer.slice(1).byteLength, isReadonly(view.buffer)]).toEqual([1, true]);
    expect(unwrap(view.buffer)).toBe(bytes.buffer);
  });

  test("cannot be resized, but follows its owner's resize", () => {
    const buffer: any = new type(1, { maxByteLength: 4 });
    const view = viewOf({ buffer });
    const resize = type === ArrayBuffer ? "resize" : "grow";
    refusal(() => view.buffer[resize](2));
    buffer[resize](3);
    expect(new Uint8Array(view.buffer).length).toBe(3);
  });
});
