import type ts from "typescript";
import type { TypeScript } from "../report.js";

type Parser = (fileName: string, text: string, how: ts.CreateSourceFileOptions) => ts.SourceFile;

const hasTags = /@(const|mutates|mutable)\b/;

/** The latest parse of each file, by compiler, settings and name. */
const parsed = new WeakMap<TypeScript, Map<string, ts.SourceFile>>();

/** The settings that leave a trace in a file once it is parsed and bound. */
function keyOf(options: ts.CompilerOptions): string {
  const { target, module, moduleResolution, moduleDetection, isolatedModules } = options;
  const { jsx, jsxImportSource, importHelpers, strict, alwaysStrict } = options;
  const modules = [module, moduleResolution, moduleDetection, isolatedModules, importHelpers];
  return JSON.stringify([target, modules, jsx, jsxImportSource, strict, alwaysStrict]);
}

/**
 * Parses a file once for all programs with like settings, and again only when its text changes.
 * The analysis knows what an edit has left alone by the identity of these objects.
 */
export function parserFor(ts: TypeScript, options: ts.CompilerOptions): Parser {
  const files = parsed.get(ts) ?? new Map<string, ts.SourceFile>();
  parsed.set(ts, files);
  const settings = keyOf(options);
  return (fileName, text, how) => {
    const key = `${settings} ${how.impliedNodeFormat} ${fileName}`;
    const known = files.get(key);
    if (known?.text === text) return known;
    // Parsing the doc comments of every library is slow. TypeScript 5.2 has no such choice.
    const modes = ts.JSDocParsingMode as typeof ts.JSDocParsingMode | undefined;
    const jsDocParsingMode = hasTags.test(text) ? modes?.ParseAll : modes?.ParseForTypeErrors;
    const file = ts.createSourceFile(fileName, text, { ...how, jsDocParsingMode });
    files.set(key, file);
    return file;
  };
}
