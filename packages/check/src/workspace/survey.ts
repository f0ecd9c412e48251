import { join } from "node:path";
import type { Disk } from "./disk.js";
import type { Generated } from "./generated.js";
import { isCode, isWithin, upFrom } from "./paths.js";
import { configIn, folderOf } from "./root.js";

/** Files that hold code inside markup, which TypeScript cannot read. */
export const isComponent = (path: string): boolean => /\.(vue|svelte|astro)$/.test(path);
const ofInterest = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;

/** Walks the folders of a project, but for those that are installed, hidden or ignored by git. */
export class Survey {
  constructor(
    private readonly disk: Disk,
    private readonly generated: Generated,
  ) {}

  /** The files of code and the components in `folder`, and in the folders that `enters` accepts. */
  filesIn(folder: string, enters: (folder: string) => boolean = () => true): string[] {
    const { folders, files } = this.disk.list(folder, ofInterest);
    const paths = (names: string[], kind: "file" | "folder"): string[] =>
      names
        .filter((name) => name !== "node_modules" && !name.startsWith("."))
        .map((name) => join(folder, name))
        .filter((path) => !this.generated.isIgnored(folder, path, kind));
    const below = paths(folders, "folder").filter(enters);
    return [...paths(files, "file"), ...below.flatMap((it) => this.filesIn(it, enters))];
  }

  /** The nearest config for `path` that lies below `top`. */
  configFor(path: string, top: string): string | undefined {
    return upFrom(folderOf(path, this.disk))
      .filter((folder) => folder !== top && isWithin(top, folder))
      .map((folder) => configIn(folder, this.disk))
      .find(Boolean);
  }

  /** The configs that govern `paths` or lie within them, and the files that have none. */
  of(paths: readonly string[], top: string): { configs: string[]; loose: string[] } {
    const configs = new Set<string>();
    const hasNoConfig = (folder: string): boolean => {
      const config = configIn(folder, this.disk);
      if (config) configs.add(config);
      return !config;
    };
    const loose = paths.flatMap((path) => {
      const config = this.configFor(path, top);
      if (config) configs.add(config);
      if (config) return [];
      if (!this.disk.isFolder(path)) return isCode(path) || isComponent(path) ? [path] : [];
      return this.filesIn(path, hasNoConfig).filter((file) => !this.generated.has(path, file));
    });
    return { configs: [...configs], loose: [...new Set(loose)] };
  }
}
