import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test.each(["standard", "legacy"])("lazy and invariant have the right types: %s", (dialect) => {
  const program = ts.createProgram([pathOf("lazy-types.fixture.ts")], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    experimentalDecorators: dialect === "legacy",
    paths: { "@constguard/*": [pathOf("../../../packages/*/src/index.ts")] },
  });
  const fixture = program.getSourceFile(program.getRootFileNames()[0]);
  const problems = program.getSemanticDiagnostics(fixture).map(({ start, messageText }) => {
    const { line } = fixture.getLineAndCharacterOfPosition(start);
    return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
  expect(problems).toEqual([]);
});
