import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { node, run } from "../support/commands.js";
import { tsc, vite, writeTsconfig } from "../support/compilers.js";
import { expectOnlyGuardsToGo } from "../support/off.js";
import { addFixture, installedProject, writeFiles } from "../support/projects.js";

function projectFor(setUp) {
  const job = { folder: installedProject(), setUp, target: "ES2022" };
  addFixture(job.folder, "off");
  writeTsconfig(job);
  return job;
}

describe("the export condition constguard-off removes the guards and keeps the rest", () => {
  test.each([
    ["standard", "module"],
    ["standard", "commonjs"],
    ["legacy", "module"],
    ["legacy", "commonjs"],
  ])("with node --conditions: %s, %s", async (setUp, type) => {
    const job = projectFor(setUp);
    writeFiles(job.folder, { "package.json": { type } });
    await tsc("typescript-7")(job);
    expectOnlyGuardsToGo(
      await run(job.folder, [node, "out/main.js"]),
      await run(job.folder, [node, "--conditions=constguard-off", "out/main.js"]),
    );
  });

  test("in a Vite build, which leaves their code out", async () => {
    const job = projectFor("legacy");
    const build = async (conditions) => {
      await vite({ resolve: { conditions: [...conditions, "module", "browser"] } })(job);
      const code = readFileSync(join(job.folder, "out/main.js"), "utf8");
      return { code, printed: await run(job.folder, [node, "out/main.js"]) };
    };
    const on = await build([]);
    const off = await build(["constguard-off"]);
    expectOnlyGuardsToGo(on.printed, off.printed);
    expect(on.code).toContain("guards nothing");
    expect(off.code).not.toContain("guards nothing");
  });
});
