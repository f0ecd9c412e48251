import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run } from "./commands.js";
import { writeFiles } from "./projects.js";

const compilerOptions = { target: "ES2022", module: "NodeNext", strict: true, types: [] };

/** A project with one write in a const method, on line 4, and one method that could be const. */
export function writeCart(folder: string, prefix: string, settings: object = {}): void {
  writeFiles(folder, {
    "tsconfig.json": { compilerOptions: { ...compilerOptions, ...settings }, include: ["src"] },
    "src/cart.ts": `import { readonly } from "${prefix}readonly";
      export class Cart {
        items: number[] = [];
        @readonly sorted() { return this.items.sort(); }
      }`,
    "src/price.ts": "export class Price { cents = 0; euros() { return this.cents / 100; } }",
  });
}

/** Runs the command that `project` has installed. */
export async function expectCommandToWork(project: string, prefix = "@constguard/"): Promise<void> {
  writeCart(project, prefix);
  const constguard = ["npx", "--no", "constguard"];
  const report = /src\/cart.ts:4:\d+ - error constguard\/no-write/;
  await expect(run(project, [...constguard, "check"])).rejects.toThrow(report);
  await run(project, [...constguard, "infer", "--write"]);
  const price = readFileSync(join(project, "src/price.ts"), "utf8");
  expect(price).toContain(`import { readonly } from "${prefix}readonly"`);
  expect(price).toContain("@readonly euros()");
}

/** Runs the parts of the command that stand on other libraries, which an install must bring along. */
export async function expectCiToWork(project: string, prefix = "@constguard/"): Promise<void> {
  const workspace = mkdtempSync(join(project, "workspace-"));
  writeCart(join(workspace, "packages/cart"), prefix);
  writeFiles(workspace, {
    "pnpm-workspace.yaml": "packages: [packages/*]",
    "packages/cart/package.json": { type: "module" },
    ".gitignore": "dist",
  });
  const scan = (...args: string[]): Promise<string> =>
    run(workspace, [join(project, "node_modules/.bin/constguard"), "scan", ...args]);
  await expect(scan("--format", "github")).rejects.toThrow(
    /::error file=packages\/cart\/src\/cart.ts,line=4,/,
  );
  await scan("--update-baseline");
  expect(await scan()).toContain("Found no new errors in 2 files. 1 report is in the baseline");
}

/** Writes two ESLint configs, ESM and CommonJS, with nothing but `recommended`, and names them. */
function writeEslintConfigs(project: string, prefix: string): string[] {
  const configs = {
    "eslint.config.mjs": `import constguard from "${prefix}eslint-plugin";
      export default [constguard.configs.recommended];`,
    "eslint.config.cjs": `module.exports = [require("${prefix}eslint-plugin").configs.recommended];`,
  };
  writeFiles(project, configs);
  return Object.keys(configs);
}

export async function expectPluginToWork(project: string, prefix = "@constguard/"): Promise<void> {
  writeCart(project, prefix);
  for (const config of writeEslintConfigs(project, prefix)) {
    const linted = run(project, ["npx", "--no", "--", "eslint", "--config", config, "src"]);
    await expect(linted, config).rejects.toThrow(/ 4:\d+ +error .* constguard\/no-write/);
  }
}

/** Runs Oxlint with the plugin that `project` has installed. */
export async function expectOxlintToWork(project: string, prefix = "@constguard/"): Promise<void> {
  writeCart(project, prefix);
  const folder =
    prefix === "constguard/" ? "constguard/dist/eslint-plugin" : "@constguard/eslint-plugin/dist";
  writeFiles(project, {
    ".oxlintrc.json": { extends: [`./node_modules/${folder}/oxlint/scan.json`] },
  });
  const linted = run(project, ["npx", "--no", "--", "oxlint", "--format", "unix", "src"]);
  await expect(linted).rejects.toThrow(/src\/cart.ts:4:\d+: .*constguard\(no-write\)/);
}
