// The line of an error is read from its stack, and each engine has its own format for that.
import { expect } from "vitest";
import { read } from "../src/manual/repository";
import { parseExample, transcript } from "../src/runner/example-file";
import { error, log, notice } from "./support/expected";
import { test } from "./support/firefox";
import { shown } from "./support/shown-examples";
import { spreadWrites } from "./support/spread-writes";

test.for(shown)("$file gives its stated output in both dialects", async (example, { firefox }) => {
  const { source, expected } = parseExample(read(example.file));
  const blamed = expected.flatMap(({ line }) => (line ? source.split("\n")[line - 1] : []));
  await firefox.visit(example.route, example.position);
  const reportsAtFirst = await firefox.reports();
  for (const button of ["Run", "legacy"]) {
    await firefox.press(button);
    expect(transcript(await firefox.output())).toBe(transcript(expected));
    await expect.poll(() => firefox.texts(":is(.cm-error-line, .cm-warning-line)")).toEqual(blamed);
    expect(await firefox.reports()).toEqual(reportsAtFirst);
  }
});

test.for([
  ...spreadWrites.map(({ name, source, line }) => [name, source, error(line, "ReadonlyError")]),
  [
    "a syntax error that only the engine finds",
    "type T = 1;\nlet a; let a;",
    error(2, "SyntaxError"),
  ],
  ["an error in a timer", 'type T = 1;\nsetTimeout(() => JSON.parse("{"));', error(2, "JSON")],
  ["an unhandled rejection", 'type T = 1;\nPromise.reject(Error("late"));', error(2, "late")],
  ["an endless loop", "while (true) {}", notice("endless loop")],
  ["a count", "console.count();", log("default: 1")],
] as const)("%s is shown as it is in Chromium", async ([, source, entry], { firefox }) => {
  await firefox.visit(".");
  await firefox.type(source);
  expect(await firefox.output()).toEqual([entry]);
});

test("a report is underlined, its suggestion works, and the edit is kept", async ({ firefox }) => {
  await firefox.visit(".");
  await firefox.type(`import { readonly } from "@constguard/readonly";
class List { items = [2, 1]; @readonly first() { return this.items.shift(); } }
console.log(new List().first());`);
  expect(await firefox.reports()).toEqual(["Line 2 no-write"]);
  await expect
    .poll(async () => (await firefox.texts(".cm-lintRange")).join(""))
    .toBe("this.items.shift()");
  await firefox.press("Mark items @mutable");
  await expect.poll(() => firefox.output()).toEqual([log("2")]);
  expect(await firefox.reports()).toEqual([]);
  await firefox.page.reload();
  await firefox.page.waitForSelector(".cm-content ::-p-text(@mutable)");
});
