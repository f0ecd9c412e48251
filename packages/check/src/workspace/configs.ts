import { dirname, resolve } from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../report.js";
import type { Compiler } from "./compiler.js";
import type { Disk } from "./disk.js";
import { withKnownValues } from "./newer-options.js";
import { isCode, upFrom, withSlashes } from "./paths.js";
import { configIn } from "./root.js";

/** A tsconfig or jsconfig as it was read, or the settings for files that have neither. */
export interface Config {
  /** The file, or else the folder. */
  readonly path: string;
  readonly folder: string;
  readonly parsed: ts.ParsedCommandLine;
  readonly listed: ReadonlySet<string>;
  /** The paths of the configs that it refers to. */
  readonly references: readonly string[];
  readonly problems: readonly ts.Diagnostic[];
}

/** The settings that suit most code, whichever tool builds it. */
function defaultOptions(ts: TypeScript): ts.CompilerOptions {
  return {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.esnext.full.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    // Unrelated scripts must not see each other's names.
    moduleDetection: ts.ModuleDetectionKind.Force,
    esModuleInterop: true,
    strict: true,
    noEmit: true,
    // Before version 6, all installed types are included unasked.
    ...(parseInt(ts.version) >= 6 && { types: ["*"] }),
  };
}

/** JavaScript in `node_modules` is slow to read, and not the project's to mend. */
const scanOptions: ts.CompilerOptions = { allowJs: true, maxNodeModuleJsDepth: 0 };

/** Reads each config once. Whether its problems matter is for the caller to judge. */
export class Configs {
  readonly #known = new Map<string, Config>();

  constructor(
    private readonly compiler: Compiler,
    private readonly disk: Disk,
    private readonly isScan: boolean,
  ) {}

  /** Those that have been read so far. */
  get known(): Config[] {
    return [...this.#known.values()];
  }

  #parse(path: string): Config {
    const { disk } = this;
    const { ts, isProjects } = this.compiler;
    const problems: ts.Diagnostic[] = [];
    const parsed = ts.getParsedCommandLineOfConfigFile(path, this.isScan ? scanOptions : {}, {
      ...ts.sys,
      fileExists: disk.isFile,
      readDirectory: (...query) =>
        disk.ask(`match ${JSON.stringify(query)}`, () => ts.sys.readDirectory(...query)),
      readFile(name) {
        const text = disk.setting(name);
        return text && !isProjects ? withKnownValues(ts, name, text) : text;
      },
      onUnRecoverableConfigFileDiagnostic: (diagnostic) => problems.push(diagnostic),
    }) ?? { options: {}, fileNames: [], errors: [] };
    return {
      path,
      folder: dirname(path),
      parsed,
      listed: new Set(parsed.fileNames),
      references: (parsed.projectReferences ?? []).map((reference) =>
        resolve(ts.resolveProjectReferencePath(reference)),
      ),
      problems: [...problems, ...ts.getConfigFileParsingDiagnostics(parsed)],
    };
  }

  read(path: string): Config {
    if (!this.#known.has(path)) this.#known.set(path, this.#parse(path));
    return this.#known.get(path)!;
  }

  /** The config at `path`, and all that it refers to, directly or not. */
  withReferences(path: string): Config[] {
    const paths = new Set([path]);
    for (const it of paths) for (const next of this.read(it).references) paths.add(next);
    return [...paths].map((it) => this.read(it));
  }

  /** The config that lists a file, found as an editor finds it. */
  ownerOf(fileName: string): Config | undefined {
    const lists = ({ listed }: Config): boolean => listed.has(fileName);
    const known = this.known.find(lists);
    if (known) return known;
    const nearest = this.#nearestTo(dirname(fileName));
    return nearest === undefined ? undefined : this.withReferences(nearest).find(lists);
  }

  #nearestTo(folder: string): string | undefined {
    for (const it of upFrom(folder)) {
      const config = configIn(it, this.disk);
      if (config) return config;
    }
    return undefined;
  }

  /** For files that no config lists. One above them may still say what their imports mean. */
  forLooseFiles(folder: string, files: readonly string[]): Config {
    const nearest = this.#nearestTo(folder);
    const inherited = nearest === undefined ? {} : this.read(nearest).parsed.options;
    const options = { ...defaultOptions(this.compiler.ts), ...inherited, ...scanOptions };
    const fileNames = files.filter(isCode).map(withSlashes);
    const parsed = { options, fileNames, errors: [], raw: {} };
    return {
      path: folder,
      folder,
      parsed,
      listed: new Set(fileNames),
      references: [],
      problems: [],
    };
  }
}
