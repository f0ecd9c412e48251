// `@constguard/check/linter`: what the plugin needs of the workspace. It runs only in Node, and is
// not a public API.
import { OpenFiles, type OpenFile } from "./open-files.js";

export type { OpenFile };

const files = new OpenFiles();

/**
 * Finds the project of the file at an absolute path, and gives its program and checker with `text`
 * in that file. Both are kept, so the next call redoes only what has changed.
 */
export const openFile = (path: string, text: string): OpenFile | undefined =>
  files.open(path, text);
