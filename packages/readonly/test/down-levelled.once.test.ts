import { isReadonly } from "@constguard/readonly";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { refusal, viewOf } from "./support.js";

const source = `
class Purse {
  #coins = [1];
  label = "a";
  #count() { return this.#coins.length; }
  get coins() { return this.#coins; }
  get sneaky() { this.label = "b"; return this.#count(); }
  toJSON() { return this.#count(); }
  *[Symbol.iterator]() { yield* this.#coins; }
  empty() { this.#coins = []; }
  async emptyLater() { this.#coins = []; }
}`;
const compiled = ts.transpile(source, { target: ts.ScriptTarget.ES2020 });
// What a minifier does to the helpers' names and to the spaces.
const minified = compiled
  .replaceAll("__classPrivateFieldGet", "g")
  .replaceAll("__classPrivateFieldSet", "s")
  .replace(/,\s+/g, ",")
  .replace(/\s*\n\s*/g, "");

describe.each([
  ["down-levelled", compiled],
  ["minified", minified],
])("%s private names", (_, code) => {
  const make = () => new (new Function(`${code}; return Purse`)())();

  test("are read by getters and conventional readers", () => {
    const view = viewOf(make());
    expect([isReadonly(view.coins), JSON.stringify(view), [...view]]).toEqual([true, "1", [1]]);
  });

  test("are not written", async () => {
    const purse = make();
    refusal(() => viewOf(purse).sneaky);
    expect(refusal(() => viewOf(purse).empty()).code).toBe("private-method");
    await expect((async () => viewOf(purse).emptyLater())()).rejects.toMatchObject({
      code: "private-method",
    });
    expect([purse.label, purse.coins]).toEqual(["a", [1]]);
  });
});
