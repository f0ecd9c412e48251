// Takes the figures that docs/comparison.md gives for eslint-plugin-functional and for the checker.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createChecker } from "@constguard/check";
import { ReadonlyError } from "@constguard/readonly";
import { Linter } from "eslint";
import functional from "eslint-plugin-functional";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { Order } from "./methods.fixture.js";

const path = fileURLToPath(new URL("methods.fixture.ts", import.meta.url));
const program = ts.createProgram([path], {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
  strict: true,
});
const file = program.getSourceFile(path)!;
const methods = file.statements
  .filter(ts.isClassDeclaration)
  .flatMap(({ members }) => members.filter(ts.isMethodDeclaration))
  .filter((method) => ts.getDecorators(method));

function writes(method: ts.MethodDeclaration): boolean {
  try {
    new Order()[method.name.getText(file)]();
    return false;
  } catch (error) {
    if (error instanceof ReadonlyError) return true;
    throw error;
  }
}

function functionalReports(): number[] {
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
    plugins: { functional },
    rules: { "functional/immutable-data": ["error", { ignoreImmediateMutation: true }] },
  };
  return new Linter().verify(file.text, config, path).map(({ line, column, fatal, message }) => {
    if (fatal) throw new Error(message);
    return file.getPositionOfLineAndCharacter(line - 1, column - 1);
  });
}

const checkerReports = () =>
  createChecker(ts, program)
    .check(file, ["no-write"])
    .map(({ start }) => start);

test.each([
  ["eslint-plugin-functional", functionalReports],
  ["constguard's `no-write`", checkerReports],
])("the page has the score of %s", (name, reports) => {
  const positions = reports();
  const score = (group: ts.MethodDeclaration[]) => {
    const flagged = group.filter(({ pos, end }) => positions.some((at) => pos <= at && at < end));
    return `${flagged.length} of ${group.length}`;
  };
  const page = readFileSync(new URL("../../../../docs/comparison.md", import.meta.url), "utf8");
  const rows = page.split("\n").map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((it) => it.trim()),
  );
  expect(rows.find(([first]) => first === name)).toEqual([
    name,
    score(methods.filter(writes)),
    score(methods.filter((method) => !writes(method))),
  ]);
});
