import { expect, test } from "vitest";
import { strictRules } from "../../../src/index.js";
import { compile, lineAt, markedLines } from "../../analysis/host.js";

test("an array is still data when Node's types add to Array", () => {
  const text = `
    import type { Writable } from "node:stream";
    export function add(names: string[], bytes: Uint8Array, out: Writable) {
      names.push("x"); // reported
      bytes[0] = 1; // reported
      out.destroyed = true;
    }`;
  const project = compile({ "main.ts": text }, { types: ["node"], skipLibCheck: true });
  const lines = project.check("main.ts", strictRules).map(({ start }) => lineAt(text, start));
  expect(lines).toEqual(markedLines(text));
});
