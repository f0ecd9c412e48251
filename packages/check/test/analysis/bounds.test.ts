import ts from "typescript";
import { describe, expect, test } from "vitest";
import { shapes } from "../../../../apps/bench/src/checker-shapes.js";
import { Analysis } from "../../src/analysis/analysis.js";
import { openContext } from "../../src/contracts/book.js";
import { compile, lineAt, markedLines } from "./host.js";

/** The benchmark has the larger shapes at their full size. */
const LARGEST = 100;

function outcomeOf(text) {
  const project = compile({ "a.ts": text }, { lib: ["lib.es2022.d.ts"] });
  return {
    lines: project.check("a.ts").map(({ start }) => lineAt(text, start)),
    unchecked: project.unchecked("a.ts").map(({ message }) => message),
    steps() {
      const analysis = new Analysis(openContext(ts, project.program));
      analysis.findingsIn(project.fileOf("a.ts"));
      return analysis.steps;
    },
  };
}

describe.each(shapes)("$name", ({ size, text }) => {
  const usual = text(Math.min(size, LARGEST));
  const tenfold = text(10 * Math.min(size, LARGEST));

  test("has its write reported, and ten times the source takes about ten times the steps", () => {
    const [small, large] = [outcomeOf(usual), outcomeOf(tenfold)];
    expect(small).toMatchObject({ lines: markedLines(usual), unchecked: [] });
    expect(large).toMatchObject({ lines: markedLines(tenfold), unchecked: [] });
    expect(large.steps() / small.steps()).toBeLessThan(15);
  });
});

test("comments and long names change neither a verdict nor the work", () => {
  const text = shapes[0].text(14);
  const padded = text
    .replaceAll("turn(by", `/** ${"Words. ".repeat(5000)} */ turn(by`)
    .replaceAll("state", "state".repeat(100));
  expect(outcomeOf(padded).lines).toEqual(markedLines(padded));
  expect(outcomeOf(padded).steps()).toBe(outcomeOf(text).steps());
});

test("a write is kept beside many others, also by way of further calls", () => {
  const repeat = (count, part) => Array.from({ length: count }, (_, at) => part(at)).join(" ");
  const text = `
    type Hooks = { ${repeat(30, (at) => `on${at}(list: number[]): void;`)} };
    class Runner {
      constructor(private hooks: Hooks) {}
      run(list: number[]) { this.step(list); }
      step(list: number[]) { ${repeat(30, (at) => `this.hooks.on${at}(list);`)} }
    }
    const hooks = (): Hooks => ({ ${repeat(29, (at) => `on${at}() {},`)} on29: (list) => list.pop() });
    /** @const */ export const a = (list: number[]) => new Runner(hooks()).run(list); // reported

    type Box = { inner: { list: number[] } };
    function work(notes: any, box: Box) { ${repeat(400, (at) => `notes.n${at}.done = 1;`)} box.inner.list.pop(); }
    const start = (notes: any, box: Box) => work(notes, box);
    /** @const */ export const b = (list: number[]) => start({}, { inner: { list } }); // reported

    class Wide {
      ${repeat(60, (at) => `part${at}: { list: number[] };`)}
      box: Box;
      constructor(list: number[], other: number[]) {
        ${repeat(60, (at) => `this.part${at} = { list: other };`)}
        this.box = { inner: { list } };
      }
    }
    const wide = (list: number[], other: number[]) => new Wide(list, other);
    /** @const */ export const c = (list: number[]) => wide(list, []).box.inner.list.pop(); // reported`;
  expect(outcomeOf(text)).toMatchObject({ lines: markedLines(text), unchecked: [] });
});

describe("code that is very long in one direction is walked to its end:", () => {
  const repeat = (count, part) => Array.from({ length: count }, (_, at) => part(at)).join("");
  test.each([
    ["a sum", `const sum = n${repeat(3000, () => " + n")} + list.pop()!;`],
    ["else if", `${repeat(400, (at) => `if (n === ${at}) return; else `)}list.pop();`],
    ["conditionals", `${repeat(400, (at) => `n === ${at} ? 0 : `)}list.pop();`],
    ["a chain of methods", `[list]${repeat(100, () => ".slice()")}[0]!.pop();`],
    ["loops in loops", `${repeat(12, () => "while (n--) ")}list.pop();`],
    ["callbacks in callbacks", `${"[1].forEach(() => ".repeat(12)}list.pop()${")".repeat(12)};`],
  ])("%s", (_, body) => {
    const text = `/** @const */\nexport function f(list: number[], n: number) { ${body} }`;
    expect(outcomeOf(text)).toMatchObject({ lines: [2], unchecked: [] });
  });
});

describe("where the checker gives up, it says so:", () => {
  const method = (body) => `/** @const */\nexport function f(list: number[]) { ${body} }`;

  test("in a loop that hands an object along many variables", () => {
    const names = Array.from({ length: 40 }, (_, at) => `v${at}`);
    const shifts = names.slice(1).map((name, at) => `${names[at]} = ${name};`);
    const body = `let ${names.map((name) => `${name} = [0]`)};
      for (const _ of list) { ${shifts.join("")} v39 = list; } v0.pop();`;
    expect(outcomeOf(method(body)).unchecked).toEqual([
      "f has a loop that moves objects along a longer chain than the checker follows.",
    ]);
  });

  test("in finally blocks that nest, each of which has two ways out", () => {
    const blocks = "try { if (list[0]) return; } finally {".repeat(40);
    expect(outcomeOf(method(`${blocks} list.pop(); ${"}".repeat(40)}`))).toMatchObject({
      lines: [2],
      unchecked: [expect.stringContaining("f has more loops, calls and callbacks")],
    });
  });

  test("in a caller of overrides that together store more than a summary holds", () => {
    const classes = Array.from(
      { length: 300 },
      (_, at) =>
        `class C${at} extends Base { v${at}?: object; keep(v: object) { this.v${at} = v; } }`,
    );
    const text = `${method("base.keep(list);")}
      declare const base: Base;
      abstract class Base { abstract keep(v: object): void }
      ${classes.join("\n")}`;
    expect(outcomeOf(text).unchecked).toEqual([expect.stringMatching(/^f handles more objects/)]);
  });

  test("in code that nests very deeply, whose other writes are still reported", () => {
    const body = `list.pop(); ${"{".repeat(650)} list.push(1); ${"}".repeat(650)}`;
    expect(outcomeOf(method(body))).toMatchObject({
      lines: [2],
      unchecked: ["f nests more deeply than the checker follows."],
    });
  });
});
