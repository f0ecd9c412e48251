import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";

const HAS_REPORTS = 1;

/** Runs `npx constguard scan file` in the shop's folder, and returns what it prints. */
export function scan(file: string): string {
  const manifest = createRequire(import.meta.url).resolve("@constguard/check/package.json");
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(manifest, "../bin/constguard.js"), "scan", file],
    { cwd: new URL("..", import.meta.url), encoding: "utf8" },
  );
  if (status !== HAS_REPORTS) throw new Error(`No report on ${file}:\n${stdout}${stderr}`);
  return stdout.trimEnd();
}
