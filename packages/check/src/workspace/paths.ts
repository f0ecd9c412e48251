import { isAbsolute, relative, sep } from "node:path";

/** A path as it is printed: from the working directory, with forward slashes. */
export const shown = (path: string): string =>
  relative(process.cwd(), path).replaceAll(sep, "/") || ".";

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

export const isInstalled = (folder: string, path: string): boolean =>
  relative(folder, path).split(sep).includes("node_modules");
