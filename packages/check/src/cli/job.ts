import { existsSync, realpathSync } from "node:fs";
import type ts from "typescript";
import type { TypeScript } from "../report.js";
import { CannotRun } from "../workspace/cannot-run.js";
import { findConfig } from "../workspace/configs.js";
import { isWithin, shown } from "../workspace/paths.js";
import type { Project } from "../workspace/project.js";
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
  /** The version of TypeScript that the project has installed, if it has any. */
  readonly projectVersion: string | undefined;
  /** Loads one project after the other. */
  turns(): Iterable<Turn>;
}

function existing(path: string): string {
  if (!existsSync(path)) throw new CannotRun(`${path} does not exist.`);
  return realpathSync(path);
}

export function openJob(
  paths: readonly string[],
  projectOption: string | undefined,
  terminal: Terminal,
): Job {
  const wanted = paths.map(existing);
  const rootPath = findConfig(projectOption, wanted);
  terminal.step(`Reading ${shown(rootPath)}`);
  const sources = new Sources();
  const { compiler, projects } = new Workspace(rootPath, {
    read: (path) => sources.read(path),
    isChanged: (path) => sources.isChanged(path),
    progress: (text) => terminal.progress(text),
    step: (text) => terminal.step(text),
    note: (text) => terminal.note(text),
  });

  function* turns(): Iterable<Turn> {
    const taken = new Set<string>();
    const unmatched = new Set(wanted);
    for (const project of projects) {
      const program = project.program();
      const files: ts.SourceFile[] = [];
      for (const file of project.filesOf(program)) {
        const realPath = realpathSync(file.fileName);
        const matches = wanted.filter((path) => isWithin(path, realPath));
        if (taken.has(realPath) || (wanted.length > 0 && matches.length === 0)) continue;
        taken.add(realPath);
        files.push(file);
        for (const path of matches) unmatched.delete(path);
      }
      // A declaration file has nothing to check, but a commit hook may well pass one.
      for (const path of unmatched) if (program.getSourceFile(path)) unmatched.delete(path);
      requireListedFiles(project, program);
      yield { project, program, files };
    }
    if (unmatched.size > 0) {
      throw new CannotRun(
        `${shown(rootPath)} does not include ${[...unmatched].map(shown).join(", ")}. ` +
          "Name the right tsconfig with --project.",
      );
    }
    if (taken.size === 0 && wanted.length === 0) {
      throw new CannotRun(
        `${shown(rootPath)} matches no file with code in it. Correct its "include".`,
      );
    }
  }

  return { ts: compiler.ts, sources, terminal, projectVersion: compiler.projectVersion, turns };
}

function requireListedFiles({ config }: Project, program: ts.Program): void {
  const isMissing = (name: string): boolean => !program.getSourceFile(name) && !existsSync(name);
  const missing = config.parsed.fileNames.find(isMissing);
  if (!missing) return;
  throw new CannotRun(`${shown(config.path)} lists ${shown(missing)}, which does not exist.`);
}
