// The other packages and projects of the repository that a workspace is in.
import { dirname, join } from "node:path";
import type { Config } from "./configs.js";
import type { Context } from "./context.js";
import { manifestIn, packagePatterns, packagesIn } from "./packages.js";
import { upFrom } from "./paths.js";
import { configIn, upToRepository } from "./root.js";

/** The analysis knows our own packages by their declarations. */
const isOurs = (name: string): boolean => /^(@constguard\/|constguard$)/.test(name);

export class Siblings {
  /** The folders of the packages of the enclosing pnpm, npm or yarn workspace. */
  readonly #packages: readonly string[];
  readonly #byName: ReadonlyMap<string | undefined, string>;
  readonly #above: readonly string[];

  constructor(private readonly context: Context) {
    const { ts, root, disk } = context;
    this.#above = upToRepository(root.folder, disk);
    const top = this.#above.find((folder) => packagePatterns(folder, disk));
    this.#packages = top === undefined ? [] : packagesIn(ts, top, disk);
    this.#byName = new Map(this.#packages.map((it) => [manifestIn(it, disk)?.name, it]));
  }

  /** The folder of a package, if it is linked from the repository, or will be once installed. */
  folderOf(name: string, importer: string): string | undefined {
    const { disk } = this.context;
    if (isOurs(name)) return undefined;
    const installed = upFrom(dirname(importer))
      .map((folder) => join(folder, "node_modules"))
      .filter(disk.isFolder)
      .map((folder) => join(folder, name))
      .find(disk.isFolder);
    if (installed === undefined) return this.#byName.get(name);
    const folder = disk.realPath(installed);
    return /[\\/]node_modules[\\/]/.test(folder) ? undefined : folder;
  }

  /** The projects of the packages, and of a solution above that refers to one of `own`. */
  projectsBeside(own: readonly Config[]): Config[] {
    const { disk, configs } = this.context;
    const projectsIn = (folder: string): Config[] => {
      const path = configIn(folder, disk);
      return path === undefined ? [] : configs.withReferences(path);
    };
    const solutions = this.#above
      // To read any other config would mean to list all its files.
      .filter((folder) => disk.setting(join(folder, "tsconfig.json"))?.includes('"references"'))
      .map(projectsIn)
      .filter((parts) => parts.some((it) => own.includes(it)));
    return [...new Set([...own, ...solutions.flat(), ...this.#packages.flatMap(projectsIn)])];
  }
}
