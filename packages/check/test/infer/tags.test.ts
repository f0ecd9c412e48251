import ts from "typescript";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/edits/apply.js";
import { tagEdit } from "../../src/edits/tags.js";
import { cartWith } from "../analysis/cart.js";
import { compile, IMPORTS } from "../analysis/host.js";
import { byName, linesOf, verdictsOn } from "./verdicts.js";

/** Gives the verdicts, and tests that the tags satisfy `check` and leave nothing for a second run. */
function tagging(text, name = "a.ts", others = {}) {
  const compiled = (source) => compile({ [name]: source, ...others }, { allowJs: true });
  const verdicts = verdictsOn("tags", compiled(text), name);
  test("leaves nothing for check, or for a second run", () => {
    const holders = verdicts.flatMap(({ outcome }) => outcome.holders ?? []);
    const edits = holders.map((holder) => tagEdit(ts, holder, "@const"));
    const after = compiled(applyEdits(text, edits));
    expect(after.check(name).map(({ message }) => message)).toEqual([]);
    const again = Object.entries(byName(verdictsOn("tags", after, name)));
    expect(again.filter(([, verdict]) => verdict === "tag")).toEqual([]);
  });
  return byName(verdicts);
}

/** Each declaration is followed by a comment with the names in it, and the verdict on them. */
function expecting(text, name?, others?) {
  const verdicts = tagging(text, name, others);
  const wanted = [...text.matchAll(/\/\/ (.+): ([\w-]+)$/gm)].flatMap(([, names, verdict]) =>
    names.split(" ").map((each) => [each, verdict]),
  );
  test("gets the right verdicts", () => expect(verdicts).toEqual(Object.fromEntries(wanted)));
}

describe("a method's body", () => {
  const bodies = {
    tag: `
return this.lines;
return this.lines.filter((each) => each !== line).sort();
const copy = this.clone(); copy.origin.move(1); return copy;
this.lines.forEach((each) => visit(each));
visit(this.lines[0]!);
this.onChange(this.count);
return this.compare(this.origin, point);
options.onDone?.(this.origin);
outside(this.count);
outside(visit); return this.count;
total += this.count;
return this.foreign.size + this.element.id.length;
return this.element.classList.contains(key) && getComputedStyle(this.element).color;
return this.element.querySelectorAll(key).item(0).getBoundingClientRect();
return () => this.count++;
this.hits++;
this.calls.push(1);
vouched(this.origin);`,
    "writes-this": `
this.count++;
return this.next;
this.lines.forEach((each) => each.quantity++);
each(this.lines, empty);
outside(() => this.count++);
const later = () => this.count++; later();
return this.numbers.sort();`,
    "writes-argument": `
point.x = this.count;
this.origin.copyTo(point);
line.tags.push(String(this.count));`,
    "unknown-code": `
outside(this.origin);
outside([{ point }], this.count);
this.loose.anything();
this.foreign.poke();
this.element.classList.add(key);
this.element.querySelector(key)!.remove();
this.foreign.emit();
const { poke } = this.foreign; poke();
sink.write(this.count);
this.rebound();`,
    "may-write": `
this.tick();
pick(this.lines).quantity++;
this.element.getElementsByTagName("a")[0]!.id = key;
return this.everyWord.test(key);
vouched(() => this.count++);`,
  };
  const all = Object.values(bodies).flatMap(linesOf);
  const parameters = `key: string, line: Line, point: Point, visit: (line: Line) => void,
    pick: (lines: Line[]) => Line, sink: { write(n: number): void }, options: { onDone?: (point: Point) => void }`;
  const members = `
    element!: HTMLElement; foreign!: Foreign; tick: () => void; rebound = this.clear.bind(this);
    /** @mutable */ calls: number[] = [];
    constructor(private compare: (a: Point, b: Point) => number) { super(); this.tick = () => this.count++; }
    ${all.map((body, at) => `m${at}(${parameters}) { ${body} }`).join("\n")}`;
  const verdicts = tagging(
    `${IMPORTS}import type { Foreign } from "./foreign";${cartWith(members)}
    declare function outside(...values: unknown[]): void;
    /** @const */ function vouched(value: unknown) { outside(value); }
    let total = 0;`,
    "a.ts",
    {
      "foreign.d.ts": "export class Foreign { get size(): number; poke(): void; emit: () => void }",
    },
  );

  test.each(Object.keys(bodies))("gets %s when it should", (wanted) => {
    const verdictOn = (body) => verdicts[`Cart.m${all.indexOf(body)}`];
    const wrong = linesOf(bodies[wanted]).filter((body) => verdictOn(body) !== wanted);
    expect(wrong.map((body) => `${verdictOn(body)}: ${body}`)).toEqual([]);
  });
});

