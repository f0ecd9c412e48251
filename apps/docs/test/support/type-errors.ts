import { join } from "node:path";
import ts from "typescript";
import { dialectOptions } from "../../src/runner/compile";
import type { Dialect } from "../../src/runner/dialect";
import type { CodeBlock } from "./code-blocks";
import { root } from "./repository";
import { claimsIn } from "./stated-output";

/** The compiler's complaints about these blocks, but for statements that are meant to throw. */
export function typeErrorsIn(blocks: readonly CodeBlock[], dialect: Dialect): string[] {
  const options: ts.CompilerOptions = {
    ...dialectOptions[dialect],
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ["node"],
    typeRoots: [join(root, "apps/docs/node_modules/@types")],
    strict: true,
    skipLibCheck: true,
  };
  const byName = new Map(blocks.map((block, at) => [join(root, `apps/docs/${at}.ts`), block]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => byName.get(name)?.source ?? ts.sys.readFile(name);
  const program = ts.createProgram([...byName.keys()], options, host);

  return [...byName].flatMap(([name, { place, source }]) => {
    const file = program.getSourceFile(name)!;
    const refused = claimsIn(source).filter(({ isThrow }) => isThrow);
    return program.getSemanticDiagnostics(file).flatMap(({ start, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start!).line + 1;
      const isMeant = refused.some((it) => line >= it.firstLine && line <= it.lastLine);
      if (isMeant) return [];
      return [`${place}, line ${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`];
    });
  });
}
