import { chmodSync, lstatSync, readdirSync, statSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import writeFileAtomic from "write-file-atomic";
import { Sources } from "../../src/cli/sources.js";
import { marked, scratch, tsconfig, unmarked } from "./scratch.js";

test("lists without writing", () => {
  const project = scratch({ "src/a.ts": unmarked });
  expect(project.constguard("infer")).toEqual({
    status: 0,
    stdout: expect.stringContaining(
      "src/a.ts:3:3 - Counter.twice can be @readonly\nFound 1 member to mark. --write adds the decorators.\n",
    ),
    stderr: "",
  });
  expect(JSON.parse(project.constguard("infer --json").stdout)).toEqual([
    {
      file: "src/a.ts",
      line: 3,
      column: 3,
      name: "Counter.twice",
      decorator: "readonly",
      cacheFields: [],
    },
  ]);
  expect(project.read("src/a.ts")).toBe(unmarked);
});

test("--write marks, and a second run finds nothing", () => {
  const project = scratch({ "src/a.ts": unmarked });
  expect(project.constguard("infer --write").stdout).toContain("Marked 1 member in 1 file.");
  expect(project.read("src/a.ts")).toBe(marked);
  expect(project.constguard("infer --write").stdout).toMatch(/^Found no member to mark.\n/);
});

test("imports from the name that an install from git has", () => {
  const project = scratch(
    { "src/a.ts": unmarked },
    { "constguard/readonly": "@constguard/readonly" },
  );
  project.constguard("infer --write");
  expect(project.read("src/a.ts")).toBe(marked.replace("@constguard", "constguard"));
});

describe("--write keeps", () => {
  const tagged = unmarked.replace("  twice", "  /** @const */\n  twice");

  test.each([
    ["--write", marked],
    ["--tags --write", tagged],
  ])("each encoding, byte-order mark and line end, with %s", (flags, result) => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
    const encoders = {
      plain: (text) => Buffer.from(text),
      mark: (text) => Buffer.from(`\uFEFF${text}`),
      crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
      cr: (text) => Buffer.from(text.replaceAll("\n", "\r")),
      tabs: (text) => Buffer.from(text.replaceAll("  ", "\t")),
      little: utf16,
      big: (text) => utf16(text).swap16(),
      windows1252: (text) => Buffer.from(text.replace("€😀", "\x80\x85"), "latin1"),
    };
    const withComment = (text) => text.replace("count = 0;", "count = 0; // café €😀");
    const entries = Object.entries(encoders);
    const project = scratch(
      Object.fromEntries(
        entries.map(([name, encode]) => [`src/${name}.ts`, encode(withComment(unmarked))]),
      ),
    );
    project.constguard(`infer ${flags}`);
    for (const [name, encode] of entries) {
      expect(project.bytes(`src/${name}.ts`), name).toEqual(encode(withComment(result)));
    }
  });

  test("a file's mode, and a link to it", () => {
    const project = scratch({ "common/a.ts": unmarked });
    chmodSync(project.path("common/a.ts"), 0o750);
    project.link("src/a.ts", "../common/a.ts");
    project.link("src/again.ts", "../common/a.ts");
    project.constguard("infer --write");
    expect(project.read("common/a.ts")).toBe(marked);
    expect(statSync(project.path("common/a.ts")).mode & 0o777).toBe(0o750);
    expect(lstatSync(project.path("src/a.ts")).isSymbolicLink()).toBe(true);
    expect(readdirSync(project.path("common"))).toEqual(["a.ts"]);
  });
});

test("--write touches only the project's own TypeScript", () => {
  const others = [
    "outside.ts",
    "linked.ts",
    "app/vendor/b.ts",
    "app/node_modules/library/index.ts",
  ];
  const script = unmarked.replace(": number", "");
  const project = scratch({
    ...Object.fromEntries(others.map((name) => [name, unmarked])),
    "app/tsconfig.json": tsconfig({ allowJs: true, outDir: "out" }),
    "app/src/main.ts": 'import "../../outside"; import "../vendor/b"; import "library";',
    "app/src/a.ts": unmarked,
    "app/src/script.js": script,
  });
  project.link("app/src/link.ts", "../../linked.ts");
  const { stdout } = project.constguard("infer --write", { cwd: "app" });
  expect(project.read("app/src/a.ts")).toBe(marked);
  expect(others.map(project.read)).toEqual(others.map(() => unmarked));
  expect(project.read("app/src/script.js")).toBe(script);
  expect(stdout).toContain("left alone: it is a link to a file outside the project");
  expect(stdout).toContain("left alone: tsconfig.json does not include it");
});

