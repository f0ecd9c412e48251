import { describe, expect, test } from "vitest";
import { calling, faulty, helper, scratch, tsconfig, unmarked } from "./scratch.js";

test("extends, comments, trailing commas, paths, .tsx, .mts and .cts", () => {
  const project = scratch({
    "base.json": tsconfig({ jsx: "preserve", paths: { "~/*": ["./src/*"] } }, {}),
    "tsconfig.json": '\uFEFF// Ours.\r\n{ "extends": "./base", /* all */ "include": ["src",], }',
    "src/a.tsx": `${calling("~/helper")} export const page = <p>{1}</p>;`,
    "src/b.mts": faulty,
    "src/c.cts": faulty,
    "src/helper.ts": helper,
  });
  expect(project.reports()).toEqual([
    "src/a.tsx:5 no-write",
    "src/b.mts:5 no-write",
    "src/c.cts:5 no-write",
  ]);
});

test("a solution-style root is checked through its references, each file once", () => {
  const project = scratch({
    "tsconfig.json": {
      files: [],
      references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
    },
    "tsconfig.app.json": tsconfig({ noEmit: true }),
    "tsconfig.node.json": tsconfig({ noEmit: true }, { include: ["vite.config.ts", "src/a.ts"] }),
    "src/a.ts": faulty,
    "vite.config.ts": faulty,
  });
  expect(project.reports()).toEqual(["src/a.ts:5 no-write", "vite.config.ts:5 no-write"]);
});

describe("with project references that are not built", () => {
  const files = {
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "app/tsconfig.json": tsconfig({}, { include: ["src"], references: [{ path: "../lib" }] }),
    "app/src/a.ts": calling("../../lib/src/helper"),
    "lib/tsconfig.json": tsconfig({ composite: true, outDir: "dist" }),
    "lib/src/helper.ts": `${faulty}${helper}`,
  };

  test("a helper is followed into the other project", () => {
    expect(scratch(files).reports("--project app")).toEqual(["app/src/a.ts:5 no-write"]);
  });

  test("the root reaches a reference of a reference", () => {
    expect(scratch(files).reports()).toEqual([
      "app/src/a.ts:5 no-write",
      "lib/src/helper.ts:5 no-write",
    ]);
  });
});

test("the tsconfig is found above the working directory, or above a file", () => {
  const project = scratch({
    "tsconfig.json": undefined,
    "app/tsconfig.json": tsconfig(),
    "app/src/a.ts": faulty,
  });
  expect(project.reports("", { cwd: "app/src" })).toEqual(["a.ts:5 no-write"]);
  expect(project.reports("app/src/a.ts")).toEqual(["app/src/a.ts:5 no-write"]);
});

test("a file with type errors is checked", () => {
  const project = scratch({ "src/a.ts": `${faulty}const n: number = missing("");` });
  expect(project.reports()).toEqual(["src/a.ts:5 no-write"]);
});

test("what an entry point imports is checked, but not a library's source", () => {
  const project = scratch({
    "tsconfig.json": tsconfig({}, { files: ["src/main.ts"] }),
    "src/main.ts": 'import "./a"; import "library";',
    "src/a.ts": faulty,
    "node_modules/library/index.ts": faulty,
  });
  expect(project.reports()).toEqual(["src/a.ts:5 no-write"]);
});

