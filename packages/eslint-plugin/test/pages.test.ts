// The linters are other processes, so these tests use the built plugin.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { blocksOf } from "../../check/test/cli/pages.js";
import { faulty, scratch } from "./support.js";

const packageRoot = join(import.meta.dirname, "..");
const linters = {
  "eslint.config.js": "eslint/bin/eslint.js",
  ".oxlintrc.json": "oxlint/bin/oxlint",
};
const configs = blocksOf("docs/reference/linters.md");

test.each(configs)("the page's $name is all the set-up that it takes", ({ name, text }) => {
  const project = scratch({ [name]: text, "package.json": { type: "module" }, "src/a.ts": faulty });
  project.link("node_modules/@constguard/eslint-plugin", packageRoot);
  const linter = join(packageRoot, "node_modules", linters[name]);
  const options = { cwd: project.root, encoding: "utf8", timeout: 60_000 } as const;
  expect(spawnSync(process.execPath, [linter, "src"], options)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/constguard.no-write/),
  });
});

test("the README shows the same configs", () => {
  expect(blocksOf("packages/eslint-plugin/README.md")).toEqual(configs);
});
