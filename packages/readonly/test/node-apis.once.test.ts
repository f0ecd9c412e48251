import { createHmac, createSecretKey } from "node:crypto";
import { inspect, types } from "node:util";
import { expect, test } from "vitest";
import { viewOf } from "./support.js";

test("a Blob's view can be part of a new Blob", async () => {
  expect(await new Blob([viewOf(new Blob(["tea"])), "!"]).text()).toBe("tea!");
});

test("a key's view signs as the key does, or is refused, and never aborts the process", () => {
  const key = createSecretKey("secret", "utf8");
  const sign = (it: typeof key) => createHmac("sha256", it).update("a").digest("hex");
  if (types.isKeyObject(viewOf(key))) expect(sign(viewOf(key))).toBe(sign(key));
  else expect(() => sign(viewOf(key))).toThrow('The "key" argument must be');
});

test("a signal's view can be followed", () => {
  const controller = new AbortController();
  const follower = AbortSignal.any([viewOf(controller.signal)]);
  controller.abort("stop");
  expect(follower.reason).toBe("stop");
});

test("the REPL shows a view's data and none of its workings", () => {
  expect(inspect(viewOf({ n: 1 }), { showProxy: true })).toBe("Proxy [ { n: 1 }, read-only ]");
});
