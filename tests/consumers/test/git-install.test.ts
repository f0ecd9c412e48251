import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import {
  expectCiToWork,
  expectCommandToWork,
  expectOxlintToWork,
  expectPluginToWork,
} from "../support/checker.js";
import { freshClone } from "../support/clone.js";
import { node, npmInstall, pnpm, run } from "../support/commands.js";
import { tsc, writeTsconfig } from "../support/compilers.js";
import { expectProgramToWork } from "../support/installed-program.js";
import { expectOnlyGuardsToGo } from "../support/off.js";
import { addFixture, emptyProject, writeFiles } from "../support/projects.js";

describe("npm install from the git repository", () => {
  const parent = emptyProject();
  const project = join(parent, "app");

  beforeAll(async () => {
    writeFiles(project, { "package.json": { private: true, type: "module" } });
    await run(project, [...npmInstall, `git+${pathToFileURL(await freshClone())}`]);
  });

  test("brings the build and reflect-metadata, and nothing else", () => {
    const namesIn = (path) => readdirSync(join(project, path)).filter((name) => name[0] !== ".");
    expect(namesIn("node_modules")).toEqual(["constguard", "reflect-metadata"]);
    expect(namesIn("node_modules/constguard")).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
    ]);
  });

  test("gives import, require and their types", () => expectProgramToWork(project, "constguard/"));

  test.each(["module", "commonjs"])("has the condition constguard-off: %s", async (type) => {
    const job = { folder: join(project, `off-${type}`), setUp: "standard", target: "ES2022" };
    addFixture(job.folder, "off");
    const source = readFileSync(join(job.folder, "src/main.ts"), "utf8");
    writeFiles(job.folder, {
      "package.json": { type },
      "src/main.ts": source.replaceAll("@constguard/", "constguard/"),
    });
    writeTsconfig(job);
    await tsc("typescript-7")(job);
    expectOnlyGuardsToGo(
      await run(job.folder, [node, "out/main.js"]),
      await run(job.folder, [node, "--conditions=constguard-off", "out/main.js"]),
    );
  });

  test("has the command, which needs no TypeScript", async () => {
    await expectCommandToWork(project, "constguard/");
    await expectCiToWork(project, "constguard/");
  });

  test("has the plugin, for ESLint and Oxlint beside TypeScript 7", async () => {
    // Installed above the project, so that npm does not build the repository once more.
    await run(parent, [...npmInstall, "eslint@10.17.0", "oxlint@1.99.0", "typescript@7.1.2"]);
    await expectPluginToWork(project, "constguard/");
    await expectOxlintToWork(project, "constguard/");
  });

  test("has the plugin, which uses the project's TypeScript and parser", async () => {
    await run(parent, [...npmInstall, "typescript@5.2.2", "typescript-eslint@8.76.0"]);
    await expectPluginToWork(project, "constguard/");
  });
});

test("pnpm installs from the git repository once it may run the build", async () => {
  const clone = await freshClone();
  const commit = (await run(clone, ["git", "rev-parse", "HEAD"])).trim();
  const address = `git+${pathToFileURL(clone)}`;
  const project = emptyProject({
    pnpm: { onlyBuiltDependencies: [`constguard@${address}#${commit}`] },
  });
  await run(project, [...pnpm, "add", address]);
  await expectProgramToWork(project, "constguard/");
  await expectCommandToWork(project, "constguard/");
});
