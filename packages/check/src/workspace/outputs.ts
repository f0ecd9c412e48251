// From a file that a sibling project's build writes, back to the source that it is built from.
import { dirname, join, relative, resolve } from "node:path";
import type { Config } from "./configs.js";
import type { Context } from "./context.js";
import { commonFolder, isDeclaration, isWithin, upFrom, withSlashes } from "./paths.js";

const outputEnding = /\.(d\.[cm]?ts|[cm]?js)$/;
const sourceEndings = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

export const mayBeOutput = (path: string): boolean => outputEnding.test(path);

export class Outputs {
  readonly #sourceFolders = new Map<Config, string[]>();

  constructor(private readonly context: Context) {}

  #byDeclarationMap(output: string): string | undefined {
    const { disk } = this.context;
    if (!isDeclaration(output) || !disk.isFile(`${output}.map`)) return undefined;
    let map: { sources?: unknown; sourceRoot?: unknown } | null;
    try {
      map = JSON.parse(disk.setting(`${output}.map`) ?? "");
    } catch {
      return undefined;
    }
    // A bundle of several sources is not the image of any one of them.
    if (!Array.isArray(map?.sources) || map.sources.length !== 1) return undefined;
    const source = resolve(dirname(output), String(map.sourceRoot ?? ""), String(map.sources[0]));
    return disk.isFile(source) && !isDeclaration(source) ? source : undefined;
  }

  /** Without `rootDir`, the output mirrors the config's folder or else the one common to its files. */
  #sourceFoldersOf(config: Config): string[] {
    if (!this.#sourceFolders.has(config)) {
      const { options, fileNames } = config.parsed;
      const folders = new Set(fileNames.filter((it) => !isDeclaration(it)).map(dirname));
      const guesses = folders.size > 0 ? [config.folder, commonFolder([...folders])] : [];
      this.#sourceFolders.set(config, options.rootDir ? [options.rootDir] : guesses);
    }
    return this.#sourceFolders.get(config)!;
  }

  *#candidates(output: string): Iterable<string> {
    const { disk, configs } = this.context;
    const home = upFrom(dirname(output)).find((it) => disk.isFile(join(it, "package.json")));
    const names = home === undefined ? [] : disk.list(home, /^tsconfig.*\.json$/).files;
    for (const name of names) configs.withReferences(join(home!, name));

    for (const config of configs.known) {
      const { outDir, declarationDir } = config.parsed.options;
      for (const folder of [declarationDir, outDir]) {
        if (!folder || !isWithin(folder, output)) continue;
        for (const it of this.#sourceFoldersOf(config)) yield join(it, relative(folder, output));
      }
    }
    // A bundler's settings cannot be read, but nearly all build `dist/x` from `src/x`.
    const route = home === undefined ? "" : withSlashes(relative(home, output));
    const inOutput = /^(?:dist|build|lib|out)\/(?:(?:esm?|cjs|types)\/)?(.+)/.exec(route)?.[1];
    if (inOutput) yield join(home!, "src", inOutput);
  }

  /** The source of `output`, which need not have been built. */
  sourceOf(output: string): string | undefined {
    if (!mayBeOutput(output)) return undefined;
    const mapped = this.#byDeclarationMap(output);
    if (mapped) return withSlashes(mapped);
    for (const candidate of this.#candidates(output)) {
      const stem = candidate.replace(outputEnding, "");
      const source = sourceEndings.map((ending) => stem + ending).find(this.context.disk.isFile);
      if (source && withSlashes(source) !== withSlashes(output)) return withSlashes(source);
    }
    return undefined;
  }
}
