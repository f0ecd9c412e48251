import { fileURLToPath } from "node:url";
import ts from "typescript";

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const entry = process.env.TEST_BUILT ? "dist/index.d.mts" : "src/index.ts";

const userOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: [],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  paths: { "@constguard/*": [fromHere(`../../../../packages/*/${entry}`)] },
};

export const programsFolder = fromHere("programs/");

export interface CompileError {
  line: number;
  code: number;
  message: string;
}

/** Type-checks these texts as a user's files. Returns a function that gives the errors of one. */
export function compile(texts: Record<string, string>, extra: ts.CompilerOptions = {}) {
  const options = { ...userOptions, ...extra };
  const files = new Map(Object.entries(texts).map(([name, text]) => [programsFolder + name, text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);

  return (name: string): CompileError[] => {
    const file = program.getSourceFile(programsFolder + name)!;
    return [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...program.getDeclarationDiagnostics(file),
    ].map(({ start, code, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start!).line + 1,
      code,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
  };
}
