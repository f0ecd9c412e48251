import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { Analysis } from "../../src/analysis/analysis.js";
import { openContext } from "../../src/contracts/book.js";
import { OpenFiles } from "../../src/workspace/open-files.js";
import { scratch, tsconfig } from "../cli/scratch.js";
import { freshly, runs, verdictsOn } from "./fresh-run.js";

/** Each `«a¦b»` is a place that an edit switches. Each changes the verdict on some other function. */
const sources = {
  "shop.ts": `import { readonly } from "@constguard/readonly";
    import { Base, Limits, type Task } from "./base";
    type Cell = { n: number };
    function leaf(list: Cell[]): void { «list.length;¦\n\nlist.pop();» }
    function middle(list: Cell[]): void { leaf(list); }
    export const arrow = (list: Cell[]): unknown => «list.slice()¦list.reverse()»;
    function firstOf(list: Cell[]) { return «list[0]¦list[0] as Readonly<Cell>»; }
    export function bump(cell: Cell) { cell.n++; }
    export function byType(cell: ReturnType<typeof firstOf>) { bump(cell); }
    function toolOf() { return { run«: leaf¦(list: Cell[]) { list.shift(); }» }; }
    /** @const */ export function byShape(tool: ReturnType<typeof toolOf>, list: Cell[]) { tool.run(list); }
    function isPlain(value: unknown): boolean { return «typeof value !== "object"¦value === 1»; }
    /** @const */ export function tested(value: any) { if (isPlain(value)) value.n = 1; }
    let handler = (list: Cell[]): void => { list.pop(); };
    let other = handler;
    export function swap(): void { «¦other = leaf;» }
    /** @const */ export function handle(list: Cell[]) { other(list); }
    export function relax(): void { «¦Limits.all = { most: 2 };» }
    export class Cart extends Base {
      @readonly viaHelper() { middle(this.list); }
      @readonly always() { this.list.length = 0; }
      hook(): void { «this.list.length;¦this.list.pop();» }
    }
    @readonly export class Sealed {
      n = 0;
      constructor() { this.start(); }
      start(): void { «¦this.fill();» }
      fill(): void { this.n = 1; }
    }
    class Worker { «¦run(list: Cell[]) { list.pop(); }» }
    export class Clerk extends Worker implements Task {}
    export const Parent = «Object¦Base»;`,
  "base.ts": `import { readonly } from "@constguard/readonly";
    export interface Task { run?(list: { n: number }[]): void }
    /** @const */ export function perform(task: Task, list: { n: number }[]) { task.run?.(list); }
    export class Limits { static all = { most: 1 }; }
    export function widen() { const limits = Limits.all; limits.most = 9; }
    export class Base {
      list: { n: number }[] = [];
      hook(): void {}
      rest(): void {}
      @readonly viaHook() { this.hook(); }
      @readonly viaRest() { this.rest(); }
    }`,
  "user.ts": `import { arrow, bump, Parent } from "./shop";
    /** @const */ export function use(list: { n: number }[]) { arrow(list); }
    /** @const */ export function raise(list: { n: number }[]) { bump(list[0]); }
    export class Late extends Parent { rest() { this.list.length = 0; } }`,
};

const place = /«(.*?)¦(.*?)»/gs;
const places = [...sources["shop.ts"].matchAll(place)].map(({ index }) => index);

function open() {
  const project = scratch({
    "tsconfig.json": tsconfig({ experimentalDecorators: true, lib: ["ES2015"] }),
    ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}`, text])),
  });
  const files = new OpenFiles();
  const shop = project.path("src/shop.ts");
  const texts = new Map(
    Object.entries(sources).map(([name, text]) => [project.path(`src/${name}`), text]),
  );
  const switched = new Set();
  function edit(at?: number) {
    if (!switched.delete(at)) switched.add(at);
    const choose = (_, one, other, index) => (switched.has(index) ? other : one);
    texts.set(shop, sources["shop.ts"].replace(place, choose));
    return files.open(shop, texts.get(shop)!)!;
  }
  return { files, texts, edit };
}

test("after an edit to one function, the reports on the others are those of a fresh run", () => {
  const twice = [...places, ...places];
  const orders = fc.shuffledSubarray(twice, { minLength: twice.length });
  const property = fc.property(orders, (order) => {
    const { files, texts, edit } = open();
    for (const at of [undefined, ...order]) {
      const fresh = freshly(edit(at).program.getCompilerOptions(), texts);
      for (const [path, text] of texts) {
        expect(verdictsOn(path, files.open(path, text)!), path).toEqual(verdictsOn(path, fresh));
      }
    }
  });
  fc.assert(property, { seed: 22, numRuns: runs(1), endOnFailure: true });
});

test("only the edited function and its callers are walked again, edit after edit", () => {
  const { edit } = open();
  let analysis;
  const steps = [undefined, places[1], places[1], places[1]].map((at) => {
    const { program, file } = edit(at);
    analysis = new Analysis(openContext(ts, program), analysis);
    expect(analysis.findingsIn(file).length).toBeGreaterThan(0);
    return analysis.steps;
  });
  expect(Math.max(...steps.slice(1))).toBeLessThan(steps[0] / 4);
});
