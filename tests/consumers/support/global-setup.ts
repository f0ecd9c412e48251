import { mkdirSync, mkdtempSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { npmInstall, pnpm, repository, run } from "./commands.js";

declare module "vitest" {
  interface ProvidedContext {
    /** A temporary folder outside the checkout. */
    scratch: string;
    /** The packed tarballs, by package name without the scope. */
    tarballs: Record<string, string>;
    /** A project in which npm installed them all. */
    installed: string;
  }
}

async function pack(destination: string): Promise<Record<string, string>> {
  const selection = ["--filter", "./packages/*"];
  await run(repository, [...pnpm, ...selection, "pack", "--out", join(destination, "%s.tgz")]);
  return Object.fromEntries(
    readdirSync(destination).map((file) => [
      file.slice("constguard-".length, -".tgz".length),
      join(destination, file),
    ]),
  );
}

export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "constguard-consumers-")));
  const tarballs = await pack(join(scratch, "tarballs"));
  const installed = join(scratch, "installed");
  mkdirSync(installed);
  writeFileSync(join(installed, "package.json"), "{}");
  await run(installed, [...npmInstall, ...Object.values(tarballs)]);

  project.provide("scratch", scratch);
  project.provide("tarballs", tarballs);
  project.provide("installed", installed);
  // Not synchronous: it takes long, and the runner is still waiting for its last worker to stop.
  return async () => {
    if (process.env.KEEP_SCRATCH) console.log(`The projects are kept in ${scratch}`);
    else await rm(scratch, { recursive: true, force: true });
  };
}
