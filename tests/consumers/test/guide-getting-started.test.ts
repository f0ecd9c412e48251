import { expect, test } from "vitest";
import { Reader } from "../guides/reader.js";

// Each test goes on from where the one before it stopped, as a reader does. The settings of Vite
// and NestJS are tried by the tests of their guides.
const reader = new Reader("getting-started.md");
const node24 = "npx node@24.21.0";

const withDefaultTarget = (action) =>
  reader.whileChanged("tsconfig.json", ['"es2022"', '"esnext"'], action);

test("each of the three guards catches the bug", async () => {
  await reader.follow("Install");
  await reader.follow("Find a write before it runs");
  await reader.follow("Stop it at its line");
  await reader.follow("Compare before and after");
  await reader.follow("Fix it");
  expect(await reader.run("node main.js")).toBe("10\n");
});

test("tsc's default target leaves decorators that Node cannot run", async () => {
  const defaults = await reader.run("mkdir new && cd new && npx tsc --init && cat tsconfig.json");
  expect(defaults).toContain('"target": "esnext"');
  await withDefaultTarget(async () => {
    await reader.run("npx tsc");
    await expect(reader.run(`${node24} main.js`)).rejects.toThrow("SyntaxError");
  });
});

test("tsx needs no setting", async () => {
  await reader.run("npm install --save-dev tsx");
  await withDefaultTarget(async () => {
    expect(await reader.run("npx tsx main.ts")).toBe("10\n");
  });
});

test("Node's type stripping fails on decorators, and tsx mends that", async () => {
  await expect(reader.run(`${node24} main.ts`)).rejects.toThrow(/@nonmutating[^]*SyntaxError/);
  expect(await reader.run(`${node24} --import tsx main.ts`)).toBe("10\n");
  expect(await reader.run("node --import tsx main.ts")).toBe("10\n");
});

test("the functions run with type stripping alone", async () => {
  await reader.follow("Without decorators");
  expect(await reader.run(`${node24} plain.ts`)).toBe("3\n10\n");
  expect(reader.unreadSections).toEqual([]);
});
