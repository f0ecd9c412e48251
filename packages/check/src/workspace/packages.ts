// The packages of a pnpm, npm or yarn workspace.
import { dirname, join, resolve } from "node:path";
import { parse as parseYaml } from "yaml";
import type { TypeScript } from "../report.js";
import { CannotRun } from "./cannot-run.js";
import type { Disk } from "./disk.js";
import { shown } from "./paths.js";

export interface Manifest {
  readonly name?: string;
  readonly workspaces?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

/** The package.json in `folder`. One that is damaged counts as empty, as it does for tsc. */
export function manifestIn(folder: string, disk: Disk): Manifest | undefined {
  const text = disk.setting(join(folder, "package.json"));
  try {
    return text === undefined ? undefined : { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

function listedByPnpm(folder: string, disk: Disk): unknown {
  const path = join(folder, "pnpm-workspace.yaml");
  const text = disk.setting(path);
  try {
    return text && parseYaml(text, { logLevel: "error" })?.packages;
  } catch (error) {
    throw new CannotRun(`${shown(path)} is not valid YAML: ${(error as Error).message}`);
  }
}

/** The patterns for the packages, if `folder` is the root of a workspace. */
export function packagePatterns(folder: string, disk: Disk): string[] | undefined {
  const workspaces = manifestIn(folder, disk)?.workspaces as { packages?: unknown } | undefined;
  const listed = [listedByPnpm(folder, disk), workspaces, workspaces?.packages].find(Array.isArray);
  return listed?.filter((pattern) => typeof pattern === "string");
}

/** TypeScript's patterns have no `{a,b}`. */
function withoutBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]*)\}(.*)$/.exec(pattern) ?? [];
  if (choices === undefined) return [pattern];
  return choices.split(",").flatMap((choice) => withoutBraces(`${before}${choice}${after}`));
}

/** The folders of the packages, if `folder` is the root of a workspace. */
export function packagesIn(ts: TypeScript, folder: string, disk: Disk): string[] {
  const patterns = (packagePatterns(folder, disk) ?? [])
    .flatMap(withoutBraces)
    .map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`);
  const included = patterns.filter((it) => !it.startsWith("!"));
  const excluded = patterns.filter((it) => it.startsWith("!")).map((it) => it.slice(1));
  if (included.length === 0) return [];
  const manifests = disk.ask(`packages ${folder}`, () =>
    ts.sys.readDirectory(folder, [".json"], excluded, included),
  );
  return manifests.map((path) => resolve(dirname(path))).sort();
}
