import { dirname, isAbsolute, relative, sep } from "node:path";

/** A path as TypeScript writes it. */
export const withSlashes = (path: string): string => path.replaceAll(sep, "/");

/** A path as it is printed: from the working directory, with forward slashes. */
export const shown = (path: string): string => withSlashes(relative(process.cwd(), path)) || ".";

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

export const isInstalled = (folder: string, path: string): boolean =>
  path.includes("node_modules") && relative(folder, path).split(sep).includes("node_modules");

/** `folder` and each one above it, the nearest first. */
export function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

/** The deepest folder that has all of `folders` within it. */
export function commonFolder(folders: readonly string[]): string {
  const candidates = upFrom(folders[0]!);
  return candidates.find((it) => folders.every((other) => isWithin(it, other))) ?? folders[0]!;
}

export const codeFile = /\.([cm]?[jt]s|[jt]sx)$/;
export const isCode = (path: string): boolean => codeFile.test(path);
export const isJavaScript = (path: string): boolean => /\.([cm]?js|jsx)$/.test(path);
export const isDeclaration = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
