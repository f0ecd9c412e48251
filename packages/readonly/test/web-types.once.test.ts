import { copy, isReadonly } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { takeWarnings } from "../../../tests/support/warnings.js";
import { expectRefused, expectSameRead, refusal, viewOf, violationsOf } from "./support.js";

const form = () => {
  const data = new FormData();
  data.append("tag", "a");
  data.append("tag", "b");
  return data;
};
const init = { method: "POST", body: "tea", headers: { accept: "text/plain" } };
const request = () => new Request("https://example.com/order", init);
const response = () => new Response("tea", { ...init, status: 201 });
const bytes = new Uint8Array([195, 169]);

test.each<[string, () => object, (it: any) => unknown]>([
  ["AbortController", () => new AbortController(), (it) => it.signal.aborted],
  ["Request", request, (it) => [it.url, it.method, it.bodyUsed, it.headers.get("accept")]],
  ["Response", response, (it) => [it.ok, it.status, it.bodyUsed, [...it.headers]]],
  ["a clone's body", response, async (it) => [await it.clone().text(), it.bodyUsed]],
  ["FormData", form, (it) => [it.get("tag"), it.getAll("tag"), it.has("x"), [...it]]],
  ["TextDecoder", () => new TextDecoder(), (it) => [it.encoding, it.decode(bytes)]],
  ["TextEncoder", () => new TextEncoder(), (it) => [it.encoding, it.encode("é")]],
  [
    "segments",
    () => new Intl.Segmenter().segment("ab"),
    (it) => [[...it].map(({ segment }) => segment), it.containing(1).index],
  ],
])("%s reads as its source does", (_, make, read) => expectSameRead(make, read));

test.each<[string, () => object, (it: any) => unknown, (it: any) => unknown]>([
  ["abort", () => new AbortController(), (it) => it.abort(), (it) => it.signal.aborted],
  ["a request's body", request, (it) => it.text(), (it) => it.bodyUsed],
  ["a response's body", response, (it) => it.arrayBuffer(), (it) => it.bodyUsed],
  ["a body's reader", response, (it) => it.body.getReader(), (it) => it.body.locked],
  ["headers", response, (it) => it.headers.set("a", "b"), (it) => [...it.headers]],
  ["a form", form, (it) => it.delete("tag"), (it) => [...it]],
])("a write to %s is refused", (_, make, write, probe) => expectRefused(make, write, probe));

test("a decoder's stream is left to its owner", () => {
  const decoder = new TextDecoder();
  decoder.decode(bytes.subarray(0, 1), { stream: true });
  refusal(() => viewOf(decoder).decode(bytes, { stream: true }));
  expect([viewOf(decoder).decode(bytes), decoder.decode(bytes.subarray(1))]).toEqual(["é", "é"]);
});

test("an encoder fills the caller's bytes, and not those behind a view", () => {
  const [encoder, target] = [viewOf(new TextEncoder()), new Uint8Array(2)];
  expect(() => encoder.encodeInto("no", viewOf(target))).toThrow(TypeError);
  expect([...target]).toEqual([0, 0]);
  expect([encoder.encodeInto("é", target).written, target]).toEqual([2, bytes]);
});

test("a form can be copied", () => {
  const source = form();
  const mine = copy(viewOf(source));
  mine.append("tag", "c");
  expect([mine.getAll("tag"), source.getAll("tag").length]).toEqual([["a", "b", "c"], 2]);
});

describe("bytes that turn into text", () => {
  test("get one warning with the path and the fix", async () => {
    const { image } = viewOf({ image: Buffer.from([0xff, 0xd8]) });
    await new Response(image).arrayBuffer();
    String(image);
    expect(await takeWarnings()).toEqual([expect.stringMatching(/Object\.image.*copy\(\)/)]);
  });

  test("get none if the text keeps them, or was asked for", async () => {
    expect(await new Response(viewOf(Buffer.from("é"))).text()).toBe("é");
    expect([viewOf(bytes).toString(), +viewOf(new Uint8Array([7]))]).toEqual(["195,169", 7]);
    expect(await takeWarnings()).toEqual([]);
  });
});

describe("freezing a view", () => {
  test.each<[string, () => object]>([
    [
      "an object",
      () => ({
        child: {},
        get n() {
          return 1;
        },
      }),
    ],
    ["an array", () => [{}, 1]],
    ["a Map", () => new Map()],
  ])("of %s that is frozen already succeeds", (_, make) => {
    const view = viewOf(Object.freeze(make()));
    expect(Object.freeze(view)).toBe(view);
    expect(Object.isFrozen(view)).toBe(true);
  });

  test("leaves its children guarded, and is refused if the source is only sealed", () => {
    expect(isReadonly(Object.freeze(viewOf(Object.freeze({ child: {} }))).child)).toBe(true);
    const sealed = Object.seal({ n: 1 });
    Object.seal(viewOf(sealed));
    refusal(() => Object.freeze(viewOf(sealed)));
    expect(Object.isFrozen(sealed)).toBe(false);
  });
});

describe("the view of a Date", () => {
  test("passes a new property on in warn mode, at its next use", () => {
    const source: any = { due: new Date(0) };
    viewOf(source).due;
    const reported = violationsOf(() => {
      viewOf(source).due.note = "late";
      expect(viewOf(source).due.note).toBe("late");
    });
    expect([source.due.note, reported.map(({ path }) => path)]).toEqual([
      "late",
      ["Object.due.note"],
    ]);
    expect(() => (viewOf(source).due.other = 1)).toThrow(TypeError);
  });

  test("gives a working Date to a cloner that copies descriptors", () => {
    const source = Object.assign(new Date(5), { zone: "UTC" });
    const view = viewOf(source);
    const clone: any = Object.defineProperties(
      new Date(+view),
      Object.getOwnPropertyDescriptors(view),
    );
    expect([clone.setTime(6), clone.getTime(), clone.zone]).toEqual([6, 6, "UTC"]);
    clone.zone = "CET";
    expect([clone.zone, source.zone, +source]).toEqual(["CET", "UTC", 5]);
  });
});
