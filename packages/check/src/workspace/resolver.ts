// Finds the file behind an import as tsc does, but leads to the source of a sibling, not its build.
import { dirname, join } from "node:path";
import type ts from "typescript";
import type { Config } from "./configs.js";
import type { Context } from "./context.js";
import { mayBeOutput, Outputs } from "./outputs.js";
import { isDeclaration, isJavaScript, shown, withSlashes } from "./paths.js";
import type { Siblings } from "./siblings.js";

export type Resolved = ts.ResolvedModuleFull | undefined;

const isInPackages = (path: string): boolean => path.includes("/node_modules/");
const packageOf = (specifier: string): string | undefined =>
  /^(@[^/]+\/)?[^./#][^/:]*(?=\/|$)/.exec(specifier)?.[0];

/** @mutable */
export class Resolver {
  /** The folders of the sibling packages that imports have led to. */
  readonly entered = new Set<string>();
  readonly #outputs: Outputs;
  readonly #host: ts.ModuleResolutionHost;
  readonly #caches = new Map<Config, ts.ModuleResolutionCache>();
  readonly #answers = new Map<string, Resolved>();

  constructor(
    private readonly context: Context,
    private readonly siblings: Siblings,
  ) {
    const { ts, disk } = context;
    this.#outputs = new Outputs(context);
    this.#host = {
      fileExists: disk.isFile,
      directoryExists: disk.isFolder,
      readFile: disk.setting,
      realpath: disk.realPath,
      getCurrentDirectory: () => process.cwd(),
      useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    };
  }

  #cacheFor(config: Config): ts.ModuleResolutionCache {
    const { ts } = this.context;
    if (!this.#caches.has(config)) {
      const { folder, parsed } = config;
      this.#caches.set(
        config,
        ts.createModuleResolutionCache(folder, (it) => it, parsed.options),
      );
    }
    return this.#caches.get(config)!;
  }

  /** The disk as it would be with every sibling built, and the one in `folder` installed. */
  #hostAsIfBuilt(name: string | undefined, folder: string | undefined): ts.ModuleResolutionHost {
    const { disk } = this.context;
    const link = `/node_modules/${name}/`;
    const real = (path: string): string => {
      const at = folder === undefined ? -1 : path.lastIndexOf(link);
      return at < 0 ? path : withSlashes(join(folder!, path.slice(at + link.length)));
    };
    const isBuilt = (path: string): boolean =>
      !isInPackages(path) && !!this.#outputs.sourceOf(path);
    return {
      ...this.#host,
      fileExists: (path) => disk.isFile(real(path)) || isBuilt(real(path)),
      directoryExists: undefined,
      readFile: (path) => disk.setting(real(path)),
      realpath: (path) => disk.realPath(real(path)),
    };
  }

  #noteUnfollowed(name: string, declarations: string): void {
    const { disk, surroundings } = this.context;
    // Types alone change nothing.
    if (!/\b(function|class|const)\b/.test(disk.source(declarations) ?? "")) return;
    surroundings.note(
      `Calls into ${name} are not followed: found no source for ${shown(declarations)}. ` +
        'Build that package with "declarationMap", or set "outDir" and "rootDir" in its tsconfig.',
    );
  }

  #find(specifier: string, importer: string, config: Config, mode: ts.ResolutionMode): Resolved {
    const { ts } = this.context;
    const { options } = config.parsed;
    const lookUp = (host: ts.ModuleResolutionHost, cache?: ts.ModuleResolutionCache): Resolved =>
      ts.resolveModuleName(specifier, importer, options, host, cache, undefined, mode)
        .resolvedModule;

    const plain = lookUp(this.#host, this.#cacheFor(config));
    if (isInPackages(importer) || (plain && isInPackages(plain.resolvedFileName))) return plain;
    const name = packageOf(specifier);
    const sibling = name === undefined ? undefined : this.siblings.folderOf(name, importer);
    if (!sibling && plain?.isExternalLibraryImport) return plain;
    if (!sibling && !plain && name && !options.paths) return undefined;

    const found = plain ?? lookUp(this.#hostAsIfBuilt(name, sibling));
    if (!found || isInPackages(found.resolvedFileName)) return plain;
    if (sibling) this.entered.add(sibling);
    const built = found.resolvedFileName;
    const isOwnSource = config.listed.has(built) && !sibling;
    const source = mayBeOutput(built) && !isOwnSource ? this.#outputs.sourceOf(built) : undefined;
    const path = source && (options.allowJs || !isJavaScript(source)) ? source : built;
    if (sibling && isDeclaration(path)) this.#noteUnfollowed(name!, path);
    if (path === built && !sibling) return found;
    const extension = /(\.d)?\.\w+$/.exec(path)![0];
    return { resolvedFileName: path, extension, isExternalLibraryImport: false };
  }

  /** What `specifier` means in `importer`, under the settings of `config`. */
  resolve(specifier: string, importer: string, config: Config, mode: ts.ResolutionMode): Resolved {
    const key = [config.path, dirname(importer), mode, specifier].join("\n");
    if (!this.#answers.has(key))
      this.#answers.set(key, this.#find(specifier, importer, config, mode));
    return this.#answers.get(key);
  }

  /** For a file of another project, of which it is not known whether it is a CommonJS module. */
  resolveInEitherMode(specifier: string, importer: string, config: Config): Resolved {
    const { ESNext, CommonJS } = this.context.ts.ModuleKind;
    return (
      this.resolve(specifier, importer, config, ESNext) ??
      this.resolve(specifier, importer, config, CommonJS)
    );
  }
}
