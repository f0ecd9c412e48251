import { join } from "node:path";
import { expect } from "vitest";
import { node, run } from "./commands.js";
import { tsc, writeTsconfig } from "./compilers.js";
import { expectedOutput, partsFor, writeProgram } from "./program.js";
import { writeFiles } from "./projects.js";

const moduleSystems = {
  import: { type: "module", options: {} },
  require: { type: "commonjs", options: {} },
  bundler: { type: "module", options: { module: "ESNext", moduleResolution: "Bundler" } },
};

/** Type-checks and runs the consumer program against what `project` has installed. */
export async function expectProgramToWork(project: string, prefix = "@constguard/"): Promise<void> {
  const parts = partsFor("standard");
  for (const [name, { type, options }] of Object.entries(moduleSystems)) {
    const job = { folder: join(project, name), setUp: "standard", target: "ES2022" } as const;
    writeFiles(job.folder, { "package.json": { type } });
    writeProgram(job.folder, parts, (text) => text.replaceAll("@constguard/", prefix));
    writeTsconfig(job, options);
    await tsc("typescript-7")(job);
    expect(await run(job.folder, [node, "out/main.js"]), name).toBe(expectedOutput(parts));
  }
}
