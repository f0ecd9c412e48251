import { describe, expect, test } from "vitest";
import { faulty, scratch, tsconfig, unmarked } from "./scratch.js";

const calling = (from) =>
  `import { empty } from "${from}"; ${faulty.replace("this.items.length = 0", "empty(this.items)")}`;
const helper = "export function empty(list: number[]): void { list.length = 0; }";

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
