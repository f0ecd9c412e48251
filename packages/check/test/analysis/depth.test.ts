import { describe, expect, test } from "vitest";
import { compile, IMPORTS, lineAt } from "./host.js";

const LENGTH = 3000;
const times = (each) => Array.from({ length: LENGTH }, (_, at) => each(at));
const holder = (body) => `class Holder { list = [1]; n = 0; @readonly m() { ${body} } }\n`;

const programs = {
  "a chain of helpers":
    holder("f0(this.list);") +
    times((at) => `function f${at}(list: number[]): void { f${at + 1}(list); }`).join("\n") +
    `function f${LENGTH}(list: number[]) { list.pop(); }`,
  "a ring of helpers":
    holder("f0(this.list);") +
    times(
      (at) =>
        `function f${at}(list: number[]): void { ${at === 9 ? "list.pop();" : ""} f${(at + 1) % LENGTH}(list); }`,
    ).join("\n"),
  "a chain of helpers that return their argument":
    holder("f0(this.list).pop();") +
    times((at) => `function f${at}(list: number[]): number[] { return f${at + 1}(list); }`).join(
      "\n",
    ) +
    `function f${LENGTH}(list: number[]) { return list; }`,
  "a chain of closures": holder(
    `const f0 = () => { this.list.pop(); }; ${times((at) => `const f${at + 1} = (): void => f${at}();`).join(" ")} f${LENGTH}();`,
  ),
  "a long sum": holder(`return this.list.pop()! + ${times(() => "this.n").join(" + ")};`),
  "a long chain of else if": holder(
    `${times((at) => `if (this.n === ${at}) return;`)
      .slice(0, 500)
      .join(" else ")} else this.list.pop();`,
  ),
  "a function that is passed to itself":
    holder("again(again, this.list);") +
    "function again(next: any, list: number[]): void { list.pop(); next(next, list); }",
};

describe("finds the one write behind", () => {
  const files = Object.fromEntries(
    Object.entries(programs).map(([name, text]) => [`${name}.ts`, IMPORTS + text]),
  );
  const project = compile(files);
  test.each(Object.keys(programs))("%s", (name) => {
    const text = files[`${name}.ts`];
    const reports = project.check(`${name}.ts`, ["no-write"]);
    expect(reports.map(({ start }) => lineAt(text, start))).toEqual([lineAt(text, IMPORTS.length)]);
    expect(reports[0].chain.length).toBeLessThanOrEqual(16);
  });
});
