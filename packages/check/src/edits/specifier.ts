import type ts from "typescript";
import type { TypeScript } from "../report.js";

const fromRegistry = "@constguard/readonly";
const fromGit = "constguard/readonly";

export const isReadonlyPackage = (specifier: string): boolean =>
  specifier === fromRegistry || specifier === fromGit;

/** The name under which `@constguard/readonly` is installed where `file` is, if it is. */
export function installedSpecifier(ts: TypeScript, file: ts.SourceFile): string | undefined {
  // A browser has no file system to look in.
  const system: ts.System | undefined = ts.sys;
  if (!system) return undefined;
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  return [fromRegistry, fromGit].find(
    (name) => ts.resolveModuleName(name, file.fileName, options, system).resolvedModule,
  );
}

/** The module to import a decorator from. An install from git has other names than the registry's. */
export function specifierFor(
  ts: TypeScript,
  file: ts.SourceFile,
  imported: readonly string[],
): string {
  const isFromGit = imported.some((name) => name.startsWith("constguard/"));
  if (isFromGit) return fromGit;
  if (imported.includes(fromRegistry)) return fromRegistry;
  return installedSpecifier(ts, file) ?? fromRegistry;
}
