import { describe, expect, test } from "vitest";
import { strictRules } from "../../../src/index.js";
import { applyFix, compile } from "../../analysis/host.js";
import { OPTIONS } from "./cases.js";

const PRELUDE = `import _ from "lodash"; import moment from "moment";
interface Order { id: number; address: { city: string } }
`;

/** Each program has one report. Beside it stands a piece of what each suggestion makes of it. */
const programs = {
  sort: [
    `export const top = (scores: number[]) => scores.sort()[0];`,
    ["scores.toSorted()[0]", "/** @mutates scores */\nexport const top"],
  ],
  "a chain": [
    `export function top({ scores }: { scores: number[] }) { return scores.reverse().sort(); }`,
    ["scores.toReversed().sort()", "/** @mutates scores */"],
  ],
  "a list with no type": [
    `export class Board { scores: any; top() { return this.scores.sort(); } }`,
    ["this.scores.slice().sort()"],
  ],
  "Object.assign": [
    `export const moved = (order: Order) => Object.assign(order, { id: 1 }).id;`,
    ["Object.assign({}, order, { id: 1 })", "@mutates order"],
  ],
  "lodash's merge into a shallow copy": [
    `export const moved = (order: Order) => _.merge({ ...order }, { address: { city: "Ely" } });`,
    ["_.merge({}, { ...order }, {", "_.merge(structuredClone(order), {", "@mutates order"],
  ],
  moment: [
    `export const due = (sent: moment.Moment) => sent.add(1, "day");`,
    ['sent.clone().add(1, "day")', "@mutates sent"],
  ],
  "a Date": [
    `export const dawn = (day: Date) => new Date(day.setHours(6));`,
    ["new Date(new Date(day).setHours(6))", "@mutates day"],
  ],
  "a shallow copy": [
    `export function moved(order: Order) { const next = { ...order }; next.address.city = "Ely"; return next; }`,
    ["const next = structuredClone(order);", "@mutates order"],
  ],
  "a shallow copy that holds a function, which cannot be cloned": [
    `export function moved(job: { run(): void; ids: number[] }) { const next = { ...job }; next.ids.pop(); return next; }`,
    ["@mutates job"],
  ],
  "a constant": [
    `const ORDER = { id: 1 };\nexport const next = (own: object) => Object.assign(ORDER, own);`,
    ["Object.assign({}, ORDER, own)", "/** @mutable */\nconst ORDER"],
  ],
  "a read-only argument to a helper": [
    `/** @mutates order */\nfunction bump(order: Order) { order.id++; return order; }
    export const next = (order: Readonly<Order>) => bump(order);`,
    ["bump({ ...order })"],
  ],
  "a prop": [
    `import { createElement } from "react";
    export const List = (props: { rows: string[] }) => createElement("p", null, props.rows.reverse());`,
    ["props.rows.toReversed()"],
  ],
  "a getter": [
    `export class Meter {\n  reads = 0;\n  get level() { return this.reads++; }\n}`,
    ["  /** @mutable */\n  reads = 0;"],
  ],
  "a method that has a doc comment": [
    `export class Shop {\n  /**\n   * Ships it.\n   */\n  ship(order: Order) { order.id = 0; }\n}`,
    ["   * Ships it.\n   * @mutates order\n   */"],
  ],
  "a constructor": [
    `export class Shop {\n  constructor(order: Order) { order.id = 0; }\n}`,
    ["/** @mutates order */\n  constructor"],
  ],
  "a function that is returned": [
    `export const setter = (id: number) => (order: Order) => { order.id = id; };`,
    ["=> /** @mutates order */ (order: Order)"],
  ],
};

function adviceOn(texts, options) {
  const files = Object.fromEntries(texts.map((text, at) => [`advice-${at}.ts`, text]));
  const project = compile(files, { ...OPTIONS, ...options });
  return (text) => {
    const name = `advice-${texts.indexOf(text)}.ts`;
    return { reports: project.check(name, strictRules), errors: project.typeErrors(name) };
  };
}

describe("each suggestion compiles, and ends the report", () => {
  const all = Object.entries(programs).map(([name, [source, pieces]]) => ({
    name,
    text: PRELUDE + source,
    pieces,
  }));
  const before = adviceOn(all.map(({ text }) => text));
  const mendsOf = (text) =>
    before(text).reports.flatMap((it) => it.suggestions.map((fix) => applyFix(text, fix)));
  const after = adviceOn(all.flatMap(({ text }) => mendsOf(text)));

  test.each(all)("$name", ({ text, pieces }) => {
    expect(before(text)).toEqual({ reports: [expect.anything()], errors: [] });
    expect(mendsOf(text)).toEqual(pieces.map((piece) => expect.stringContaining(piece)));
    for (const mended of mendsOf(text)) expect(after(mended)).toEqual({ reports: [], errors: [] });
  });
});

test("an older lib gets neither toSorted nor structuredClone", () => {
  const text = `export function top(scores: number[], order: { ids: number[] }) {
    const next = { ...order };
    next.ids.pop();
    return [scores.sort(), next];
  }`;
  const options = { lib: ["lib.es2020.d.ts"] };
  const [copy, sort] = adviceOn([text], options)(text).reports;
  expect(copy.suggestions.map((it) => it.description)).toEqual([
    "Declare the change with @mutates order",
  ]);
  const mended = applyFix(text, sort.suggestions[0]);
  expect(mended).toContain("scores.slice().sort()");
  expect(adviceOn([mended], options)(mended).errors).toEqual([]);
});

test("a message says what goes wrong, and how to mend it", () => {
  const text = `const DEFAULTS = { tags: ["a"] };
  export const top = (scores: number[]) => scores.sort()[0];
  export function clear({ seen }: { seen: Set<string> }) { seen.clear(); }
  export class Post { options = { ...DEFAULTS }; tag() { this.options.tags.push("b"); } }`;
  expect(adviceOn([text])(text).reports.map((it) => it.message)).toEqual([
    "`scores.sort()` makes no copy, so the caller's `scores` is reordered too. Use toSorted(), which makes a copy.",
    "`seen.clear()` changes the caller's `seen`. Change a copy, or declare it with /** @mutates seen */ if that is meant.",
    '`this.options.tags.push("b")` changes the constant `DEFAULTS`, which `this.options` shares, for all the code that uses it later. Give the field a deep copy, or mark DEFAULTS @mutable if it is meant to change.',
  ]);
});

test("a rule reports the same whichever others run", () => {
  const text = `export const top = (scores: number[]) => scores.sort()[0];`;
  const project = compile({ "alone.ts": text });
  expect(project.check("alone.ts", ["no-argument-write"])).toEqual([]);
  expect(project.check("alone.ts", ["no-mistaken-copy"])).toHaveLength(1);
});
