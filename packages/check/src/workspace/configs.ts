import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type ts from "typescript";
import { CannotRun } from "./cannot-run.js";
import type { Compiler } from "./compiler.js";
import { describeDiagnostics } from "./diagnostics.js";
import { isWithin, shown } from "./paths.js";
import type { Surroundings } from "./surroundings.js";

export interface Config {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
}

function nearestConfig(folder: string): string | undefined {
  const candidate = join(folder, "tsconfig.json");
  if (existsSync(candidate)) return candidate;
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}

/** The tsconfig that `--project` names, or else the nearest one, as tsc finds it. */
export function findConfig(project: string | undefined, files: readonly string[]): string {
  if (project === undefined) {
    const found = [process.cwd(), ...files].map(nearestConfig).find(Boolean);
    if (found) return found;
    throw new CannotRun(
      `Found no tsconfig.json in ${process.cwd()} or above it. Name one with --project.`,
    );
  }
  const isFolder = statSync(project, { throwIfNoEntry: false })?.isDirectory();
  const path = resolve(project, isFolder ? "tsconfig.json" : "");
  if (!existsSync(path)) throw new CannotRun(`${shown(path)}, given by --project, does not exist.`);
  return join(realpathSync(dirname(path)), path.slice(dirname(path).length));
}

/** The codes for an empty `files` and for an `include` that matches nothing. */
const noInputs = new Set([18002, 18003]);
/** The codes for an option, or a value of one, that this TypeScript does not know. */
const unknownOption = new Set([5023, 5025, 6046]);

/** Reads a tsconfig and those that it refers to. One that is referred to comes first. */
export function readConfigs(
  rootPath: string,
  { ts, isProjects }: Compiler,
  surroundings: Surroundings,
): Config[] {
  const configs: Config[] = [];
  const seen = new Set<string>();
  const empty: ts.Diagnostic[] = [];

  function parse(path: string): ts.ParsedCommandLine {
    const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
      ...ts.sys,
      readFile: surroundings.read,
      onUnRecoverableConfigFileDiagnostic(diagnostic) {
        throw new CannotRun(describeDiagnostics(ts, [diagnostic]));
      },
    })!;
    const errors: ts.Diagnostic[] = [];
    for (const diagnostic of ts.getConfigFileParsingDiagnostics(parsed)) {
      if (noInputs.has(diagnostic.code)) empty.push(diagnostic);
      else if (isProjects || !unknownOption.has(diagnostic.code)) errors.push(diagnostic);
      else {
        const problem = describeDiagnostics(ts, [diagnostic]);
        surroundings.note(`Ignored, as the checker uses TypeScript ${ts.version}: ${problem}`);
      }
    }
    if (errors.length === 0) return parsed;
    throw new CannotRun(`${shown(path)} has errors.\n${describeDiagnostics(ts, errors)}`);
  }

  function visit(path: string): void {
    if (seen.has(path)) return;
    seen.add(path);
    const parsed = parse(path);
    const isSolution = parsed.fileNames.length === 0;
    for (const reference of parsed.projectReferences ?? []) {
      const referred = resolve(ts.resolveProjectReferencePath(reference));
      if (!existsSync(referred)) {
        throw new CannotRun(`${shown(path)} refers to ${shown(referred)}, which does not exist.`);
      }
      // A package's references to its neighbours are dependencies, and not parts of it.
      if (isSolution || isWithin(dirname(rootPath), referred)) visit(referred);
    }
    if (!isSolution) configs.push({ path, parsed });
  }

  visit(rootPath);
  const causes = describeDiagnostics(ts, empty);
  if (configs.length === 0) {
    const fix = 'Correct its "include", "files" or "references".';
    throw new CannotRun(`${shown(rootPath)} matches no file. ${fix}\n${causes}`.trimEnd());
  }
  if (causes) surroundings.note(causes);
  return configs;
}
