import { cpSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { testsRoot, toolFile } from "./commands.js";

export function writeFiles(folder: string, files: Record<string, string | object>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
}

function projectIn(parent: string, manifest?: object): string {
  const folder = mkdtempSync(join(parent, "project-"));
  writeFiles(folder, { "package.json": { private: true, type: "module", ...manifest } });
  return folder;
}

/** A project outside the checkout, with nothing installed. */
export const emptyProject = (manifest?: object): string => projectIn(inject("scratch"), manifest);

/** A project that resolves the packages as npm installed them from their tarballs. */
export const installedProject = (): string => projectIn(inject("installed"));

export function addFixture(folder: string, name: string): void {
  cpSync(join(testsRoot, "fixtures", name), folder, { recursive: true });
}

/** Gives a project other libraries, in the versions that the lockfile pins. */
export function addLibraries(folder: string, names: string[], from: string = toolFile("")): void {
  for (const name of names) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(from, name)), link, "junction");
  }
}
