import { existsSync, realpathSync } from "node:fs";
import type ts from "typescript";
import type { TypeScript } from "../report.js";
import { CannotRun } from "../workspace/cannot-run.js";
import { Disk } from "../workspace/disk.js";
import { isWithin, shown } from "../workspace/paths.js";
import type { Project } from "../workspace/project.js";
import { findRoot } from "../workspace/root.js";
import { Workspace } from "../workspace/workspace.js";
import { Sources } from "./sources.js";
import type { Terminal } from "./terminal.js";

/** One project's turn. A file that several projects share is in the turn of the first. */
export interface Turn {
  readonly project: Project;
  readonly program: ts.Program;
  /** Those of its files that the command line asks for. */
  readonly files: readonly ts.SourceFile[];
}

/** All that one run of the command works on. */
export interface Job {
  readonly ts: TypeScript;
  readonly sources: Sources;
  readonly terminal: Terminal;
  readonly disk: Disk;
  readonly workspace: Workspace;
  /** The real paths of the files and folders that are asked for. None means all. */
  readonly paths: readonly string[];
  /** The version of TypeScript that the project has installed, if it has any. */
  readonly projectVersion: string | undefined;
  /** Loads one project after the other. Unless it is watching, it keeps one in memory. */
  turns(): Iterable<Turn>;
  /** Looks at the disk again, and tells whether the results may have changed. */
  refresh(): boolean;
}

interface JobOptions {
  readonly project?: string;
  readonly watch?: boolean;
  readonly isScan: boolean;
}

function existing(path: string): string {
  if (!existsSync(path)) throw new CannotRun(`${path} does not exist.`);
  return realpathSync(path);
}

function requireListedFiles({ config, fileNames }: Project, program: ts.Program): void {
  const missing = fileNames.find((name) => !program.getSourceFile(name) && !existsSync(name));
  if (!missing) return;
  throw new CannotRun(`${shown(config.path)} lists ${shown(missing)}, which does not exist.`);
}

/** Leaves out the projects that plainly have none of `paths`, so that they are never loaded. */
function projectsFor({ projects }: Workspace, paths: readonly string[]): readonly Project[] {
  const lists = ({ fileNames }: Project, path: string): boolean =>
    fileNames.some((name) => isWithin(path, name));
  // A file that no project lists may be imported by any of them.
  if (projects.length === 1 || paths.length === 0) return projects;
  if (!paths.every((path) => projects.some((project) => lists(project, path)))) return projects;
  return projects.filter((project) =>
    paths.some((path) => lists(project, path) || isWithin(project.config.folder, path)),
  );
}

function* turnsOf({ workspace, paths }: Job, keepsPrograms: boolean): Iterable<Turn> {
  const taken = new Set<string>();
  const unmatched = new Set(paths);
  for (const project of projectsFor(workspace, paths)) {
    const program = project.program();
    const files: ts.SourceFile[] = [];
    for (const file of project.filesOf(program)) {
      const realPath = realpathSync(file.fileName);
      const matches = paths.filter((path) => isWithin(path, realPath));
      if (taken.has(realPath) || (paths.length > 0 && matches.length === 0)) continue;
      taken.add(realPath);
      files.push(file);
      for (const path of matches) unmatched.delete(path);
    }
    // A declaration file has nothing to check, but a commit hook may well pass one.
    for (const path of unmatched) if (program.getSourceFile(path)) unmatched.delete(path);
    requireListedFiles(project, program);
    yield { project, program, files };
    if (!keepsPrograms) project.release();
  }

  const { config, folder } = workspace.root;
  const where = config ? shown(config) : `The workspace in ${folder}`;
  // The summary line tells of components.
  for (const path of unmatched.size > 0 ? workspace.components() : []) unmatched.delete(path);
  if (unmatched.size > 0) {
    const names = [...unmatched].map(shown).join(", ");
    throw new CannotRun(
      `${where} does not include ${names}. Name the right tsconfig with --project.`,
    );
  }
  if (taken.size === 0 && paths.length === 0) {
    const fix = config ? 'Correct its "include".' : "Name the files to read.";
    throw new CannotRun(`${where} matches no file with code in it. ${fix}`);
  }
}

export function openJob(names: readonly string[], options: JobOptions, terminal: Terminal): Job {
  const paths = names.map(existing);
  const request = { paths, project: options.project, isScan: options.isScan };
  const sources = new Sources();
  const noted = new Set<string>();
  const disk = new Disk({
    read: (path) => sources.read(path),
    isChanged: (path) => sources.isChanged(path),
    progress: (text) => terminal.progress(text),
    step: (text) => terminal.step(text),
    note(text) {
      if (!noted.has(text)) terminal.note(text);
      noted.add(text);
    },
  });

  function open(): Workspace {
    const root = findRoot(request, disk);
    terminal.step(`Reading ${shown(root.config ?? root.folder)}`);
    return new Workspace(root, request, disk);
  }
  let workspace: Workspace | undefined = open();

  const job: Job = {
    sources,
    terminal,
    disk,
    paths,
    get workspace() {
      return (workspace ??= open());
    },
    get ts() {
      return job.workspace.compiler.ts;
    },
    get projectVersion() {
      return job.workspace.compiler.projectVersion;
    },
    turns: () => turnsOf(job, options.watch === true),
    refresh() {
      const change = disk.refresh();
      if (change === "layout") workspace = undefined;
      return change !== "none";
    },
  };
  return job;
}
