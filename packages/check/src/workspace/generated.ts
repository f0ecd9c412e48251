import { dirname, join, relative } from "node:path";
import ignore, { type Ignore } from "ignore";
import type { Disk } from "./disk.js";
import { isJavaScript, isWithin, upFrom, withSlashes } from "./paths.js";

type Kind = "file" | "folder";

const outputFolder = /(^|\/)(dist|build|out|coverage|storybook-static)\//;
const copiedFolder = /(^|\/)(vendor|vendors|third[-_]party|bower_components|jspm_packages)\//;

/** No one writes lines that are this long on average. */
const MINIFIED_LINE = 250;
const SMALL_FILE = 1000;

/** Whether `path` is in a folder for other people's code. */
export const isCopiedIn = (folder: string, path: string): boolean =>
  copiedFolder.test(withSlashes(relative(folder, path)));

function isCompiled(text: string): boolean {
  if (/^\/\/# sourceMappingURL=/m.test(text)) return true;
  return text.length > SMALL_FILE && text.length / text.split("\n").length > MINIFIED_LINE;
}

/** Tells the files that a project's authors wrote from those that a tool wrote or they copied in. */
export class Generated {
  readonly #rules = new Map<string, Ignore | undefined>();

  /** The `.gitignore` files from `top` down count. */
  constructor(
    private readonly top: string,
    private readonly disk: Disk,
  ) {}

  #rulesIn(folder: string): Ignore | undefined {
    if (!this.#rules.has(folder)) {
      const text = this.disk.setting(join(folder, ".gitignore"));
      this.#rules.set(folder, text === undefined ? undefined : ignore().add(text));
    }
    return this.#rules.get(folder);
  }

  /** The nearest `.gitignore` that speaks of a path decides. */
  #isIgnoredBelow(top: string, path: string, kind: Kind): boolean {
    for (const folder of upFrom(dirname(path))) {
      if (!isWithin(top, folder)) break;
      const route = withSlashes(relative(folder, path)) + (kind === "folder" ? "/" : "");
      const verdict = this.#rulesIn(folder)?.test(route);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  }

  /** Whether git ignores `path`. That it ignores all of `start`, which was asked for, does not count. */
  isIgnored(start: string, path: string, kind: Kind): boolean {
    const top = this.#isIgnoredBelow(this.top, start, "folder") ? start : this.top;
    return this.#isIgnoredBelow(top, path, kind);
  }

  /** Whether this is JavaScript that was built, minified or copied into the project in `folder`. */
  has(folder: string, path: string): boolean {
    if (!isJavaScript(path)) return false;
    // A folder called `build` may well be source, if it is in `src`.
    const aboveSource = withSlashes(relative(folder, path)).replace(/(^|\/)src\/.*/, "$1");
    return (
      /[.-](min|bundle)\.[cm]?js$/.test(path) ||
      outputFolder.test(aboveSource) ||
      isCopiedIn(folder, path) ||
      this.isIgnored(folder, path, "file") ||
      isCompiled(this.disk.source(path) ?? "")
    );
  }
}
