import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { freshClone } from "../support/clone.js";
import { readJson, run } from "../support/commands.js";
import { expectProgramToWork } from "../support/installed-program.js";
import { emptyProject, writeFiles } from "../support/projects.js";
import { startRegistry } from "../support/registry.js";

const names = ["check", "core", "eslint-plugin", "invariant", "lazy", "readonly"];

test("a release, from a fresh clone to a user's program", async () => {
  const clone = await freshClone();
  const manifestOf = (name) => readJson(clone, "packages", name, "package.json");
  const registry = await startRegistry();
  onTestFinished(registry.close);

  // The README's commands must do their own set-up.
  expect(await run(clone, ["npm", "run", "demo"])).toContain("it is read-only");

  await run(clone, ["npm", "run", "tarballs"]);
  expect(readdirSync(join(clone, "tarballs"))).toEqual(names.map((it) => `constguard-${it}.tgz`));

  const isFirstRelease = manifestOf("core").version === "0.0.0";
  await run(clone, ["npm", "run", "release:version"]);
  const { version } = manifestOf("core");
  if (isFirstRelease) expect(version).toBe("0.1.0");
  expect(readdirSync(join(clone, ".changeset"))).toEqual(["config.json"]);
  expect(await run(clone, ["git", "status", "--short", "apps", "tests", "tools"])).toBe("");
  for (const name of names) {
    expect(manifestOf(name).version).toBe(version);
    const changelog = readFileSync(join(clone, "packages", name, "CHANGELOG.md"), "utf8");
    expect(changelog).toContain(`## ${version}`);
  }

  // Both settings name the local registry, so that no configuration of the user's can outrank it.
  writeFiles(clone, { ".npmrc": registry.npmrc });
  for (const name of names) {
    const manifest = { ...manifestOf(name), publishConfig: { registry: registry.url } };
    writeFiles(clone, { [`packages/${name}/package.json`]: manifest });
  }
  await run(clone, ["npm", "run", "release:publish"]);
  const tags = await run(clone, ["git", "tag"]);
  expect(tags).toBe(names.map((name) => `@constguard/${name}@${version}\n`).join(""));

  const project = emptyProject();
  writeFiles(project, { ".npmrc": registry.npmrc });
  const wanted = ["readonly", "lazy", "invariant"].map((name) => `@constguard/${name}`);
  await run(project, ["npm", "install", "--no-audit", ...wanted]);
  expect(readJson(project, "node_modules/@constguard/core/package.json").version).toBe(version);
  await expectProgramToWork(project);
});
