import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { node, npmInstall, run } from "../support/commands.js";
import { tsc, writeTsconfig } from "../support/compilers.js";
import { addFixture, emptyProject } from "../support/projects.js";

test.each(["standard", "legacy"])("lazy works without readonly: %s", async (setUp) => {
  const job = { folder: emptyProject(), setUp, target: "ES2022" };
  const { core, lazy } = inject("tarballs");
  await run(job.folder, [...npmInstall, core, lazy]);
  expect(readdirSync(join(job.folder, "node_modules/@constguard"))).toEqual(["core", "lazy"]);

  addFixture(job.folder, "lazy-alone");
  writeTsconfig(job);
  await tsc("typescript-7")(job);
  expect(await run(job.folder, [node, "out/main.js"])).toBe("1 1 2 2\n3 4 5\n");
});
