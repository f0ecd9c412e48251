import type ts from "typescript";
import { CannotRun } from "./cannot-run.js";
import type { Config } from "./configs.js";
import type { Context } from "./context.js";
import { parserFor } from "./parsed-files.js";
import { shown } from "./paths.js";
import type { Resolver } from "./resolver.js";

export interface Builder extends Context {
  readonly resolver: Resolver;
}

function hostFor(config: Config, options: ts.CompilerOptions, builder: Builder): ts.CompilerHost {
  const { ts, disk, configs, resolver, surroundings } = builder;
  const parse = parserFor(ts, options);
  return {
    ...ts.createCompilerHost(options),
    // Without a config, this is where TypeScript looks for installed types.
    getCurrentDirectory: () => config.folder,
    fileExists: disk.isFile,
    directoryExists: disk.isFolder,
    readFile: disk.setting,
    getSourceFile(fileName, how) {
      surroundings.progress(`Reading ${shown(fileName)}`);
      const text = disk.source(fileName);
      if (text === undefined) return undefined;
      return parse(fileName, text, typeof how === "object" ? how : { languageVersion: how });
    },
    resolveModuleNameLiterals(literals, importer, _reference, _options, file) {
      // A file of another project may rely on that project's `paths`.
      const isPlain = config.listed.has(importer) || importer.includes("/node_modules/");
      const owner = isPlain ? undefined : configs.ownerOf(importer);
      return literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const byOwner = owner && resolver.resolveInEitherMode(literal.text, importer, owner);
        return {
          resolvedModule: byOwner ?? resolver.resolve(literal.text, importer, config, mode),
        };
      });
    },
  };
}

/** Without the built-ins, the analysis would take `push` for a harmless call. */
function requireLibrary({ ts }: Builder, config: Config, program: ts.Program): void {
  const array = program
    .getTypeChecker()
    .resolveName("Array", undefined, ts.SymbolFlags.Type, false);
  if (array?.members?.has(ts.escapeLeadingUnderscores("push"))) return;
  throw new CannotRun(
    `${shown(config.path)} has no standard library that TypeScript ${ts.version} knows, so no ` +
      'write by a built-in could be found. Remove "noLib", or name one in "lib", such as "esnext".',
  );
}

/** A program of the files as they stand, whose nodes know their parents. */
export function buildProgram(
  builder: Builder,
  config: Config,
  rootNames: readonly string[],
  oldProgram: ts.Program | undefined,
): ts.Program {
  const { ts, surroundings } = builder;
  // Without `jsx`, TypeScript refuses to import a sibling's .tsx file.
  const options = oldProgram?.getCompilerOptions() ?? {
    jsx: ts.JsxEmit.Preserve,
    ...config.parsed.options,
  };
  const host = hostFor(config, options, builder);
  const program = ts.createProgram({ rootNames, options, host, oldProgram });
  surroundings.step(`Analysing ${shown(config.path)}`);
  requireLibrary(builder, config, program);
  return program;
}
