import { basename, dirname, join, resolve } from "node:path";
import { CannotRun } from "./cannot-run.js";
import type { Disk } from "./disk.js";
import { packagePatterns } from "./packages.js";
import { commonFolder, isWithin, shown, upFrom } from "./paths.js";

/** What the user asks for. */
export interface Request {
  /** A config or its folder. */
  readonly project?: string;
  /** Real paths of files and folders. None means all. */
  readonly paths: readonly string[];
  /** Whether to read JavaScript too, and make do without a config or installed packages. */
  readonly isScan: boolean;
}

/** Where the search for projects starts. */
export interface Root {
  readonly folder: string;
  /** The tsconfig or jsconfig in that folder, if there is one. */
  readonly config?: string;
}

export const configIn = (folder: string, disk: Disk): string | undefined =>
  ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(disk.isFile);

export const folderOf = (path: string, disk: Disk): string =>
  disk.isFolder(path) ? path : dirname(path);

/** `folder` and those above it, as far as the top of its git repository. */
export function upToRepository(folder: string, disk: Disk): string[] {
  const folders = upFrom(folder);
  const top = folders.findIndex((it) => disk.exists(join(it, ".git")));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

function named(project: string, { isScan }: Request, disk: Disk): Root {
  const path = resolve(project);
  const isFolder = disk.isFolder(path);
  const found = isFolder ? (configIn(path, disk) ?? join(path, "tsconfig.json")) : path;
  const folder = disk.realPath(dirname(found));
  if (disk.isFile(found)) return { folder, config: join(folder, basename(found)) };
  if (isFolder && (isScan || packagePatterns(folder, disk))) return { folder };
  throw new CannotRun(`${shown(found)}, given by --project, does not exist.`);
}

/** The nearest config, as tsc finds it, or else the root of the workspace that `start` is in. */
function rootToCheck(start: string, disk: Disk): Root | undefined {
  const folders = upFrom(start);
  const ownPackage = folders.find((it) => disk.isFile(join(it, "package.json"))) ?? start;
  const candidates = ["tsconfig.json", "jsconfig.json"].flatMap((name) =>
    folders.map((folder) => ({ folder, config: join(folder, name) })),
  );
  const nearest = candidates.find(({ config }) => disk.isFile(config));
  const top = [start, ownPackage].find((folder) => packagePatterns(folder, disk));
  return top && !(nearest && isWithin(top, nearest.folder)) ? { folder: top } : nearest;
}

/** The nearest config, or else the package or repository that `start` is in. */
export function rootToScan(start: string, disk: Disk): Root | undefined {
  for (const folder of upFrom(start)) {
    const config = configIn(folder, disk);
    if (config) return { folder, config };
    const marks = ["package.json", "pnpm-workspace.yaml", ".git"];
    if (marks.some((name) => disk.exists(join(folder, name)))) return { folder };
  }
  return undefined;
}

export function findRoot(request: Request, disk: Disk): Root {
  if (request.project !== undefined) return named(request.project, request, disk);
  const here = process.cwd();
  const folders = request.paths.map((path) => folderOf(path, disk));
  if (request.isScan) {
    const fromHere = rootToScan(here, disk) ?? { folder: here };
    if (folders.every((folder) => isWithin(fromHere.folder, folder))) return fromHere;
    const common = commonFolder(folders);
    return rootToScan(common, disk) ?? { folder: common };
  }
  for (const start of [here, ...folders]) {
    const root = rootToCheck(start, disk);
    if (root) return root;
  }
  throw new CannotRun(
    `Found no tsconfig.json in ${here} or above it. Name one with --project, ` +
      'or run "constguard scan", which needs none.',
  );
}
