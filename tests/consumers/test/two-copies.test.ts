import { expect, test } from "vitest";
import { node, run } from "../support/commands.js";
import { tsc, writeTsconfig } from "../support/compilers.js";
import { addFixture, installedProject } from "../support/projects.js";

test.each(["standard", "legacy"])(
  "an ESM and a CJS copy share views, rules, settings and errors: %s",
  async (setUp) => {
    const job = { folder: installedProject(), setUp, target: "ES2022" };
    addFixture(job.folder, "two-copies");
    writeTsconfig(job);
    await tsc("typescript-7")(job);
    const facts = JSON.parse(await run(job.folder, [node, "out/main.js"]));
    expect(facts).toHaveLength(15);
    expect(facts.filter(([, holds]) => !holds)).toEqual([]);
  },
);
