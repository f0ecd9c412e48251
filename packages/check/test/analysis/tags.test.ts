import { describe, expect, test } from "vitest";
import { strictRules } from "../../src/checker.js";
import { applyFix, compile, lineAt, markedLines } from "./host.js";

const programs = {
  "functions of each form.ts": `
    /** @const */ export function a(list: number[]) { list.pop(); } // reported
    /** @const */ export const b = (list: number[]) => list.pop(); // reported
    /** @const */ export const c = function (list: number[]) { list.pop(); }; // reported
    /** @const */ export default function (list: number[]) { list.pop(); } // reported
    export const d = { /** @const */ e(list: number[]) { list.pop(); } }; // reported
    export const f = { /** @const */ g: (list: number[]) => list.pop() }; // reported
    /** @const */ export async function* h(list: number[]) { yield list.pop(); } // reported
    /** @const */ export function i(...lists: number[][]) { lists.pop(); }
    /** @const */ export function j(...lists: number[][]) { lists[7]!.pop(); } // reported
    /** @const */ export function k({ list }: { list: number[] }) { list.pop(); } // reported
    /** @const */ export function l(list: number[]) { list = [...list]; list.pop(); }
    export function untagged(list: number[]) { list.pop(); }`,
  "members.ts": `
    export class Queue {
      jobs: string[] = [];
      /** @mutable */ peeks = 0;
      /** @mutable */ seen = new Set<string>();
      /** @const */ constructor(jobs: string[]) { this.jobs = [...jobs]; this.jobs.sort(); }
      /** @const */ peek() { this.peeks++; this.seen.add("a"); return this.jobs[0]; }
      /** @const */ take() { return this.jobs.shift(); } // reported
      /** @const */ get next() { return this.jobs.shift(); } // reported
      /** @const */ drainTo(out: string[]) { out.push(...this.jobs); } // reported
      /** @const */ field = () => this.jobs.pop(); // reported
      /** @const */ all() { return this.jobs; }
      /** @const */ has(job: object) { return job === this || structuredClone(this.jobs); }
    }
    export class Greedy { /** @const */ constructor(jobs: string[]) { jobs.pop(); } } // reported
    export function use(queue: Queue) { queue.all().pop(); }
    /** @const */ export function peekAt(queue: Queue) { queue.peek(); }
    /** @const */ export function through(queue: Queue) { queue.all().pop(); } // reported`,
  "callbacks that a helper only keeps.ts": `
    const task = (work: () => void) => ({ run: () => work() });
    const listeners: (() => void)[] = [];
    function listen(work: () => void) { listeners.push(() => work()); }
    function nowAndLater(work: () => void) { work(); return () => work(); }
    /** @const */ export function a(list: number[]) { return task(() => list.pop()); }
    /** @const */ export function b(list: number[]) { listen(() => list.pop()); }
    /** @const */ export function c(list: number[]) { task(() => list.pop()).run(); } // reported
    /** @const */ export function d(list: number[]) { nowAndLater(() => list.pop()); } // reported`,
  "one parameter.ts": `
    export function move(/** @const */ from: number[], to: number[]) {
      to.push(from[0]!);
      from.shift(); // reported
    }`,
  "exceptions.ts": `
    /**
     * @const
     * @mutates to, seen - they collect the result
     */
    export function gather(from: number[], to: number[], { seen, rest }: { seen: Set<number>; rest: number[] }) {
      to.push(1);
      seen.add(1);
      rest.pop(); // reported
      from.pop(); // reported
    }
    /** @const */
    export function caller(list: number[]) {
      gather(list, [], { seen: new Set(), rest: [] });
      gather([], list, { seen: new Set(), rest: [] }); // reported
    }
    export class Log {
      lines: string[] = [];
      /** @const @mutates this */
      add(lines: string[]) {
        this.lines.push(...lines);
        lines.length = 0; // reported
      }
    }`,
  "declarations with no body.ts": `
    /** @mutates list */ declare function shuffle(list: number[], seeds: number[]): void;
    interface Sink { /** @mutates this */ add(n: number): void; size(): number }
    /** @const */
    export function use(list: number[], sink: Sink) {
      shuffle([...list], list);
      shuffle(list, []); // reported
      sink.size();
      sink.add(1); // reported
    }`,
  "overrides.ts": `
    interface Shape { /** @const */ area(): number; grow(): void }
    abstract class Base { /** @const */ abstract name(parts: string[]): string; }
    export class Square extends Base implements Shape {
      side = 1;
      area() { return this.side++; } // reported
      grow() { this.side++; }
      name(others: string[]) { return others.pop()!; } // reported
    }
    export class Tile extends Square { override area() { return (this.side = 2); } } // reported
    export const dot: Shape & { n: number } = { n: 0, area() { return this.n++; }, grow() {} }; // reported
    /** @const */ export function first(list: string[]): string;
    export function first(list: string[]) { return list.shift()!; } // reported`,
  "mutable types.ts": `
    /** @mutable */ class Logger { lines: string[] = []; }
    /** @mutable */ interface Stats { hits: number }
    /** @mutable */ type Cache = { last?: string };
    /** @const */
    export function work(tools: { log: Logger; stats: Stats; cache: Cache; input: string[] }) {
      tools.log.lines.push("a");
      tools.stats.hits++;
      tools.cache.last = "a";
      tools.input.pop(); // reported
    }`,
  "what is no tag of ours.ts": `
    /** @const */ export const limits = { most: 1 };
    limits.most++;
    export class Box { /** @const */ items: number[] = []; add() { this.items.push(1); } }
    /** @const {Function} */ export function typed(list: number[]) { list.pop(); }
    /** @constructor */ export function Old(list: number[]) { list.pop(); }
    /** Is not \`@const\`. */ export function quoted(list: number[]) { list.pop(); }
    /* @const */ export function plain(list: number[]) { list.pop(); }`,
  "what a caller's code does.ts": `
    /** @const */
    export function each(list: number[][], visit: (row: number[]) => void) { list.forEach(visit); }
    /** @const */
    export function remover(list: number[]) { return () => list.pop(); }
    /** @const */
    export function trims(list: number[][]) { each(list, (row) => row.pop()); } // reported`,
  "plain JavaScript.js": `
    /** @const */
    export function top(scores, options) {
      [...scores].sort();
      options.isUsed = true; // reported
      return scores.sort(); // reported
    }`,
};

