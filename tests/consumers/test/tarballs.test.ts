import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { node, npmInstall, pnpm, readJson, run, toolFile } from "../support/commands.js";
import { expectProgramToWork } from "../support/installed-program.js";
import { emptyProject } from "../support/projects.js";

const tarballs = inject("tarballs");

const runTime = ["core", "invariant", "lazy", "readonly"];

test("there is a tarball for each of the six packages", () => {
  expect(Object.keys(tarballs).sort()).toEqual([...runTime, "check", "eslint-plugin"].sort());
});

describe.each(Object.entries(tarballs))("the tarball of %s", (name, tarball) => {
  const folder = join(inject("installed"), "node_modules/@constguard", name);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .filter((file) => !file.startsWith("node_modules/"));

  test("passes publint", async () => {
    const output = await run(folder, [node, toolFile("publint/src/cli.js"), tarball, "--strict"]);
    expect(output).not.toMatch(/warning|error/i);
  });

  test("passes attw", async () => {
    const attw = toolFile("@arethetypeswrong/cli/dist/index.js");
    expect(await run(folder, [node, attw, tarball])).toContain("No problems found");
  });

  test("holds the build, a README and the licence, and nothing else", () => {
    const isBuilt = /^dist\/.*(\.[cm]js(\.map)?|\.d\.[cm]ts)$/;
    const others = files.filter((file) => !isBuilt.test(file));
    const oxlintConfigs = ["recommended", "scan", "strict"].map((it) => `dist/oxlint/${it}.json`);
    const extras = {
      check: ["bin/constguard.js"],
      "eslint-plugin": ["dist/bundled-parser.cjs.notices.txt", ...oxlintConfigs],
    };
    expect(others.sort()).toEqual([
      "LICENSE",
      "README.md",
      ...(extras[name] ?? []),
      "package.json",
    ]);
  });

  test("has source maps that carry their sources", () => {
    // The plugin's index is all of its own code.
    const onlyExports = name === "eslint-plugin" ? /_virtual|bundled-parser/ : /index|_virtual/;
    const code = files.filter((file) => /\.[cm]js$/.test(file) && !onlyExports.test(file));
    expect(code).not.toEqual([]);
    for (const file of code) {
      expect(readFileSync(join(folder, file), "utf8"), file).toMatch(/sourceMappingURL=.*\.map/);
      const { sources, sourcesContent } = readJson(folder, `${file}.map`);
      expect(sources, file).not.toEqual([]);
      expect(sourcesContent, file).toEqual(sources.map(() => expect.any(String)));
    }
  });

  test.runIf(runTime.includes(name))(
    "depends only on run-time packages and reflect-metadata",
    () => {
      for (const [other, range] of Object.entries(readJson(folder, "package.json").dependencies)) {
        expect(`${other} ${range}`).toMatch(
          /^(@constguard\/(core|readonly)|reflect-metadata) \^\d/,
        );
      }
    },
  );
});

describe("in an empty project, import, require and their types work when installed by", () => {
  test("npm", async () => {
    const project = emptyProject();
    await run(project, [...npmInstall, ...Object.values(tarballs)]);
    await expectProgramToWork(project);
  });

  test("pnpm", async () => {
    // pnpm would look for one tarball's dependency on another in the registry.
    const overrides = {
      "@constguard/core": `file:${tarballs.core}`,
      "@constguard/readonly": `file:${tarballs.readonly}`,
    };
    const project = emptyProject({ pnpm: { overrides } });
    const { readonly, lazy, invariant } = tarballs;
    await run(project, [...pnpm, "add", "--prefer-offline", readonly, lazy, invariant]);
    await expectProgramToWork(project);
  });
});
