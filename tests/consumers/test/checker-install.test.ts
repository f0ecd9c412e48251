import { expect, inject, test } from "vitest";
import { expectCommandToWork, expectPluginToWork, writeEslintConfigs } from "../support/checker.js";
import { npmInstall, pnpm, readJson, run } from "../support/commands.js";
import { emptyProject } from "../support/projects.js";

const tarballs = inject("tarballs");
const { core, readonly, check } = tarballs;

async function projectWith(...packages) {
  const project = emptyProject();
  await run(project, [...npmInstall, ...packages]);
  return project;
}

test("the command runs in a project that has no TypeScript", async () => {
  await expectCommandToWork(await projectWith(core, readonly, check));
});

test("with TypeScript 7, all tarballs install, the command runs, and the plugin says why not", async () => {
  const project = await projectWith("typescript@7.1.2");
  await run(project, [...npmInstall, ...Object.values(tarballs)]);
  expect(readJson(project, "node_modules/typescript/package.json").version).toBe("7.1.2");
  await expectCommandToWork(project);
  writeEslintConfigs(project);
  await expect(run(project, ["npx", "--no", "eslint", "src"])).rejects.toThrow("7.1.2 lacks");
});

test("both run with ESLint 9 and TypeScript 5.2, installed by npm", async () => {
  const project = await projectWith(
    "eslint@9.39.5",
    "typescript@5.2.2",
    ...Object.values(tarballs),
  );
  await expectCommandToWork(project);
  await expectPluginToWork(project);
});

test("both run with ESLint 10 and TypeScript 6, installed by pnpm", async () => {
  const overrides = { "@constguard/core": `file:${core}`, "@constguard/check": `file:${check}` };
  const project = emptyProject({ pnpm: { overrides } });
  const ours = [readonly, check, tarballs["eslint-plugin"]];
  await run(project, [
    ...pnpm,
    "add",
    "--prefer-offline",
    "eslint@10.17.0",
    "typescript@6.0.3",
    ...ours,
  ]);
  await expectCommandToWork(project);
  await expectPluginToWork(project);
});
