import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { repository, run } from "./commands.js";

/** A new git repository with the files of the checkout as they are now, and nothing built. */
export async function freshClone(): Promise<string> {
  const clone = mkdtempSync(join(inject("scratch"), "clone-"));
  const listing = await run(repository, ["git", "ls-files", "-z", "-co", "--exclude-standard"]);
  for (const file of listing.split("\0")) {
    const source = join(repository, file);
    if (file && existsSync(source)) cpSync(source, join(clone, file));
  }
  await run(clone, ["git", "init", "--quiet", "--initial-branch=main"]);
  await run(clone, ["git", "config", "user.name", "test"]);
  await run(clone, ["git", "config", "user.email", "test@example.com"]);
  await run(clone, ["git", "add", "--all"]);
  await run(clone, ["git", "commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot"]);
  return clone;
}
