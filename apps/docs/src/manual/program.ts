import { join } from "node:path";
import ts from "typescript";
import { root } from "./repository";

/** Parsing the `lib` files and the packages' types is most of a program's cost. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** One program for many sources, each a module that can import what the site's package can. */
export function programOf(
  sources: readonly string[],
  settings: ts.CompilerOptions,
): { program: ts.Program; files: ts.SourceFile[] } {
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ["node"],
    typeRoots: [join(root, "apps/docs/node_modules/@types")],
    strict: true,
    skipLibCheck: true,
    ...settings,
  };
  const byName = new Map(sources.map((source, at) => [join(root, `apps/docs/${at}.ts`), source]));
  const host = ts.createCompilerHost(options, true);
  host.readFile = (name) => byName.get(name) ?? ts.sys.readFile(name);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (byName.has(name) || !parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  const program = ts.createProgram([...byName.keys()], options, host);
  return { program, files: [...byName.keys()].map((name) => program.getSourceFile(name)!) };
}
