import { createRequire } from "node:module";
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
    return (require("typescript/package.json") as { version: string }).version;
  } catch {
    return undefined;
  }
}

export function isTooOld(version: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major < 5 || (major === 5 && minor < 2);
}

// TypeScript 7 is a native program, without the compiler API.
const isUsable = (version: string | undefined): boolean =>
  version !== undefined && !isTooOld(version) && parseInt(version) < 7;

/** The TypeScript that `configPath` would be compiled with, if that has the API, or else ours. */
export function loadCompiler(configPath: string): Compiler {
  const fromProject = createRequire(configPath);
  const projectVersion = versionFrom(fromProject);
  if (isUsable(projectVersion)) {
    return { ts: fromProject("typescript"), isProjects: true, projectVersion };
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
