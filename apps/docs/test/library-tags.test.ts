import { createChecker } from "@constguard/check";
import ts from "typescript";
import { expect, test } from "vitest";
import { codeBlocks } from "../src/manual/code-blocks";
import { programOf } from "../src/manual/program";

const { source } = codeBlocks.find((it) => it.source.includes('module "class-transformer"'))!;

function reportedLines(text) {
  const { program, files } = programOf([text], {});
  const reports = createChecker(ts, program).check(files[0]!);
  return reports.map(({ start }) => files[0]!.getLineAndCharacterOfPosition(start).line);
}

test("a tag in the user's own declaration of a library's function brings the report", () => {
  const marked = source.split("\n").findIndex((line) => line.includes("// reported"));
  expect(reportedLines(source)).toEqual([marked]);
  expect(reportedLines(source.replace("@mutates target", ""))).toEqual([]);
});