describe("--write leaves a member alone", () => {
  const legacy = {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    isolatedModules: true,
  };
  const taking = (type) => unmarked.replace("twice()", `twice(_?: ${type})`);

  test("where legacy decorators or their metadata would break the program", () => {
    const files = {
      "src/private.ts": unmarked.replace("twice", "#twice"),
      "src/expression.ts": unmarked.replace("class Counter", "const Counter = class"),
      "src/later.ts": `${taking("Later")}export class Later {}`,
      "src/circle.ts": `import { Other } from "./other";\n${taking("Other")}`,
      "src/interface.ts": `import { Shape } from "./leaf";\n${taking("Shape")}`,
      "src/other.ts": 'import { Counter } from "./circle"; export class Other extends Counter {}',
      "src/leaf.ts": "export interface Shape {} export class Leaf {}",
    };
    const fine = taking("string | Date");
    const project = scratch({ "tsconfig.json": tsconfig(legacy), ...files, "src/fine.ts": fine });
    expect(project.constguard("infer --write").stdout).toContain("Marked 1 member");
    expect(project.read("src/fine.ts")).toContain("@readonly\n");
    expect(Object.keys(files).map(project.read)).toEqual(Object.values(files));
  });

  test("if a comment silences prefer-const-method for it", () => {
    const source = unmarked.replace(
      "number {",
      "number { // eslint-disable-line constguard/prefer-const-method",
    );
    expect(scratch({ "src/a.ts": source }).constguard("infer --json").stdout).toBe("[]\n");
  });
});

describe("--write changes nothing, and exits with 2,", () => {
  function expectRefusal(project, cause) {
    const result = project.constguard("infer --write");
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
    expect(result.stderr).toMatch(/nothing was changed/i);
    expect(project.read("src/a.ts")).toBe(unmarked);
  }

  test("if the package is not installed", () => {
    expectRefusal(scratch({ "src/a.ts": unmarked }, {}), "Install that package");
  });

  test.each([
    [
      "if Node could not run the output",
      { "tsconfig.json": tsconfig({ target: "ESNext" }) },
      '"target": "ES2022"',
    ],
    [
      "if decorators cannot be erased",
      { "tsconfig.json": tsconfig({ erasableSyntaxOnly: true }) },
      "Use `constguard infer --tags`",
    ],
    ["if the helpers are missing", { "tsconfig.json": tsconfig({ importHelpers: true }) }, "tslib"],
    [
      "if TypeScript is too old",
      { "node_modules/typescript/package.json": { version: "4.9.5" } },
      "4.9.5",
    ],
    [
      "if a script would stop being global",
      { "src/global.ts": unmarked.replace("export ", ""), "src/user.ts": "new Counter();" },
      "Cannot find name 'Counter'",
    ],
  ])("%s", (_, files, cause) => expectRefusal(scratch({ "src/a.ts": unmarked, ...files }), cause));

  test("if one of the files is read-only", () => {
    const project = scratch({ "src/a.ts": unmarked, "src/b.ts": unmarked });
    chmodSync(project.path("src/b.ts"), 0o444);
    expectRefusal(project, "src/b.ts is read-only");
  });

  test("if the disk fails at the second file", () => {
    const project = scratch({ "src/a.ts": unmarked, "src/b.ts": unmarked });
    const { sync } = writeFileAtomic;
    const spy = vi.spyOn(writeFileAtomic, "sync").mockImplementation((path, data) => {
      if (path.endsWith("b.ts")) throw new Error("No space left");
      sync(path, data);
    });
    onTestFinished(() => spy.mockRestore());
    expectRefusal(project, "No space left");
  });
});

test("an edit that is made during the run is not overwritten", () => {
  const project = scratch({ "a.ts": "old" });
  const sources = new Sources();
  sources.change(project.path("a.ts"), "old", "ours");
  project.write("a.ts", "theirs");
  expect(() => sources.save()).toThrow("was edited during the run");
  expect(project.read("a.ts")).toBe("theirs");
});
