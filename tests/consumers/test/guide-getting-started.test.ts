import { expect, test } from "vitest";
import { Reader } from "../guides/reader.js";
import { writeFiles } from "../support/projects.js";

// Each test goes on from where the one before it stopped, as a reader does. The settings of Vite
// and NestJS are tried by the tests of their guides.
const reader = new Reader("getting-started.md");
const node24 = "npx node@24.21.0";

const withDefaultTarget = (action) =>
  reader.whileChanged("tsconfig.json", ['"es2023"', '"esnext"'], action);

test("scan runs in a project that has no config and no TypeScript", async () => {
  writeFiles(reader.folder, { "package.json": "{}", "index.js": 'console.log("Hello");' });
  await reader.follow("Install");
  await reader.follow("1. Scan your project");
});

test("the checker finds each bug, without marks and then with tags", async () => {
  await reader.follow("A project to practise on");
  await reader.follow("2. Make arguments const");
  await reader.follow("3. Make methods const");
  expect(reader.read("player.ts").match(/@const/g)).toHaveLength(1);
  expect(reader.read("scores.ts")).toContain("/** @const */\nexport function best");
});

test("the checker, a view and a comparison each catch the same write", async () => {
  await reader.follow("4. Refuse a write at run time");
  await expect(reader.run("npx constguard scan")).rejects.toThrow(/main.ts:10:.*no-write/);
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
  await expect(reader.run(`${node24} main.ts`)).rejects.toThrow(/@mutable[^]*SyntaxError/);
  expect(await reader.run(`${node24} --import tsx main.ts`)).toBe("10\n");
  expect(await reader.run("node --import tsx main.ts")).toBe("10\n");
});

test("the functions run with type stripping alone", async () => {
  await reader.follow("Without decorators");
  expect(await reader.run(`${node24} plain.ts`)).toBe("3\n10\n");
  expect(reader.unreadSections).toEqual([]);
});
