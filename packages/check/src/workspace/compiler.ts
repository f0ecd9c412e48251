import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { TypeScript } from "../report.js";
import { CannotRun } from "./cannot-run.js";

export interface Compiler {
  /** The TypeScript that reads the project. */
  readonly ts: TypeScript;
  /** Whether that is the project's own, and not the one that comes with this package. */
  readonly isProjects: boolean;
  /** The version that the project has installed, if it has any. */
  readonly projectVersion: string | undefined;
}

function versionFrom(require: NodeJS.Require): string | undefined {
  try {
    return JSON.parse(readFileSync(require.resolve("typescript/package.json"), "utf8")).version;
  } catch {
    return undefined;
  }
}

export function isTooOld(version: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major < 5 || (major === 5 && minor < 2);
}

// TypeScript 7 has an API of another design, which the analysis is not written for.
const isUsable = (version: string | undefined): boolean =>
  version !== undefined && !isTooOld(version) && parseInt(version) < 7;

/** The TypeScript that these folders are compiled with, if they share a usable one, or else ours. */
export function loadCompiler(folders: readonly string[]): Compiler {
  const installed = folders
    .map((folder) => createRequire(join(folder, "package.json")))
    .map((require) => ({ require, version: versionFrom(require) }))
    .filter(({ version }) => version !== undefined);
  const projectVersion = installed[0]?.version;
  if (isUsable(projectVersion) && installed.every(({ version }) => version === projectVersion)) {
    return { ts: installed[0]!.require("typescript"), isProjects: true, projectVersion };
  }
  const fromHere = createRequire(import.meta.url);
  if (isUsable(versionFrom(fromHere))) {
    return { ts: fromHere("typescript"), isProjects: false, projectVersion };
  }
  throw new CannotRun(
    "Found no TypeScript from 5.2 to 6. @constguard/check depends on one: install it again, " +
      'without an override for its "typescript".',
  );
}
