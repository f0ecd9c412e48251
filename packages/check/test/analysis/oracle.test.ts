// Generated methods are run, and what really happens is the right answer for the checker. To search
// further, set ORACLE_SEED and ORACLE_RUNS: a false report fails with any seed.
import { ReadonlyError } from "@constguard/readonly";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, lineAt } from "./host.js";
import {
  classOf,
  everyRun,
  HEAD,
  isAsync,
  isChanged,
  isSearch,
  load,
  OPTIONS,
  randomBodies,
  singleBodies,
  timeout,
} from "./oracle-programs.js";

const isRefusal = (error) =>
  error instanceof ReadonlyError || (error?.error !== undefined && isRefusal(error.error));

async function isRefused(subject, name) {
  try {
    await subject[name]();
    return false;
  } catch (error) {
    if (isRefusal(error)) return true;
    if (error.name === "DataCloneError") return false;
    throw error;
  }
}

/** A decorator also covers the closures that its method makes, and only a tag leaves those alone. */
const isFair = (body, mark) => !mark.startsWith("@") || !body.includes("const never");

async function verdicts(all, mark, writes) {
  const bodies = all.filter((body) => isFair(body, mark));
  const text = classOf(bodies, mark);
  const built = load(text);
  const reports = compile({ "subject.ts": text }, OPTIONS).check("subject.ts", ["no-write"]);
  const firstLine = lineAt(HEAD, HEAD.length);
  const reported = new Set(reports.map(({ start }) => lineAt(text, start) - firstLine));
  const writers = new Set();
  for (const [at, body] of bodies.entries()) {
    const runs = await everyRun(built, body, (subject) => writes(subject, `m${at}`)).catch(
      (cause) => {
        throw new Error(`${body} failed`, { cause });
      },
    );
    if (runs.includes(true)) writers.add(at);
  }
  return {
    methods: bodies.length,
    writers: writers.size,
    missed: [...writers].filter((at) => !reported.has(at)).map((at) => bodies[at]),
    wrong: [...reported].filter((at) => !writers.has(at)).map((at) => bodies[at] ?? at),
  };
}

test("the grammar has every kind of expression and statement that a method can hold", () => {
  const { SyntaxKind } = ts;
  const used = new Set();
  const text = classOf([...singleBodies().values()], "");
  (function visit(node) {
    used.add(node.kind);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile("subject.ts", text, ts.ScriptTarget.Latest));

  const between = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const kinds = [
    ...between(SyntaxKind.ArrayLiteralExpression, SyntaxKind.SatisfiesExpression),
    ...between(SyntaxKind.Block, SyntaxKind.EnumDeclaration),
  ];
  // The first is the compiler's own, and strict code cannot have the second.
  const absent = [SyntaxKind.SyntheticExpression, SyntaxKind.WithStatement];
  expect(kinds.filter((kind) => !used.has(kind))).toEqual(absent);
});

describe("each rule of the grammar by itself", () => {
  const bodies = singleBodies();
  const ruleOf = (body) => [...bodies].find(([, each]) => each === body)?.[0];
  let found;
  beforeAll(
    async () => void (found = await verdicts([...bodies.values()], "@readonly", isRefused)),
  );

  test("brings no false report", () => expect(found.wrong.map(ruleOf)).toEqual([]));

  test("is followed, but for these", () => {
    expect(found.missed.map(ruleOf)).toEqual([
      "let OUT = FRESH; try { throw $; } catch (thrown) { OUT = thrown; }",
      "const TMP = $; class OUT_CLASS { static held = TMP; } const OUT = OUT_CLASS.held;",
    ]);
  });
});

describe.each([
  { mark: "@readonly", seed: 12, writes: isRefused, measured: { writers: 39, missed: 0 } },
  { mark: "@nonmutating", seed: 13, writes: isRefused, measured: { writers: 40, missed: 0 } },
  { mark: "/** @const */", seed: 14, writes: isChanged, measured: { writers: 40, missed: 2 } },
])("in random methods under $mark", ({ mark, seed, writes, measured }) => {
  let found;
  beforeAll(async () => {
    const bodies = randomBodies(seed, 200, 2);
    // A comparison ends at the first `await`.
    const isCovered = (body) => mark !== "@nonmutating" || !isAsync(body);
    found = await verdicts(bodies.filter(isCovered), mark, writes);
    if (isSearch) console.log(mark, { ...found, missed: found.missed.length });
  }, timeout);

  test("the checker makes no false report", () => expect(found.wrong).toEqual([]));

  test.skipIf(isSearch)("it finds no fewer writes than when last measured", () => {
    const { writers, missed } = found;
    expect(writers).toBe(measured.writers);
    expect(missed.length, missed.join("\n")).toBeLessThanOrEqual(measured.missed);
  });
});
