import { tmpdir } from "node:os";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { compile } from "./host.js";

// TypeScript keeps the first working directory that it sees, which may be a test's scratch folder.
test("a program in memory finds Node's types, whichever folder TypeScript takes for the current one", () => {
  const spy = vi.spyOn(ts.sys, "getCurrentDirectory").mockReturnValue(tmpdir());
  onTestFinished(() => spy.mockRestore());
  const options = { lib: ["lib.es2022.d.ts"], types: ["node"] };
  expect(compile({ "a.ts": "new Headers();" }, options).typeErrors("a.ts")).toEqual([]);
});
