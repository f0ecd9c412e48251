import * as guards from "@constguard/readonly";
import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compile, lineAt } from "./host.js";

// A method starts from some data, passes it through a few steps, and ends by writing to it or by
// reading it. Each step turns an expression of one kind into another, and may or may not copy.
const starts = {
  item: ["this.item", "this.items[0]", "this.byId.get(1)", "this.first", "makeItem()"],
  list: [
    "this.items",
    "this.all()",
    "this.nested.items",
    "[makeItem()]",
    "[...this.byId.values()]",
  ],
};

const steps = {
  item: {
    item: [
      "same($)",
      "({ ...$ })",
      "clone($)",
      "(yes ? $ : makeItem())",
      "($ ?? makeItem())",
      "({ held: $ }).held",
      "new Box($).open()",
      "(() => $)()",
      "Object.assign({}, $)",
      "copy($)",
      "apply($, (it) => it)",
      "apply($, clone)",
      "((it) => { it = { ...it }; return it; })($)",
      "((it) => { const mine = { ...it }; mine.tags = [...it.tags]; return mine; })($)",
    ],
    list: ["[$]", "listOf($)", "Array.of($)", "[...new Set([$])]", "Object.values({ only: $ })"],
  },
  list: {
    item: [
      "$[0]",
      "$.at(-1)",
      "$.find(() => yes)",
      "head($)",
      "$.reduce((best) => best)",
      "(([one]) => one)($)",
      "$.values().next().value",
      "new Map($.map((it) => [1, it] as const)).get(1)",
    ],
    list: [
      "same($)",
      "[...$]",
      "$.slice()",
      "$.filter(() => yes)",
      "$.map((it) => it)",
      "$.map(clone)",
      "$.map((it) => ({ ...it }))",
      "$.flatMap((it) => [it])",
      "Array.from($)",
      "gather($)",
      "$.concat([])",
      "[...each($)]",
      "new Box($).open()",
      "copy($)",
    ],
  },
};

const ends = {
  item: [
    "it.count++;",
    "it.count = 9;",
    "delete it.count;",
    "it.tags.push('new');",
    "it.tags = [];",
    "bump(it);",
    "Object.assign(it, { count: 9 });",
    "const { tags } = it; tags.length = 0;",
    "return it.count;",
    "return [...it.tags].sort();",
    "it = clone(it); it.tags.pop();",
  ],
  list: [
    "it.pop();",
    "it.push(makeItem());",
    "it.length = 0;",
    "drop(it);",
    "it.forEach(bump);",
    "for (const one of it) one.tags.pop();",
    "it[0] = makeItem();",
    "return it.length;",
    "return it.slice().reverse();",
    "it = it.slice(); it.pop();",
  ],
};

const surroundings = `
interface Item { count?: number; tags: string[] }
const yes: boolean = [1].length > 0;
function makeItem(): Item { return { count: 1, tags: ["old"] }; }
function same<T>(value: T): T { return value; }
function clone(item: Item): Item { return { count: item.count, tags: item.tags.slice() }; }
function apply<T, U>(value: T, change: (value: T) => U): U { return change(value); }
function listOf<T>(...items: T[]): T[] { return items; }
function head<T>(list: T[]): T { return list[0]; }
function gather<T>(list: T[]): T[] { const all: T[] = []; for (const one of list) all.push(one); return all; }
function* each<T>(list: T[]) { yield* list; }
function bump(item: Item) { item.count = 7; }
function drop(list: Item[]) { list.splice(0, 1); }
class Box<T> { constructor(private content: T) {} open() { return this.content; } }
export class Subject {
  item = makeItem();
  items = [makeItem()];
  nested = { items: [makeItem()] };
  byId = new Map([[1, makeItem()]]);
  get first() { return this.items[0]; }
  all() { return this.items; }
`;

const kinds = ["item", "list"];
const move = fc.record({
  kind: fc.constantFrom(...kinds),
  choice: fc.noBias(fc.nat()),
  isNamed: fc.boolean(),
});
const method = fc
  .tuple(move, fc.array(move, { maxLength: 4 }), fc.noBias(fc.nat()))
  .map(([start, moves, end]) => {
    const pick = (options, choice) => options[choice % options.length];
    let [kind, expression, statements] = [start.kind, pick(starts[start.kind], start.choice), ""];
    moves.forEach((next, at) => {
      if (next.isNamed)
        [statements, expression] = [`${statements}const v${at} = ${expression}; `, `v${at}`];
      expression = pick(steps[kind][next.kind], next.choice).replace("$", () => expression);
      kind = next.kind;
    });
    return `${statements}let it = ${expression}; ${pick(ends[kind], end)}`;
  });

describe.each(["readonly", "nonmutating"])("with @%s as the oracle", (decorator) => {
  const bodies = fc.sample(method, { seed: 12, numRuns: 600 });
  const head = `import { copy, ${decorator} } from "@constguard/readonly";${surroundings}`;
  const text = `${head}${bodies.map((body, at) => `@${decorator} m${at}() { ${body} }`).join("\n")}\n}`;

  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const built = {} as any;
  new Function("exports", "require", ts.transpileModule(text, { compilerOptions }).outputText)(
    built,
    () => guards,
  );
  const writes = bodies.map((_, at) => {
    try {
      new built.Subject()[`m${at}`]();
      return false;
    } catch (error) {
      if (error instanceof guards.ReadonlyError) return true;
      throw error;
    }
  });

  const reports = compile({ "subject.ts": text }, { strict: false }).check("subject.ts", [
    "no-write",
  ]);
  const reported = new Set(
    reports.map(({ start }) => lineAt(text, start) - lineAt(head, head.length)),
  );

  test("the checker finds at least 95% of the writes", () => {
    const writers = bodies.filter((_, at) => writes[at]);
    const missed = bodies.filter((_, at) => writes[at] && !reported.has(at));
    expect(writers.length).toBeGreaterThan(100);
    expect(missed.length / writers.length, missed.join("\n")).toBeLessThanOrEqual(0.05);
  });

  test("the checker raises no false alarm", () => {
    expect([...reported].filter((at) => !writes[at]).map((at) => bodies[at] ?? at)).toEqual([]);
  });
});
