import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import {
  expectCiToWork,
  expectCommandToWork,
  expectOxlintToWork,
  expectPluginToWork,
  writeCart,
} from "../support/checker.js";
import { npmInstall, pnpm, readJson, run } from "../support/commands.js";
import { emptyProject, writeFiles } from "../support/projects.js";

const tarballs = inject("tarballs");
const { core, readonly, check } = tarballs;

async function projectWith(...packages) {
  const project = emptyProject();
  await run(project, [...npmInstall, ...packages]);
  return project;
}

test("the command runs in a project that has no TypeScript", async () => {
  const project = await projectWith(core, readonly, check);
  await expectCommandToWork(project);
  await expectCiToWork(project);
});

describe("in a project that has TypeScript 7", () => {
  let project;
  beforeAll(async () => {
    project = await projectWith("typescript@7.1.2", "eslint@10.17.0", "oxlint@1.99.0");
    await run(project, [...npmInstall, ...Object.values(tarballs)]);
    expect(readJson(project, "node_modules/typescript/package.json").version).toBe("7.1.2");
  });

  test("the command runs", () => expectCommandToWork(project));
  test("the plugin runs under ESLint", () => expectPluginToWork(project));
  test("the plugin runs under Oxlint", () => expectOxlintToWork(project));

  test("ESLint applies its fixes", async () => {
    const rule = ["--rule", "constguard/prefer-const-method: error"];
    writeCart(project, "@constguard/");
    await run(project, ["npx", "--no", "--", "eslint", "--fix", ...rule, "src/price.ts"]);
    expect(readFileSync(join(project, "src/price.ts"), "utf8")).toContain("@readonly euros()");
  });

  test("a lib that only version 7 knows still has its built-ins", async () => {
    writeCart(project, "@constguard/", { target: "ES2026", lib: ["es2026"] });
    await run(project, ["npx", "--no", "--", "tsc", "--noEmit"]);
    const checked = run(project, ["npx", "--no", "constguard", "check"]);
    await expect(checked).rejects.toThrow(/cart.ts:4:.*no-write/);
  });
});

test("both run with ESLint 9, eslint-plugin-import and TypeScript 5.2, installed by npm", async () => {
  const project = await projectWith(
    "eslint@9.39.5",
    "eslint-plugin-import@2.32.0",
    "typescript@5.2.2",
    ...Object.values(tarballs),
  );
  await expectCommandToWork(project);
  await expectPluginToWork(project);

  writeFiles(project, {
    "eslint.config.mjs": `import constguard from "@constguard/eslint-plugin";
      import imports from "eslint-plugin-import";
      const settings = { "import/extensions": [".ts"] };
      const rules = { "import/namespace": "error" };
      export default [{ plugins: { import: imports }, settings, rules }, constguard.configs.recommended];`,
    "src/user.ts": 'import * as prices from "./price.ts"; new prices.Price(); prices.missing();',
  });
  const linted = run(join(project, "src"), ["npx", "--no", "eslint", "user.ts"]);
  await expect(linted).rejects.toThrow(/'missing' not found .* import\/namespace\n\n.*1 problem/);
});

test("both run with ESLint 10, Oxlint and TypeScript 6, installed by pnpm", async () => {
  const overrides = { "@constguard/core": `file:${core}`, "@constguard/check": `file:${check}` };
  const project = emptyProject({ pnpm: { overrides } });
  const ours = [readonly, check, tarballs["eslint-plugin"]];
  await run(project, [
    ...pnpm,
    "add",
    "--prefer-offline",
    "eslint@10.17.0",
    "oxlint@1.99.0",
    "typescript@6.0.3",
    ...ours,
  ]);
  await expectCommandToWork(project);
  await expectPluginToWork(project);
  await expectOxlintToWork(project);
});