describe("each form of declaration", () => {
  expecting(`${IMPORTS}
    type Point = { x: number };
    export function plain(p: Point) { return p.x; } // plain: tag
    export const arrow = (p: Point) => p.x; // arrow: tag
    export async function* stream(...all: Point[]) { yield* all; } // stream: tag
    export default function (p: Point) { return p.x; } // default: tag
    export function twoWays(p: Point): number;
    export function twoWays(p: Point[]): number;
    export function twoWays(p: Point | Point[]) { return [p].flat().length; } // twoWays: tag
    function later({ x }: Point) { return x; } // later: tag
    export { later };
    export namespace Inner { export function nested(p: Point) { return p.x; } } // nested: tag
    type Tree = { at: Point; children: Tree[] };
    export function outline(tree: Tree): object { // outline: tag
      return { a: { b: { c: { d: { at: tree.at, rest: tree.children.map(outline) } } } } };
    }
    function hidden(p: Point) { return p.x; }
    export function move(p: Point) { p.x++; } // move: writes-argument
    export function sum(visit: () => void, ...all: number[]) { visit(); return all.length; } // sum: no-object
    /** @mutates p */
    export function declared(p: Point) { p.x = 0; } // declared: marked
    export class A {
      static count = 0;
      n = 0;
      cache?: number[];
      get twice() { return this.n * 2; } // A.twice: tag
      set twice(n) { this.n = n / 2; }
      #own() { return this.n; } // A.#own: tag
      static total() { return this.count; } // A.total: tag
      static next() { return this.count++; } // A.next: writes-this
      alone(p: Point) { return p.x; } // A.alone: no-this
      list() { return (this.cache ??= [this.n]); } // A.list: fills-cache
      @readonly guarded() { return this.n; } // A.guarded: marked
    }`);
});

describe("a member with overrides", () => {
  expecting(`
    declare function outside(value: unknown): void;
    export interface Shape {
      area(): number; // Shape.area Square.area: tag
      grow(): void; // Shape.grow: override-writes
      send(): void; // Shape.send: override-in-doubt
    }
    export class Square implements Shape {
      side = 1;
      area() { return this.side ** 2; }
      grow() { this.side++; } // Square.grow: writes-this
      send() { outside(this); } // Square.send: unknown-code
    }
    export const dot: Shape = { area: () => 0, grow() {}, send() {} };
    export function areaOf(all: Shape[]) { return all.map((it) => it.area()); } // areaOf: tag
    export function growAll(all: Shape[]) { all.forEach((it) => it.grow()); } // growAll: writes-argument

    export interface Sink { write(text: string): void } // Sink.write: no-implementation
    export function log(sink: Sink) { sink.write(""); } // log: unknown-code

    export interface Counter { next(): number } // Counter.next: override-in-doubt
    export function counter(): Counter { let n = 0; return { next: () => n++ }; } // counter: no-object
    export function skip(it: Counter) { it.next(); } // skip: may-write

    export class Filter { on = true; apply(list: number[]) { return this.on && list; } } // Filter.apply: override-writes
    new Filter().apply = (list) => list.sort();

    export interface Shelf { books(): string[] } // Shelf.books: tag
    const shelf = (books: string[]): Shelf => ({ books: () => books });
    export function steal(it: Shelf) { it.books().pop(); } // steal: may-write

    export interface Queue { take(): number } // Queue.take: override-writes
    export const empty: Queue = { take: () => 0 };
    export class Unannounced { n = 0; take() { return this.n--; } } // Unannounced.take: writes-this
    export function drain(queue: Queue) { queue.take(); } // drain: writes-argument

    export abstract class Node {
      id = 0;
      abstract size(): number; // Node.size Leaf.size: tag
      abstract get label(): string; // Node.label: tag
      save() { throw new Error(this.id + " cannot be saved"); } // Node.save: placeholder
      protected onVisit() {} // Node.onVisit: no-this
      twice() { this.onVisit(); return this.size() * 2; } // Node.twice: tag
      name() { return this.id; } // Node.name: override-writes
    }
    export class Leaf extends Node {
      label = "leaf";
      size() { return this.id; }
      override name() { return this.id++; } // Leaf.name: writes-this
    }`);
});

describe("JavaScript", () => {
  expecting(
    `
    exports.names = function (users) { return users.map((user) => user.name); }; // names: tag
    exports.count = (users) => [...users].length; // count: tag
    exports.initial = (user) => user.name.charAt(0).toUpperCase(); // initial: tag
    exports.rank = (users) => users.sort(); // rank: writes-argument
    exports.save = (user) => user.save(); // save: unknown-code
    class Clock {
      constructor() { this.time = 0; this.read = this.read.bind(this); }
      read() { return this.time; } // Clock.read: tag
      twice() { return this.read() * 2; } // Clock.twice: tag
    }`,
    "a.js",
  );
});
