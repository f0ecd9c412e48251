import { fileURLToPath } from "node:url";
import ts from "typescript";

const folder = fileURLToPath(new URL("./in-memory/", import.meta.url)).replaceAll("\\", "/");
const filesOnDisk = new Map();

/** A program of files that exist only in memory, beside the real packages and their types. */
export function programOf(files, options = {}) {
  const settings = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2023.d.ts"],
    types: [],
    strict: false,
    allowJs: true,
    noEmit: true,
    ...options,
  };
  const texts = new Map(Object.entries(files).map(([name, text]) => [folder + name, text]));
  const disk = ts.createCompilerHost(settings);
  const host = {
    ...disk,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    directoryExists: (name) => `${name}/`.startsWith(folder) || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version);
      if (!filesOnDisk.has(name)) filesOnDisk.set(name, disk.getSourceFile(name, version));
      return filesOnDisk.get(name);
    },
  };
  const program = ts.createProgram([...texts.keys()], settings, host);
  return { program, fileOf: (name) => program.getSourceFile(folder + name) };
}

export const lineOf = (file, position) => file.getLineAndCharacterOfPosition(position).line;
