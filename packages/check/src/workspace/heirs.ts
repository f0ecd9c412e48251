// A method may be overridden in a project that imports its class. No import leads from the class to
// that subclass, so the files that may hold one are added to the program.
import type { Config } from "./configs.js";
import type { Context } from "./context.js";
import { isDeclaration } from "./paths.js";
import type { Resolver } from "./resolver.js";

const hasSubclass = /\bclass\b[^;]{0,500}?\b(extends|implements)\b/;

interface Scanned {
  readonly text: string;
  readonly hasSubclass: boolean;
  imports?: readonly string[];
}

export class Heirs {
  readonly #scanned = new Map<string, Scanned>();

  constructor(
    private readonly context: Context,
    private readonly resolver: Resolver,
    private readonly projects: readonly Config[],
  ) {}

  #scan(fileName: string): Scanned {
    const text = this.context.disk.source(fileName) ?? "";
    if (this.#scanned.get(fileName)?.text !== text) {
      this.#scanned.set(fileName, { text, hasSubclass: hasSubclass.test(text) });
    }
    return this.#scanned.get(fileName)!;
  }

  #importsOf(fileName: string, config: Config): readonly string[] {
    const scanned = this.#scan(fileName);
    scanned.imports ??= this.context.ts
      .preProcessFile(scanned.text, true, true)
      .importedFiles.map((it) => this.resolver.resolveInEitherMode(it.fileName, fileName, config))
      .flatMap((it) => (it && !it.isExternalLibraryImport ? it.resolvedFileName : []));
    return scanned.imports;
  }

  /** The files of other projects that have a subclass, and whose imports lead to `own`. */
  of(own: Config): string[] {
    const { generated } = this.context;
    const reached = new Map<string, Config>();
    for (const config of this.projects) {
      for (const name of config.listed) {
        if (own.listed.has(name) || isDeclaration(name) || reached.has(name)) continue;
        if (this.#scan(name).hasSubclass && !generated.has(config.folder, name)) {
          reached.set(name, config);
        }
      }
    }
    const candidates = [...reached.keys()];

    const importers = new Map<string, string[]>();
    for (const [name, config] of reached) {
      for (const imported of this.#importsOf(name, config)) {
        if (!importers.has(imported)) importers.set(imported, []);
        importers.get(imported)!.push(name);
        if (reached.has(imported) || own.listed.has(imported)) continue;
        reached.set(imported, this.projects.find(({ listed }) => listed.has(imported)) ?? config);
      }
    }
    const dependants = new Set(own.listed);
    for (const name of dependants) for (const it of importers.get(name) ?? []) dependants.add(it);
    return candidates.filter((name) => dependants.has(name));
  }
}
