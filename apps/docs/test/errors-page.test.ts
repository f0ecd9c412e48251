// Generates the table in docs/errors.md. After a change to the codes, run this with `--update`.
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { errorCodes } from "../../../packages/readonly/src/model/error-codes";
import { read, root } from "./support/repository";

const path = "docs/errors.md";
const page = read(path);

// The name of a function keeps its case.
const prose = (text: string): string =>
  text.replaceAll("%", "the class").replace(/^.(?!\w*\()/, (first) => first.toUpperCase());

test("the table on the errors page is the table of codes", async () => {
  const rows = Object.entries(errorCodes).map(
    ([code, [problem, fix]]) => `| [\`${code}\`](#${code}) | ${prose(problem)} | ${prose(fix)} |\n`,
  );
  const table = `| Code | Problem | Fix |\n|-|-|-|\n${rows.join("")}`;
  const oldTable = /^\| Code .*\n(\|.*\n)*/m;
  expect(page).toMatch(oldTable);
  const generated = await format(page.replace(oldTable, table), {
    ...(await resolveConfig(join(root, path))),
    parser: "markdown",
  });
  await expect(generated).toMatchFileSnapshot(join(root, path));
});

test.each(Object.keys(errorCodes))("%s has a section", (code) => {
  expect(page.includes(`\n### \`${code}\`\n`)).toBe(true);
});
