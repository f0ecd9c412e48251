import type TypeScript from "typescript";

const filesOnDisk = new Map<string, TypeScript.SourceFile | undefined>();

export interface ProgramInMemory {
  readonly program: TypeScript.Program;
  fileOf(name: string): TypeScript.SourceFile | undefined;
}

/** A program of files that exist only in memory, in `folder`, beside the real packages and `lib` files. */
export function programInMemory(
  ts: typeof TypeScript,
  folder: string,
  files: Record<string, string>,
  settings: TypeScript.CompilerOptions,
): ProgramInMemory {
  const texts = new Map(Object.entries(files).map(([name, text]) => [folder + name, text]));
  const disk = ts.createCompilerHost(settings);
  const host: TypeScript.CompilerHost = {
    ...disk,
    // `types` are sought from here, and other tests in the process change the real one.
    getCurrentDirectory: () => folder,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    directoryExists: (name) => `${name}/`.startsWith(folder) || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version);
      const key = `${ts.version} ${name}`;
      if (!filesOnDisk.has(key)) filesOnDisk.set(key, disk.getSourceFile(name, version));
      return filesOnDisk.get(key);
    },
  };
  const program = ts.createProgram([...texts.keys()], settings, host);
  return { program, fileOf: (name) => program.getSourceFile(folder + name) };
}
