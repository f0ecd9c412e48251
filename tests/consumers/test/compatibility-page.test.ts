import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readJson, repository, toolFile } from "../support/commands.js";
import { compilerRows } from "../support/compatibility-table.js";
import { runtimes } from "../support/runtimes.js";

const page = readFileSync(join(repository, "docs/compatibility.md"), "utf8");

function rowsUnder(heading) {
  const table = page.split("\n\n").find((block) => block.startsWith(`| ${heading} `));
  const rows = table.split("\n").slice(2);
  return rows.map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

test("the page lists the builds that are tested", () => {
  expect(rowsUnder("Compiler")).toEqual(compilerRows);
});

test("the page lists the runtimes that are tested", () => {
  expect(rowsUnder("Runtime").map(([name]) => name)).toEqual(runtimes.map(({ name }) => name));
});

test("the page names the versions of the libraries that are tested", () => {
  const installed = ["@nestjs/core", "tsyringe", "class-validator"].map(
    (name) => /^(0\.)?\d+/.exec(readJson(toolFile(name), "package.json").version)[0],
  );
  expect(rowsUnder("Library").map(([name]) => name.split(" ")[1])).toEqual(installed);
});
