// Runs the built `constguard scan --strict` on each package and app.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const command = join(root, "packages/check/bin/constguard.js");

const projects = ["packages", "apps"]
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`))
  // The shop has mistakes on purpose, and its own test lists the reports.
  .filter((folder) => folder !== "apps/example")
  .filter((folder) => existsSync(join(root, folder, "tsconfig.json")));

for (const project of projects) {
  process.stdout.write(`${project}: `);
  const args = [command, "scan", "--strict", "--project", project];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
