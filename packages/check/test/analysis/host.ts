import { fileURLToPath } from "node:url";
import typescript from "typescript";
import { programInMemory } from "../../../../tests/support/program-in-memory.js";
import { createChecker } from "../../src/index.js";

const folder = fileURLToPath(new URL("./in-memory/", import.meta.url)).replaceAll("\\", "/");

/** A program of files that exist only in memory, beside the real packages and `lib` files. */
export function compile(files, options = {}, ts = typescript) {
  const settings = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
    types: [],
    noEmit: true,
    ...options,
  };
  const { program, fileOf } = programInMemory(ts, folder, files, settings);
  const checker = createChecker(ts, program);
  return {
    program,
    fileOf,
    check: (name, rules?) => checker.check(fileOf(name), rules),
    unchecked: (name) => checker.unchecked(fileOf(name)),
    infer: (name) => checker.infer(fileOf(name)),
    typeErrors: (name) =>
      [
        ...program.getSyntacticDiagnostics(fileOf(name)),
        ...program.getSemanticDiagnostics(fileOf(name)),
      ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
  };
}

export const IMPORTS = `import { asReadonly, assertUnchanged, borrow, copy, defineGuard, guarded, mutable,
  nonmutating, readonly, readonlyArgs, same, unwrap, withReadonlyArgs, type DeepReadonly } from "@constguard/readonly";
import { lazy, memoize, reset } from "@constguard/lazy";
`;

export function applyFix(text, { edits }) {
  const lastFirst = [...edits].reverse().sort((one, other) => other.start - one.start);
  return lastFirst.reduce(
    (now, edit) => now.slice(0, edit.start) + edit.text + now.slice(edit.end),
    text,
  );
}

export const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;

/** The lines that end in `// reported`. */
export const markedLines = (text) =>
  text.split("\n").flatMap((line, index) => (line.endsWith("// reported") ? [index + 1] : []));

/** Compiles named programs together. Gives the lines that a rule reports, and those it should. */
export function suite(programs, rule, options = {}, extension = "ts") {
  const names = Object.keys(programs);
  const fileName = (name) => `case-${names.indexOf(name)}.${extension}`;
  const textOf = (name) => IMPORTS + programs[name];
  const project = compile(
    Object.fromEntries(names.map((name) => [fileName(name), textOf(name)])),
    options,
  );
  const quoted = (name, lines) => lines.map((at) => `${at}: ${textOf(name).split("\n")[at - 1]}`);
  const linesOf = (name, reports) => new Set(reports.map((it) => lineAt(textOf(name), it.start)));
  return {
    names,
    expected: (name) => quoted(name, markedLines(textOf(name))),
    reported: (name) => quoted(name, [...linesOf(name, project.check(fileName(name), [rule]))]),
    unchecked: (name) => project.unchecked(fileName(name)).map(({ message }) => message),
  };
}
