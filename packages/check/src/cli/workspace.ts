import { existsSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import { CannotRun } from "./cannot-run.js";
import { loadCompiler } from "./compiler.js";
import { findConfig, readConfigs } from "./configs.js";
import { isWithin, shown } from "./paths.js";
import { Project, type Context } from "./project.js";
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
export interface Workspace extends Context {
  /** The version of TypeScript that the project has installed, if it has any. */
  readonly projectVersion: string | undefined;
  /** Loads one project after the other, so that only one is in memory. */
  turns(): Iterable<Turn>;
}

function existing(path: string): string {
  if (!existsSync(path)) throw new CannotRun(`${path} does not exist.`);
  return realpathSync(path);
}

export function openWorkspace(
  paths: readonly string[],
  projectOption: string | undefined,
  terminal: Terminal,
): Workspace {
  const wanted = paths.map(existing);
  const rootPath = findConfig(projectOption, wanted);
  terminal.step(`Reading ${shown(rootPath)}`);
  const compiler = loadCompiler(rootPath);
  const sources = new Sources();
  const configs = readConfigs(rootPath, compiler, sources, terminal);
  const context = { ts: compiler.ts, sources, terminal, root: dirname(rootPath) };

  function* turns(): Iterable<Turn> {
    const taken = new Set<string>();
    const unmatched = new Set(wanted);
    for (const config of configs) {
      const project = new Project(config, context);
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

  return { ...context, projectVersion: compiler.projectVersion, turns };
}

function requireListedFiles({ config }: Project, program: ts.Program): void {
  const isMissing = (name: string): boolean => !program.getSourceFile(name) && !existsSync(name);
  const missing = config.parsed.fileNames.find(isMissing);
  if (!missing) return;
  throw new CannotRun(`${shown(config.path)} lists ${shown(missing)}, which does not exist.`);
}