test.each([
  ["no tsconfig", undefined, "Found no tsconfig.json"],
  ["an include that matches nothing", { include: ["source"] }, '["source"]'],
  ["an empty list of files", { files: [] }, "matches no file"],
  [
    "references that match nothing",
    { files: [], references: [{ path: "empty" }] },
    "matches no file",
  ],
  ["references in a circle", { files: [], references: [{ path: "." }] }, "matches no file"],
  ["only declarations", tsconfig({}, { include: ["types"] }), "matches no file with code"],
  [
    "a missing reference",
    { files: [], references: [{ path: "gone" }] },
    "refers to gone/tsconfig.json",
  ],
  ["a missing file", tsconfig({}, { files: ["src/a.ts", "gone.ts"] }), "lists gone.ts"],
  ["a missing base", { extends: "./gone.json" }, "gone.json"],
  ["an unclosed brace", '{ "include": ["src"]', "'}' expected"],
  ["UTF-16 without a mark", Buffer.from("{}", "utf16le"), "Save it as UTF-8"],
])("%s exits with 2 and names the cause", (_, config, cause) => {
  const project = scratch({
    "tsconfig.json": config,
    "src/a.ts": unmarked,
    "types/a.d.ts": "",
    "empty/tsconfig.json": {},
  });
  const result = project.constguard("check --json");
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

describe("the project's TypeScript", () => {
  const field =
    'import { readonly } from "@constguard/readonly";\nexport class A { @readonly id = 1; }';
  const readonly = { "@constguard/readonly": "@constguard/readonly" };

  test("is used if it has the compiler API", () => {
    const project = scratch(
      { "src/a.ts": field, "src/b.ts": faulty },
      { ...readonly, typescript: "typescript-5.2" },
    );
    expect(project.reports()).toEqual(["src/a.ts:2 effective-decorator", "src/b.ts:5 no-write"]);
  });

  test.each(["7.1.2", "4.9.5"])("is passed over at version %s", (version) => {
    const project = scratch({
      "node_modules/typescript/package.json": { version },
      "node_modules/typescript/index.js": "throw new Error();",
      "src/a.ts": faulty,
    });
    expect(project.reports()).toEqual(["src/a.ts:5 no-write"]);
  });

  test("decides whether an unknown option is an error", () => {
    const files = { "tsconfig.json": tsconfig({ fromTheFuture: true }), "src/a.ts": unmarked };
    const stderr = expect.stringContaining("fromTheFuture");
    expect(scratch(files).constguard("check")).toMatchObject({ status: 0, stderr });
    const withOwn = scratch(files, { typescript: "typescript" });
    expect(withOwn.constguard("check")).toMatchObject({ status: 2, stderr });
  });
});

describe("a tsconfig for a newer TypeScript", () => {
  const pushing = { "src/a.ts": faulty.replace("length = 0", "push(1)") };

  test.each([
    { lib: ["es2026"] },
    { lib: ["ES2026", "es2026.collection"], target: "ES2026" },
    { lib: undefined, target: "es2026", module: "node26", moduleResolution: undefined },
  ])("%j is read as the nearest that is known", (options) => {
    const project = scratch({
      "base.json": tsconfig(options, {}),
      "tsconfig.json": { extends: "./base.json" },
      ...pushing,
    });
    const { stdout, stderr } = project.constguard("check --json");
    expect([JSON.parse(stdout), stderr]).toMatchObject([[{ rule: "no-write", line: 5 }], ""]);
  });

  test.each([{ lib: ["someday"] }, { lib: [] }, { lib: undefined, noLib: true }])(
    "%j leaves no library, which is no success",
    (options) => {
      const result = scratch({ "tsconfig.json": tsconfig(options), ...pushing }).constguard(
        "check",
      );
      const stderr = expect.stringContaining("has no standard library");
      expect(result).toEqual({ status: 2, stdout: "", stderr });
    },
  );
});

test("what an entry point imports may be fixed, unless it is excluded", () => {
  const comparing = faulty.replace(/clear[^]*0;/, "has(it: number[]) { return this.items === it;");
  const rest = { files: ["src/main.ts"], include: ["src/**/*.d.ts"], exclude: ["src/generated"] };
  const project = scratch({
    "tsconfig.json": tsconfig({}, rest),
    "src/main.ts": 'import "./app/a"; import "./generated/b";',
    "src/app/a.ts": comparing,
    "src/generated/b.ts": comparing,
  });
  expect(project.constguard("check --fix").stderr).toBe(
    "Did not fix src/generated/b.ts: tsconfig.json does not include it.\n",
  );
  expect(project.read("src/app/a.ts")).toContain("same(this.items, it)");
});

test("says which components it passes over", () => {
  const project = scratch({
    "src/a.ts": unmarked,
    "src/App.vue": "",
    "src/deep/Page.astro": "",
    "elsewhere/B.svelte": "",
  });
  const sentence = "Passed over 2 .astro and .vue files.";
  expect(project.constguard("check").stdout).toBe(
    `Found no errors in 1 file. ${sentence} --verbose says which.\n`,
  );
  expect(project.constguard("check --json --verbose")).toMatchObject({
    stdout: "[]\n",
    stderr: expect.stringMatching(/src\/App.vue[^]*src\/deep\/Page.astro[^]*Passed over 2/),
  });
  expect(project.constguard("check src/App.vue")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Passed over 1 .vue file."),
  });
});

test("counts the functions that it gave up on, and --verbose lists them", () => {
  const blocks = `${"try { if (list[0]) return; } finally {".repeat(40)}${"}".repeat(40)}`;
  const project = scratch({
    "src/a.ts": `/** @const */\nexport function tangled(list: number[]) { ${blocks} }`,
  });
  const summary = "Found no errors in 1 file. 1 function was not fully checked.";
  expect(project.constguard("check")).toMatchObject({
    status: 0,
    stdout: `${summary} --verbose says which.\n`,
  });
  expect(project.constguard("scan --verbose").stdout.split("\n")).toEqual([
    expect.stringMatching(/^Not fully checked: src\/a.ts:2:\d+ - tangled has more loops/),
    summary,
    "",
  ]);
  const [run] = JSON.parse(project.constguard("check --format sarif").stdout).runs;
  expect(run.invocations[0].toolExecutionNotifications).toHaveLength(1);
});
