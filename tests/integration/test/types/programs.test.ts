// Each file in programs/ is type-checked as a user's code, and never run. A line that ends in
// `// error 2540` must get the error with that code. No other line may get one.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compilerSetUps, type SetUp } from "../../../support/compiler-set-ups.js";
import { compile, programsFolder } from "./compile.js";

const setUp = process.env.SET_UP as SetUp;
const otherDialect = setUp === "standard" ? ".legacy." : ".standard.";

// Only decorators differ between the set-ups.
const names = readdirSync(programsFolder).filter(
  (name) => !name.includes(otherDialect) && (setUp === "standard" || name.startsWith("decorat")),
);
const texts = Object.fromEntries(
  names.map((name) => [name, readFileSync(programsFolder + name, "utf8")]),
);
const wrong = [
  'import { asReadonly } from "@constguard/readonly";',
  "asReadonly({ a: 1 }).a = 2;",
  "asReadonly({ a: 1 }).a; // error 2540",
  "asReadonly({ a: 1 }).b; // error 2540",
].join("\n");
const errorsOf = compile({ ...texts, "wrong.ts": wrong }, compilerSetUps[setUp]);

function surprises(name: string, text: string): string[] {
  const errors = errorsOf(name);
  return text.split("\n").flatMap((line, index) => {
    const wanted = Number(/\/\/ error (\d+)$/.exec(line)?.[1]);
    const found = errors.filter((error) => error.line === index + 1);
    if (wanted ? found.some(({ code }) => code === wanted) : !found.length) return [];
    const got = found.map(({ code, message }) => `${code} ${message}`).join("\n") || "no error";
    return [`${index + 1}: ${line.trim()}\n${got}`];
  });
}

test.each(names)("%s gets the errors that it marks, and no others", (name) => {
  expect(surprises(name, texts[name])).toEqual([]);
});

test("an unmarked error, a missing one and one of another kind all count", () => {
  expect(surprises("wrong.ts", wrong).map((text) => parseInt(text))).toEqual([2, 3, 4]);
});
