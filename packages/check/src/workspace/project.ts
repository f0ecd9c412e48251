import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../report.js";
import type { Config } from "./configs.js";
import { isInstalled, isWithin, shown } from "./paths.js";
import type { Surroundings } from "./surroundings.js";

export interface Context {
  readonly ts: TypeScript;
  readonly surroundings: Surroundings;
  /** The folder of the tsconfig that the command started from. */
  readonly root: string;
}

type Host = ts.CompilerHost &
  Pick<ts.WatchCompilerHost<ts.BuilderProgram>, "useSourceOfProjectReferenceRedirect">;

/** One tsconfig's files. */
export class Project {
  readonly #parsedFiles = new Map<string, ts.SourceFile>();
  readonly #listed: ReadonlySet<string>;

  constructor(
    readonly config: Config,
    private readonly context: Context,
  ) {
    this.#listed = new Set(config.parsed.fileNames);
  }

  #host(): Host {
    const { ts, surroundings } = this.context;
    return {
      ...ts.createCompilerHost(this.config.parsed.options),
      readFile: surroundings.read,
      // A referenced project need not be built, and its source shows what its functions write.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile: (fileName, options) => {
        const known = this.#parsedFiles.get(fileName);
        if (known && !surroundings.isChanged(fileName)) return known;
        surroundings.progress(`Reading ${shown(fileName)}`);
        const text = surroundings.read(fileName);
        if (text === undefined) return undefined;
        const file = ts.createSourceFile(fileName, text, {
          ...(typeof options === "object" ? options : { languageVersion: options }),
          // Parsing the doc comments of every library is slow, so only those with our tags are.
          jsDocParsingMode: /@(const|mutates|mutable)\b/.test(text)
            ? ts.JSDocParsingMode?.ParseAll
            : ts.JSDocParsingMode?.ParseForTypeErrors,
        });
        this.#parsedFiles.set(fileName, file);
        return file;
      },
    };
  }

  /** A program of the files as they stand, with the changes that are not yet saved. */
  program(): ts.Program {
    const { ts, surroundings } = this.context;
    const { fileNames: rootNames, options, projectReferences } = this.config.parsed;
    const program = ts.createProgram({ rootNames, options, projectReferences, host: this.#host() });
    surroundings.step(`Analysing ${shown(this.config.path)}`);
    // This binds the files, which gives each node its parent.
    program.getTypeChecker();
    return program;
  }

  /** The files that tsc would check for this project, without libraries and other projects. */
  filesOf(program: ts.Program): ts.SourceFile[] {
    const referenced = new Set(referencedFiles(program.getResolvedProjectReferences()));
    return program.getSourceFiles().filter((file) => {
      const { fileName } = file;
      if (file.isDeclarationFile || fileName.endsWith(".json")) return false;
      if (isInstalled(this.context.root, fileName)) return false;
      if (this.#listed.has(fileName)) return true;
      return !program.isSourceFileFromExternalLibrary(file) && !referenced.has(fileName);
    });
  }

  /** Why the command must not change `file`, if it must not. */
  reasonToKeep(program: ts.Program, file: ts.SourceFile): string | undefined {
    const { fileName } = file;
    const folders = [this.context.root, dirname(this.config.path)];
    const isInside = (path: string): boolean =>
      folders.some((folder) => isWithin(folder, path) && !isInstalled(folder, path));

    // A tsconfig with only `files` names the entry points, and means what they import too.
    const { include, exclude } = this.config.parsed.raw as Record<string, unknown>;
    const isImplied = !include && !exclude && isInside(fileName);
    if (!this.#listed.has(fileName) && !isImplied) {
      return `${shown(this.config.path)} does not include it`;
    }
    const realPath = realpathSync(fileName);
    const isLink = !isWithin(realPath, fileName);
    if (isLink && !isInside(realPath)) return "it is a link to a file outside the project";
    return program.getSyntacticDiagnostics(file).length ? "it has syntax errors" : undefined;
  }
}

function referencedFiles(references: ts.ResolvedProjectReference["references"]): string[] {
  const all = new Set(references);
  for (const reference of all) reference?.references?.forEach((next) => all.add(next));
  return [...all].flatMap((reference) => reference?.commandLine.fileNames ?? []);
}
