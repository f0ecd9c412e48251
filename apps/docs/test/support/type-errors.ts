import ts from "typescript";
import { dialectOptions } from "../../src/runner/compile";
import type { Dialect } from "../../src/runner/dialect";
import type { CodeBlock } from "../../src/manual/code-blocks";
import { programOf } from "../../src/manual/program";
import { claimsIn } from "./stated-output";

/** The compiler's complaints about these blocks, but for statements that are meant to throw. */
export function typeErrorsIn(blocks: readonly CodeBlock[], dialect: Dialect): string[] {
  const { program, files } = programOf(
    blocks.map(({ source }) => source),
    dialectOptions[dialect],
  );

  return blocks.flatMap(({ place, source }, at) => {
    const file = files[at]!;
    const refused = claimsIn(source).filter(({ isThrow }) => isThrow);
    return program.getSemanticDiagnostics(file).flatMap(({ start, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start!).line + 1;
      const isMeant = refused.some((it) => line >= it.firstLine && line <= it.lastLine);
      if (isMeant) return [];
      return [`${place}, line ${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`];
    });
  });
}
