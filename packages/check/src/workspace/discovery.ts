// Which projects a run is about.
import { dirname } from "node:path";
import type ts from "typescript";
import { CannotRun, NoFiles } from "./cannot-run.js";
import type { Config } from "./configs.js";
import type { Context } from "./context.js";
import { describeDiagnostics } from "./diagnostics.js";
import { packagesIn } from "./packages.js";
import { isWithin, shown } from "./paths.js";
import { configIn } from "./root.js";
import { isComponent } from "./survey.js";

export interface Found {
  readonly config: Config;
  /** The folder of the config that led to this one. Its baseline is kept there. */
  readonly home: string;
}

/** The codes for an empty `files` and for an `include` that matches nothing. */
const noInputs = new Set([18002, 18003]);
/** The codes for an option, or a value of one, that this TypeScript does not know. */
const unknownOption = new Set([5023, 5025, 6046]);
/** The codes for a base that is missing, as it is until the packages are installed. */
const missingBase = new Set([5083, 6053]);

function requireNoErrors({ path, problems }: Config, context: Context): void {
  const { ts, compiler, request, surroundings } = context;
  const errors: ts.Diagnostic[] = [];
  for (const problem of problems) {
    const text = describeDiagnostics(ts, [problem]);
    if (unknownOption.has(problem.code) && !compiler.isProjects) {
      surroundings.note(`Ignored, as the checker uses TypeScript ${ts.version}: ${text}`);
    } else if (missingBase.has(problem.code) && request.isScan) {
      surroundings.note(`Went on without the base of ${shown(path)}: ${text}`);
    } else if (!noInputs.has(problem.code)) errors.push(problem);
  }
  if (errors.length === 0) return;
  throw new CannotRun(`${shown(path)} has errors.\n${describeDiagnostics(ts, errors)}`);
}

/** A config and those of its references that are parts of it. One that is referred to comes first. */
function partsOf(top: string, context: Context): Config[] {
  const parts: Config[] = [];
  const seen = new Set<string>();
  function visit(path: string): void {
    if (seen.has(path)) return;
    seen.add(path);
    const config = context.configs.read(path);
    requireNoErrors(config, context);
    for (const referred of config.references) {
      if (!context.disk.isFile(referred)) {
        throw new CannotRun(`${shown(path)} refers to ${shown(referred)}, which does not exist.`);
      }
      // A package's references to its neighbours are dependencies, and not parts of it.
      if (isSolution(config) || isWithin(dirname(top), referred)) visit(referred);
    }
    parts.push(config);
  }
  visit(top);
  return parts;
}

/** Whether it only refers to others. */
const isSolution = ({ listed }: Config): boolean => listed.size === 0;

/** The configs other than the root's own, and the files that have no config. */
function belowRoot(context: Context): { configs: string[]; loose: string[] } {
  const { ts, request, root, disk, configs, survey } = context;
  if (root.config && request.project !== undefined) return { configs: [], loose: [] };
  const packages = packagesIn(ts, root.folder, disk).filter((it) => it !== root.folder);
  if (request.isScan) {
    const whole = root.config ? packages : [root.folder];
    return survey.of(!root.config && request.paths.length > 0 ? request.paths : whole, root.folder);
  }
  // A root tsconfig with no files of its own is only a base for the packages' ones.
  const isBase = !root.config || configs.withReferences(root.config).every(isSolution);
  if (!isBase || packages.length === 0) return { configs: [], loose: [] };
  const found = [
    ...packages.map((folder) => configIn(folder, disk)),
    ...request.paths.map((path) => survey.configFor(path, root.folder)),
  ];
  const without = packages.filter((folder) => !configIn(folder, disk)).map(shown);
  if (without.length > 0 && request.paths.length === 0) {
    context.surroundings.note(`Passed over packages with no tsconfig.json: ${without.join(", ")}.`);
  }
  return { configs: [...new Set(found.flatMap((it) => it ?? []))], loose: [] };
}

function nothingFound(causes: string, { root, request }: Context): NoFiles {
  if (root.config) {
    const fix = 'Correct its "include", "files" or "references".';
    return new NoFiles(`${shown(root.config)} matches no file. ${fix}\n${causes}`.trimEnd());
  }
  const places = request.paths.length > 0 ? request.paths.map(shown).join(", ") : root.folder;
  const problem = request.isScan
    ? `Found no TypeScript or JavaScript to scan in ${places}.`
    : `No package of the workspace in ${root.folder} has a tsconfig.json that matches a file.`;
  return new NoFiles(`${problem}\n${causes}`.trimEnd());
}

/** The projects of a workspace, and the components that are outside all of them. */
export function discover(context: Context): { projects: Found[]; components: string[] } {
  const { ts, request, root, configs, surroundings } = context;
  const below = belowRoot(context);
  const found = new Map<Config, string>();
  for (const path of root.config ? [...below.configs, root.config] : below.configs) {
    try {
      for (const config of partsOf(path, context)) {
        if (!found.has(config)) found.set(config, root.config ? root.folder : dirname(path));
      }
    } catch (error) {
      // A scan also comes upon the configs of templates and test fixtures.
      if (!request.isScan || path === root.config || !(error instanceof CannotRun)) throw error;
      surroundings.note(`Passed over ${shown(dirname(path))}: ${error.message}`);
    }
  }
  if (below.loose.length > 0)
    found.set(configs.forLooseFiles(root.folder, below.loose), root.folder);

  const empty = [...found.keys()].flatMap(({ problems }) =>
    problems.filter(({ code }) => noInputs.has(code)),
  );
  const causes = describeDiagnostics(ts, empty);
  const projects = [...found].filter(([config]) => !isSolution(config));
  if (projects.length === 0) throw nothingFound(causes, context);
  if (causes) surroundings.note(causes);
  return {
    projects: projects.map(([config, home]) => ({ config, home })),
    components: below.loose.filter(isComponent),
  };
}
