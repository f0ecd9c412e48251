import { describe, expect, test } from "vitest";
import { calling, faulty, helper, scratch, tsconfig } from "../cli/scratch.js";

const declared = "export declare function empty(list: number[]): void;";
const manifest = { name: "@shop/lib", exports: { types: "./built/index.d.ts" } };

const workspace = {
  "tsconfig.json": undefined,
  "package.json": { workspaces: ["packages/*"] },
  "packages/app/package.json": { name: "app" },
  "packages/app/tsconfig.json": tsconfig(),
  "packages/app/src/a.ts": calling("@shop/lib"),
  "packages/lib/package.json": manifest,
  "packages/lib/tsconfig.json": tsconfig({ outDir: "built", rootDir: "src" }),
  "packages/lib/src/index.ts": helper,
  "packages/lib/built/index.d.ts": declared,
};

function linked(files) {
  const project = scratch({ ...workspace, ...files });
  project.link("node_modules/@shop/lib", project.path("packages/lib"));
  return project;
}

describe("at the root of a workspace with no tsconfig", () => {
  const packages = Object.fromEntries(
    ["apps/a", "libs/deep/b", "libs/old", "other"].flatMap((folder) => [
      [`${folder}/package.json`, {}],
      [`${folder}/tsconfig.json`, tsconfig()],
      [`${folder}/src/a.ts`, faulty],
    ]),
  );
  const patterns = ["./apps/*/", "{libs,tools}/**", "!libs/old"];
  const yaml = `\uFEFF# Ours.\r\npackages:\r\n${patterns.map((it) => `  - '${it}'\r\n`).join("")}`;

  test.each([
    ["pnpm", { "pnpm-workspace.yaml": yaml }],
    ["npm", { "package.json": { workspaces: patterns } }],
    ["yarn", { "package.json": { workspaces: { packages: patterns } } }],
  ])("each package of %s is checked", (_, files) => {
    expect(scratch({ "tsconfig.json": undefined, ...packages, ...files }).reports()).toEqual([
      "apps/a/src/a.ts:5 no-write",
      "libs/deep/b/src/a.ts:5 no-write",
    ]);
  });

  test("a file narrows the run, and a package with no tsconfig is named", () => {
    const project = linked({ "packages/bare/package.json": {}, "packages/lib/src/b.ts": faulty });
    expect(project.reports("packages/lib/src/b.ts")).toEqual(["packages/lib/src/b.ts:5 no-write"]);
    expect(project.constguard("check").stderr).toContain("no tsconfig.json: packages/bare.");
  });

  test("a damaged list of packages exits with 2", () => {
    expect(linked({ "pnpm-workspace.yaml": "packages: [" }).constguard("check")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("pnpm-workspace.yaml is not valid YAML"),
    });
  });
});

describe("a sibling package is followed to its source", () => {
  const inApp = { cwd: "packages/app" };
  const noConfig = { "packages/lib/tsconfig.json": undefined };

  test.each([
    ["by outDir", {}],
    ["before it is built", { "packages/lib/built/index.d.ts": undefined }],
    [
      "by the tsconfig of its build",
      { ...noConfig, "packages/lib/tsconfig.build.json": tsconfig({ outDir: "built" }) },
    ],
    [
      "by a declaration map",
      { ...noConfig, "packages/lib/built/index.d.ts.map": { sources: ["../src/index.ts"] } },
    ],
    [
      "from a bundler's dist",
      { ...noConfig, "packages/lib/package.json": { ...manifest, exports: "./dist/index.mjs" } },
    ],
    [
      "if it exports its source",
      { "packages/lib/package.json": { ...manifest, exports: "./src/index.ts" } },
    ],
    [
      "through its own paths",
      {
        "packages/lib/tsconfig.json": tsconfig({ outDir: "built", paths: { "~/*": ["./src/*"] } }),
        "packages/lib/src/index.ts": 'export * from "~/helper";',
        "packages/lib/src/helper.tsx": `${faulty}${helper}`,
      },
    ],
  ])("%s", (_, files) => {
    expect(linked(files).reports("", inApp)).toEqual(["src/a.ts:5 no-write"]);
  });

  test("before it is installed", () => {
    expect(scratch(workspace).reports("", inApp)).toEqual(["src/a.ts:5 no-write"]);
  });

  test("or else the command says that it is not", () => {
    expect(linked(noConfig).constguard("check", inApp)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Calls into @shop\/lib are not followed.*declarationMap.*\n$/),
    });
  });
});

test("a subclass in a sibling counts among the overrides, wherever the command starts", () => {
  const project = linked({
    "packages/lib/src/index.ts": `import { readonly } from "@constguard/readonly";
      export class Shape {
        calls = 0;
        area(): number { return 0; }
        @readonly twice() { return this.area() * 2; }
      }`,
    "packages/app/src/a.ts": 'export { Shape as Base } from "@shop/lib";',
    "packages/app/src/b.ts": `import { Base } from "./a";
      export class Square extends Base { area() { return this.calls++; } }`,
  });
  expect(project.reports()).toEqual(["packages/lib/src/index.ts:5 no-write"]);
  const { stdout } = project.constguard("check", { cwd: "packages/lib" });
  expect(stdout).toMatch(/^src\/index.ts:5:[^]*\.\.\/app\/src\/b.ts:2:[^]*1 error in 1 file/);
});
