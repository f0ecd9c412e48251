import { realpathSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type ts from "typescript";
import { createChecker, type Checker } from "../checker.js";
import type { TypeScript } from "../report.js";
import type { Config } from "./configs.js";
import { isCopiedIn } from "./generated.js";
import type { Heirs } from "./heirs.js";
import { isInstalled, isWithin, shown } from "./paths.js";
import { buildProgram, type Builder } from "./program.js";
import { isComponent } from "./survey.js";

export interface Shared extends Builder {
  readonly heirs: Heirs;
  /** The configs of all the projects that the run is about. */
  readonly members: readonly Config[];
}

/**
 * One tsconfig's files. It keeps its program and its analysis until an edit outdates them.
 *
 * @mutable
 */
export class Project {
  /** The files that the config lists, less those that a scan passes over. */
  readonly fileNames: readonly string[];
  #program: ts.Program | undefined;
  #checked: { program: ts.Program; checker: Checker } | undefined;

  constructor(
    readonly config: Config,
    /** The folder of its baseline. */
    readonly home: string,
    private readonly shared: Shared,
  ) {
    this.fileNames = config.parsed.fileNames.filter((name) => !this.#isSkipped(name));
  }

  get ts(): TypeScript {
    return this.shared.ts;
  }

  #isSkipped(fileName: string): boolean {
    const { request, generated } = this.shared;
    const path = resolve(fileName);
    if (!request.isScan || request.paths.includes(path)) return false;
    // A user who names `dist` wants it scanned.
    const named = request.paths.find(
      (it) => isWithin(it, path) && isWithin(this.config.folder, it),
    );
    return generated.has(named ?? this.config.folder, path);
  }

  /** A program of the files as they stand, with the changes that are not yet saved. */
  program(): ts.Program {
    const { disk, heirs } = this.shared;
    const rootNames = [...this.fileNames, ...heirs.of(this.config)];
    const last = this.#program;
    const isCurrent =
      last !== undefined &&
      isDeepStrictEqual(last.getRootFileNames(), rootNames) &&
      last.getSourceFiles().every(({ fileName, text }) => disk.source(fileName) === text);
    this.#program = isCurrent ? last : buildProgram(this.shared, this.config, rootNames, last);
    return this.#program;
  }

  /** The checker for one of its programs. It starts from what the last one found. */
  checkerFor(program: ts.Program): Checker {
    if (this.#checked?.program !== program) {
      const checker = createChecker(this.shared.ts, program, this.#checked?.checker);
      this.#checked = { program, checker };
    }
    return this.#checked.checker;
  }

  /** Frees the program and the analysis, for a run that will not come back to this project. */
  release(): void {
    this.#program = this.#checked = undefined;
  }

  /** The files that it lists and all that those import, without libraries and other projects. */
  filesOf(program: ts.Program): ts.SourceFile[] {
    const { root, configs, members, resolver } = this.shared;
    const { config } = this;
    const referred = config.references.flatMap((path) => configs.withReferences(path));
    const others = [...members, ...referred];
    const packages = [...resolver.entered].filter((folder) => !isWithin(folder, config.folder));
    // A program has each file after those that it imports, so what follows came with the heirs.
    const all = program.getSourceFiles();
    const listed = new Set(this.fileNames);
    const reached = all.slice(0, all.findLastIndex(({ fileName }) => listed.has(fileName)) + 1);
    return reached.filter((file) => {
      const { fileName } = file;
      if (file.isDeclarationFile || fileName.endsWith(".json")) return false;
      if (isInstalled(root.folder, fileName)) return false;
      if (listed.has(fileName)) return true;
      return !(
        program.isSourceFileFromExternalLibrary(file) ||
        others.some((other) => other.listed.has(fileName)) ||
        packages.some((folder) => isWithin(folder, fileName)) ||
        this.#isSkipped(fileName)
      );
    });
  }

  /** The .vue, .svelte and .astro files among its own. */
  components(): string[] {
    const { parsed, folder, path } = this.config;
    if (path === folder) return [];
    const folders = Object.keys(parsed.wildcardDirectories ?? {});
    const places = folders.length > 0 ? folders : new Set(this.fileNames.map(dirname));
    return [...places].flatMap((it) => this.shared.survey.filesIn(resolve(it))).filter(isComponent);
  }

  #isExcluded(fileName: string): boolean {
    const { folder, parsed } = this.config;
    const { exclude } = parsed.raw as { exclude?: string[] };
    const pattern = [relative(folder, fileName)];
    return this.shared.ts.sys.readDirectory(folder, undefined, exclude, pattern).length === 0;
  }

  /** Why the command must not change `file`, if it must not. */
  reasonToKeep(program: ts.Program, file: ts.SourceFile): string | undefined {
    const { fileName } = file;
    const { config } = this;
    const { files: entryPoints } = config.parsed.raw as { files?: string[] };
    const folders = [
      this.shared.root.folder,
      config.folder,
      ...(entryPoints ?? []).map((name) => dirname(resolve(config.folder, name))),
    ];
    const isInside = (path: string): boolean =>
      folders.some((folder) => isWithin(folder, path) && !isInstalled(folder, path));

    // What the listed files import is the project's own too.
    const isOwn =
      config.listed.has(fileName) ||
      (isInside(fileName) && !isCopiedIn(config.folder, fileName) && !this.#isExcluded(fileName));
    if (!isOwn) return `${shown(config.path)} does not include it`;
    const realPath = realpathSync(fileName);
    const isLink = !isWithin(realPath, fileName);
    if (isLink && !isInside(realPath)) return "it is a link to a file outside the project";
    return program.getSyntacticDiagnostics(file).length ? "it has syntax errors" : undefined;
  }
}