const wrongTags = `
  /** @mutates lsit */ // reported
  export function a(list: number[]) { list.pop(); }
  /** @mutates */ // reported
  export function b(list: number[]) { list.pop(); }
  /** @mutates list - drops the last, as it says */
  export function c(list: number[]) { list.pop(); }
  /** @mutates list */ // reported under strict
  export function d(list: number[]) { return list.length; }
  declare function unknown(list: number[]): void;
  /** @mutates list */
  export function e(list: number[]) { unknown(list); }
  /** @mutates list */
  export declare function f(list: number[]): void;`;

const counter = `export class Counter {
  reads = 0;
  /** @const */
  read() { return this.reads++; }
}`;

const project = compile(
  { ...programs, "wrong.ts": wrongTags, "counter.ts": counter },
  { allowJs: true },
);
const linesOf = (text, reports) => [...new Set(reports.map(({ start }) => lineAt(text, start)))];

describe("check holds code to its tags:", () => {
  test.each(Object.entries(programs))("%s", (name, text) => {
    expect(linesOf(text, project.check(name))).toEqual(markedLines(text));
  });
});

test("a report says which tag is broken, and where the callee declares its write", () => {
  const [{ message }] = project.check("declarations with no body.ts");
  expect(message).toContain("use is @const");
  expect(message).toContain("name the parameter in a @mutates tag");
});

test("the suggestion for a field is the tag, and mends the report", () => {
  const [{ suggestions }] = project.check("counter.ts");
  const mended = applyFix(counter, suggestions[0]);
  expect(mended).toContain("/** @mutable */\n  reads = 0;");
  expect(compile({ "a.ts": mended }).check("a.ts")).toEqual([]);
});

describe("valid-tag", () => {
  const reportsOf = (rules?) =>
    project.check("wrong.ts", rules).filter(({ rule }) => rule === "valid-tag");

  test("reports a @mutates that names no parameter, and lists the names", () => {
    expect(linesOf(wrongTags, reportsOf())).toEqual(markedLines(wrongTags));
    expect(reportsOf()[0].message).toContain(
      '"lsit", which is no parameter of a. Name one of list',
    );
  });

  test("under strict, also reports one that plainly never happens", () => {
    const all = wrongTags.replace(" under strict", "");
    expect(linesOf(wrongTags, reportsOf(strictRules))).toEqual(markedLines(all));
  });
});
