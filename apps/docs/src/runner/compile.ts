import { decode } from "@jridgewell/sourcemap-codec";
import ts from "typescript";
import type { Dialect } from "./dialect";
import type { Entry, Program } from "./program";

export type Compilation = { program: Program } | { problems: Entry[] };

export const dialectOptions: Record<Dialect, ts.CompilerOptions> = {
  standard: {},
  legacy: { experimentalDecorators: true, useDefineForClassFields: false },
};

function problemAt(file: ts.SourceFile, position: number, message: string): Entry {
  const line = file.getLineAndCharacterOfPosition(position).line + 1;
  return { kind: "error", text: `SyntaxError: ${message}`, line };
}

function whyMisplaced(decorated: ts.Node, dialect: Dialect): string | undefined {
  if (ts.isParameter(decorated)) {
    return dialect === "legacy" ? undefined : "Only legacy decorators can go on a parameter.";
  }
  if (ts.isClassDeclaration(decorated)) return;
  const name = ts.isClassElement(decorated) ? decorated.name : undefined;
  if (!name && !ts.isClassExpression(decorated)) return "A decorator cannot go here.";
  const isStandardOnly = !name || ts.isPrivateIdentifier(name);
  return isStandardOnly && dialect === "legacy"
    ? "Only standard decorators can go on a #private member or a class expression."
    : undefined;
}

/** Without the type checker, TypeScript drops a misplaced decorator and says nothing. */
function misplacedDecorators(source: string, dialect: Dialect): Entry[] {
  const file = ts.createSourceFile("example.ts", source, ts.ScriptTarget.Latest, true);
  const problems: Entry[] = [];
  const visit = (node: ts.Node): void => {
    const reason = ts.isDecorator(node) && whyMisplaced(node.parent, dialect);
    if (reason) problems.push(problemAt(file, node.getStart(), reason));
    node.forEachChild(visit);
  };
  visit(file);
  return problems;
}

/** Compiles one file, without checking its types. */
export function compile(source: string, dialect: Dialect): Compilation {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName: "example.ts",
    reportDiagnostics: true,
    compilerOptions: {
      ...dialectOptions[dialect],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
      sourceMap: true,
    },
  });
  // The parser's later complaints mostly follow from its first.
  const [first] = diagnostics ?? [];
  const problems = first?.file
    ? [problemAt(first.file, first.start!, ts.flattenDiagnosticMessageText(first.messageText, " "))]
    : misplacedDecorators(source, dialect);
  if (problems.length) return { problems };

  const body = outputText.replace(/\/\/# sourceMappingURL=.*$/, "");
  const { mappings } = JSON.parse(sourceMapText!) as { mappings: string };
  return {
    program: {
      // The wrapper shares the first line, so that line numbers hold.
      code: `async function (require, exports) {${body}\n}`,
      origins: decode(mappings).map((line) =>
        line.map(([column, , row = -1]) => [column, row + 1]),
      ),
    },
  };
}
