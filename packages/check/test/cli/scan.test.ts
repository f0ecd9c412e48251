import { describe, expect, test } from "vitest";
import { faulty, scratch, tsconfig, unmarked } from "./scratch.js";

/** Writes on line 3. */
const script = `import { asReadonly } from "@constguard/readonly";
const limits = asReadonly({ retries: [3] });
limits.retries.push(4);
`;
const scanned = (project, line = "", options = {}) =>
  project.reports(line, { command: "scan", ...options });
const withoutConfig = (files) => scratch({ "tsconfig.json": undefined, ...files });

test("does what check does, and reads the JavaScript that the tsconfig's folders hold", () => {
  const project = scratch({ "src/a.ts": faulty });
  expect(project.constguard("scan --strict")).toEqual(project.constguard("check"));
  project.write("src/b.js", script);
  project.write("scripts/c.js", script);
  expect(scanned(project)).toEqual(["src/a.ts:5 no-write", "src/b.js:3 no-write"]);
});

test("takes a jsconfig, with its paths", () => {
  const project = withoutConfig({
    "jsconfig.json": tsconfig({ paths: { "@/*": ["./src/*"] } }, {}),
    "src/a.jsx": `import { add } from "@/add"; ${script.replace("limits.retries.push(4)", "<p>{add(limits.retries)}</p>")}`,
    "src/add.js": "export const add = (list) => { list[0] = 4; };",
    "dist/a.js": script,
  });
  expect(scanned(project)).toEqual(["src/a.jsx:3 no-write"]);
});

describe("in a folder with no config", () => {
  test("reads what people wrote, and the projects below", () => {
    const project = withoutConfig({
      ".gitignore": "/cache\n*.gen.js\n",
      "a.mjs": `${script}export const page = <p />;`,
      "src/build/b.js": script,
      "src/c.ts": faulty,
      "server/tsconfig.json": tsconfig(),
      "server/src/d.ts": faulty,
      "server/unlisted.ts": faulty,
      "template/tsconfig.json": "{{ options }}",
      ...Object.fromEntries(
        ["dist/a.js", "lib/a.min.js", "vendor/a.js", "cache/a.ts", "src/a.gen.js", ".next/a.js"]
          .concat("node_modules/a/index.js")
          .map((name) => [name, script]),
      ),
      "lib/bundled.js": `${script}${"0;".repeat(2000)}`,
      "lib/compiled.js": `${script}//# sourceMappingURL=compiled.js.map`,
    });
    const { stdout, stderr } = project.constguard("scan --json");
    expect(JSON.parse(stdout).map(({ file }) => file)).toEqual([
      "a.mjs",
      "server/src/d.ts",
      "src/build/b.js",
      "src/c.ts",
    ]);
    expect(stderr).toMatch(/^Passed over template: template\/tsconfig.json has errors/);
    expect(scanned(project, "dist cache")).toEqual([
      "cache/a.ts:3 no-write",
      "dist/a.js:3 no-write",
    ]);
  });

  test("with no code, it exits with 2", () => {
    expect(withoutConfig({ "notes.md": "" }).constguard("scan")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Found no TypeScript or JavaScript to scan"),
    });
  });
});

test("takes a folder outside the project that it is started in", () => {
  const project = withoutConfig({
    "one/tsconfig.json": tsconfig(),
    "one/src/a.ts": unmarked,
    "two/tsconfig.json": tsconfig(),
    "two/src/a.ts": faulty,
  });
  expect(scanned(project, "../two", { cwd: "one" })).toEqual(["../two/src/a.ts:5 no-write"]);
});

test("goes on before the packages are installed, and says so", () => {
  const files = {
    "package.json": { dependencies: { react: "19" } },
    "tsconfig.json": { extends: "@tsconfig/node20/tsconfig.json", ...tsconfig() },
    "src/a.tsx": 'import { useState } from "react"; export const A = () => <p>{useState()}</p>;',
  };
  expect(scratch(files, {}).constguard("scan")).toEqual({
    status: 0,
    stdout: "Found no errors in 1 file.\n",
    stderr: expect.stringMatching(/^Went on without the base.*\n.*packages are not installed/),
  });
});
