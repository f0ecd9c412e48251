import { existsSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { faulty, scratch, tsconfig } from "./scratch.js";

const name = "constguard-baseline.json";
const cart = (...methods) => `import { readonly } from "@constguard/readonly";
export class Cart {
  items: any[] = [];
${methods.map((it) => `  @readonly ${it}`).join("\n")}
}`;
const sorting = `sort() { this["items"].sort(a => a.rank("x", 1.50)) }`;
const clearing = "clear() { this.items.length = 0; }";

/** As version 1 is written. This text must open in every later release. */
const stored = `{
  "version": 1,
  "reports": [
    {
      "file": "src/a.ts",
      "rule": "no-write",
      "within": "Cart.clear",
      "code": "this.items.length = 0"
    }
  ]
}
`;

function accepted(files) {
  const project = scratch(files);
  expect(project.constguard("check --update-baseline").status).toBe(0);
  return project;
}

test("is written beside the tsconfig, and then only new reports fail", () => {
  const project = scratch({ "src/a.ts": faulty });
  expect(project.constguard("check --update-baseline", { cwd: "src" })).toMatchObject({
    status: 0,
    stdout: `Wrote 1 report to ../${name}.\n`,
  });
  expect(project.read(name)).toBe(stored);
  expect(project.constguard("scan")).toMatchObject({
    status: 0,
    stdout:
      "Found no new errors in 1 file. 1 report is in the baseline, and none has been mended.\n",
  });

  project.write("src/a.ts", cart("clear() { this.items.length = 0;\nthis.items.length = 0; }"));
  expect(project.reports()).toEqual(["src/a.ts:5 no-write"]);
});

test("survives moved lines and reformatting, and is then written the same", () => {
  const project = accepted({ "src/a.ts": cart(sorting, clearing) });
  const before = project.read(name);
  const formatted = `sort() {\n this['items'] // By rank.\n\t.sort(\n(a) => a.rank('x', 1.5,),\n);\n}`;
  project.write("src/a.ts", `\n\n${cart(clearing, formatted)}`.replaceAll("\n", "\r\n"));
  expect(project.reports()).toEqual([]);
  project.constguard("check --update-baseline");
  expect(project.read(name)).toBe(before);
});

test("counts what is mended, which does not excuse the same write elsewhere", () => {
  const project = accepted({ "src/a.ts": cart(sorting, clearing), "src/b.ts": faulty });
  project.write("src/a.ts", cart(sorting, clearing.replace("clear", "reset")));
  rmSync(project.path("src/b.ts"));
  expect(project.constguard("check")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1 new error.* 3 reports are in the baseline, and 2 have been/),
  });
});

test("a run leaves the entries of other files and other rules alone", () => {
  const [entry] = JSON.parse(stored).reports;
  const others = [
    { ...entry, rule: "no-argument-write" },
    { ...entry, file: "src/b.ts" },
  ];
  const project = scratch({
    [name]: { version: 1, reports: [entry, ...others].reverse() },
    "src/a.ts": cart(),
    "src/b.ts": faulty,
  });
  project.constguard("check --update-baseline src/a.ts");
  expect(JSON.parse(project.read(name)).reports).toEqual(others);
});

test("an accent in a file's name matches however the system spells it", () => {
  const project = accepted({ "src/caf\u00e9.ts": faulty });
  project.write(name, project.read(name).normalize("NFD"));
  expect(project.constguard("check").stdout).toMatch(/no new errors.* none has been mended/);
});

test("each package of a workspace has its own", () => {
  const project = accepted({
    "tsconfig.json": undefined,
    "package.json": { workspaces: ["*"] },
    ...{ "a/package.json": {}, "a/tsconfig.json": tsconfig(), "a/src/a.ts": faulty },
    ...{ "b/package.json": {}, "b/tsconfig.json": tsconfig(), "b/src/a.ts": cart() },
  });
  expect([project.read(`a/${name}`), existsSync(project.path(`b/${name}`))]).toEqual([
    stored,
    false,
  ]);
  expect([project.reports(), project.reports("", { cwd: "a" })]).toEqual([[], []]);
});

test.each([
  ["CRLF and a byte-order mark", `\uFEFF${stored.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${stored}`, "utf16le")],
])("reads the same with %s", (_, text) => {
  expect(scratch({ [name]: text, "src/a.ts": faulty }).reports()).toEqual([]);
});

describe.each(["check", "check --update-baseline"])("`%s` exits with 2, and keeps", (line) => {
  test.each([
    ["an empty file", "", "it is empty"],
    ["half a file", stored.slice(0, 60), "not valid JSON"],
    ["a conflict", `<<<<<<< HEAD\n${stored}`, "merge conflict"],
    ["a newer file", stored.replace(": 1", ": 2"), "has version 2"],
    ["another kind of file", "null", '"version"'],
    ["a file with no reports", '{ "version": 1 }', '"reports"'],
    ["a damaged report", stored.replace('"rule"', '"rlue"'), 'report 1 has no text for "rule"'],
  ])("%s", (_, text, cause) => {
    const project = scratch({ [name]: text, "src/a.ts": faulty });
    const stderr = expect.stringContaining(cause);
    expect(project.constguard(line)).toEqual({ status: 2, stdout: "", stderr });
    expect(project.read(name)).toBe(text);
  });
});
