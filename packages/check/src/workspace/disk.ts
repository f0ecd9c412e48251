import { existsSync, readdirSync, realpathSync, statSync, type Stats } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { Surroundings } from "./surroundings.js";

/** `text` if only the code in known files has changed, and `layout` for any other change. */
export type Change = "none" | "text" | "layout";

interface Content {
  readonly stamp: string | undefined;
  /** Whether the file was so new that a further change could leave its stamp the same. */
  isRecent: boolean;
  text?: string;
  isSetting?: boolean;
}

/** The coarsest step in which a file system records times. */
const CLOCK_STEP_MS = 2000;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A part of the path is a file, or may not be entered.
    return undefined;
  }
}

/** A text that differs once the file has been written to. It is `undefined` if there is no file. */
export function stampOf(path: string, stats = statOf(path)): string | undefined {
  return stats?.isFile() ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : undefined;
}

function contentOf(path: string): Content {
  const stats = statOf(path);
  const isRecent = stats !== undefined && Date.now() - stats.ctimeMs < CLOCK_STEP_MS;
  return { stamp: stats && stampOf(path, stats), isRecent };
}

/**
 * The file system, with a record of every answer that it gave. To learn whether any result may be
 * out of date, `refresh` asks the same questions again.
 *
 * @mutable
 */
export class Disk {
  readonly #answers = new Map<string, { question: () => unknown; answer: unknown }>();
  readonly #contents = new Map<string, Content>();

  constructor(readonly surroundings: Surroundings) {}

  ask<T>(key: string, question: () => T): T {
    if (!this.#answers.has(key)) this.#answers.set(key, { question, answer: question() });
    return this.#answers.get(key)!.answer as T;
  }

  #kindOf(path: string): "file" | "folder" | undefined {
    return this.ask(`kind ${path}`, () => {
      const stats = statOf(path);
      return stats && (stats.isDirectory() ? "folder" : "file");
    });
  }

  readonly exists = (path: string): boolean => this.#kindOf(path) !== undefined;
  readonly isFile = (path: string): boolean => this.#kindOf(path) === "file";
  readonly isFolder = (path: string): boolean => this.#kindOf(path) === "folder";

  readonly realPath = (path: string): string =>
    this.ask(`real ${path}`, () => (existsSync(path) ? realpathSync(path) : path));

  /** The names of the subfolders, and of the files that match `pattern`. Links are left out. */
  list(folder: string, pattern: RegExp): { folders: string[]; files: string[] } {
    return this.ask(`list ${pattern} ${folder}`, () => {
      try {
        const entries = readdirSync(folder, { withFileTypes: true });
        const folders = entries.filter((it) => it.isDirectory());
        const files = entries.filter((it) => it.isFile() && pattern.test(it.name));
        return {
          folders: folders.map(({ name }) => name).sort(),
          files: files.map(({ name }) => name).sort(),
        };
      } catch {
        // As tsc does, pass over a folder that is gone or may not be read.
        return { folders: [], files: [] };
      }
    });
  }

  /** The text of a file of code, with the changes that are not yet saved. */
  readonly source = (path: string): string | undefined => {
    if (this.surroundings.isChanged(path)) return this.surroundings.read(path);
    // It is recorded before it is read, so that the mending of an unreadable file is noticed.
    if (!this.#contents.has(path)) this.#contents.set(path, contentOf(path));
    const content = this.#contents.get(path)!;
    if (content.stamp !== undefined) content.text ??= this.surroundings.read(path);
    return content.text;
  };

  /** The text of a file that decides what a program is made of, such as a tsconfig. */
  readonly setting = (path: string): string | undefined => {
    try {
      return this.source(path);
    } finally {
      const content = this.#contents.get(path);
      if (content) content.isSetting = true;
    }
  };

  /** @mutates known */
  #isSame(path: string, known: Content, now: Content): boolean {
    if (now.stamp !== known.stamp) return false;
    if (!known.isRecent || known.text === undefined || this.surroundings.isChanged(path)) {
      return true;
    }
    known.isRecent = now.isRecent;
    return this.surroundings.read(path) === known.text;
  }

  /** Forgets what is no longer true. After `layout`, nothing that was built on this may be kept. */
  refresh(): Change {
    let change: Change = "none";
    for (const [path, known] of this.#contents) {
      const now = contentOf(path);
      if (this.#isSame(path, known, now)) continue;
      this.#contents.delete(path);
      if (known.isSetting || !known.stamp || !now.stamp) change = "layout";
      else if (change === "none") change = "text";
    }
    for (const { question, answer } of this.#answers.values()) {
      if (change === "layout") break;
      if (!isDeepStrictEqual(question(), answer)) change = "layout";
    }
    if (change === "layout") this.#answers.clear();
    return change;
  }
}
