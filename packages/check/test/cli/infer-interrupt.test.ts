import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { marked, packageRoot, scratch, unmarked } from "./scratch.js";

/** Sends Ctrl-C during the write of each file, and between one file and the next. */
const presser = `
  const fs = require("node:fs");
  let isSaving = false;
  for (const name of ["renameSync", "realpathSync"]) {
    const real = fs[name];
    fs[name] = Object.assign((...args) => {
      isSaving ||= name === "renameSync";
      if (isSaving) process.kill(process.pid, "SIGINT");
      return real(...args);
    }, real);
  }`;

test.skipIf(process.platform === "win32")(
  "Ctrl-C, many times during the save, leaves all files changed and says so",
  () => {
    const names = ["a.ts", "b.ts", "c.ts"];
    const project = scratch({
      ...Object.fromEntries(names.map((name) => [`src/${name}`, unmarked])),
      "press.cjs": presser,
    });
    const command = join(packageRoot, "bin/constguard.js");
    const result = spawnSync(process.execPath, ["-r", "./press.cjs", command, "infer", "--write"], {
      cwd: project.root,
      encoding: "utf8",
    });
    expect(names.map((name) => project.read(`src/${name}`))).toEqual(names.map(() => marked));
    expect(readdirSync(project.path("src"))).toEqual(names);
    expect(result.stderr).toContain("all changes were written, to 3 files");
    expect(result.signal).toBe("SIGINT");
  },
  60_000,
);
