// One table for both sides: each call is made on a real view, and is given to the checker.
import * as guards from "@constguard/readonly";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compile } from "./host.js";

const IMPORTS = `import { asReadonly, defineGuard, guarded, mutable, readonly } from "@constguard/readonly";`;

const runs = { isRefused: false, isReported: false };
const refused = { isRefused: true, isReported: true };
/** A write that the run time cannot observe. */
const unseen = { isRefused: false, isReported: true };

/** Each has the source of a class `Part`, and what is done with `it`, a view of an instance. */
const cases = {
  "a public field, read": [runs, "class Part { n = 1; m() { return this.n; } }"],
  "a public field, written": [refused, "class Part { n = 1; m() { this.n++; } }"],

  "a private field, in an unmarked method": [
    refused,
    "class Part { #n = 1; m() { return this.#n; } }",
  ],
  "a private method, in an unmarked method": [refused, "class Part { #n() {} m() { this.#n(); } }"],
  "a private field, in an unmarked method that another calls": [
    refused,
    "class Part { #n = 1; n() { return this.#n; } m() { return this.n(); } }",
  ],
  "a private field, in a parent's unmarked method": [
    refused,
    "class Base { #n = 1; m() { return this.#n; } } class Part extends Base {}",
  ],
  "a private field, in a closure in an unmarked method": [
    refused,
    "class Part { #n = 1; m() { return [1].map(() => this.#n); } }",
  ],
  "a private field that the method does not use": [
    runs,
    "class Part { #n = 1; k = 2; m() { return this.k; } }",
  ],
  "a private field, in a const method": [
    runs,
    "class Part { #n = 1; @readonly m() { return this.#n; } }",
  ],
  "a private field, in a const class": [
    runs,
    "@readonly class Part { #n = 1; m() { return this.#n; } }",
  ],
  "a private field, in a getter": [
    runs,
    "class Part { #n = 1; get n() { return this.#n; } }",
    "it.n",
  ],
  "a private field, in toString": [
    runs,
    "class Part { #n = 1; toString() { return `${this.#n}`; } }",
    "it.toString()",
  ],
  "a private field, in toJSON": [
    runs,
    "class Part { #n = 1; toJSON() { return this.#n; } }",
    "JSON.stringify(it)",
  ],
  "a private field, in valueOf": [
    runs,
    "class Part { #n = 1; valueOf() { return this.#n; } }",
    "it.valueOf()",
  ],
  "a private field, in an iterator": [
    runs,
    "class Part { #n = 1; *[Symbol.iterator]() { yield this.#n; } }",
    "[...it]",
  ],
  "a private field, in an arrow function": [runs, "class Part { #n = 1; m = () => this.#n; }"],
  "a private field, in a bound method": [
    runs,
    "class Part { #n = 1; constructor() { this.m = this.m.bind(this); } m() { return this.#n; } }",
  ],
  "a private field, in a mutable method": [
    runs,
    "class Part { #n = 1; @mutable m() { return this.#n++; } }",
  ],
  "a private field, in an unmarked method that a const method calls": [
    runs,
    "class Part { #n = 1; n() { return this.#n; } @readonly m() { return this.#n + this.n(); } }",
  ],
  "a private field, in a mutable class": [
    runs,
    "@mutable class Part { #n = 1; m() { return this.#n++; } }",
  ],
  "a private field of a peer": [
    runs,
    "class Part { #n = 1; @readonly m(other: Part) { return this.#n === other.#n; } }",
    "it.m(it)",
  ],
  "a private field, written in a const method": [
    unseen,
    "class Part { #n = 1; @readonly m() { this.#n++; } }",
  ],
  "a guarded private field, written": [
    refused,
    "class Part { @guarded accessor #all = [1]; @readonly m() { this.#all.pop(); } }",
  ],
  "a private field, handed out": [
    refused,
    "class Part { #all = [1]; get all() { return this.#all; } }",
    "it.all.pop()",
  ],
  "a public field, written in a watched call": [
    refused,
    "class Part { #n = 1; all = [1]; get n() { this.all.pop(); return this.#n; } }",
    "it.n",
  ],
  "a setter, used in a watched call": [
    refused,
    "class Part { #n = 1; set n(n: number) { this.#n = n; } @readonly m() { this.n = this.#n + 1; } }",
  ],

  "a static private field, in an unmarked method": [
    runs,
    "class Part { static #rate = 2; n = 1; m() { return this.n * Part.#rate; } }",
  ],
  "a static private method, in an unmarked method": [
    runs,
    "class Part { static #twice(n: number) { return 2 * n; } n = 1; m() { return Part.#twice(this.n); } }",
  ],
  "a static private field, written": [
    runs,
    "class Part { static #calls = 0; @readonly m() { Part.#calls++; } }",
  ],
  "a write beside a static private field": [
    refused,
    "class Part { static #rate = 2; n = 1; @readonly m() { this.n *= Part.#rate; } }",
  ],

  "a WeakMap keyed by this, in an unmarked method": [
    refused,
    "const ns = new WeakMap<object, number>(); class Part { constructor() { ns.set(this, 1); } m() { return ns.get(this); } }",
  ],
  "a WeakMap that is asked for this, in an unmarked method": [
    refused,
    "const ns = new WeakMap<object, number>(); class Part { constructor() { ns.set(this, 1); } m() { return ns.has(this); } }",
  ],
  "a WeakMap that gets this as a key, in an unmarked method": [
    refused,
    "const ns = new WeakMap<object, number>(); class Part { m() { ns.set(this, 1); } }",
  ],
  "a WeakMap keyed by this, in a const method": [
    runs,
    "const ns = new WeakMap<object, number>(); class Part { constructor() { ns.set(this, 1); } @readonly m() { return ns.get(this); } }",
  ],

  "an arrow function that writes": [refused, "class Part { n = 1; m = () => this.n++; }"],
  "a bound method that writes": [
    refused,
    "class Part { n = 1; constructor() { this.m = this.m.bind(this); } m() { this.n++; } }",
  ],
  "what an arrow function returns": [
    refused,
    "class Part { all = [1]; m = () => this.all; }",
    "it.m().pop()",
  ],
  "what an arrow function gives to a callback": [
    refused,
    "class Part { all = [1]; m = (use: (all: number[]) => void) => use(this.all); }",
    "it.m((all) => all.pop())",
  ],

  "super.size in a Map": [runs, "class Part extends Map { m() { return super.size; } }"],
  "super.size in a Map's const method": [
    runs,
    "class Part extends Map { @readonly m() { return super.size; } }",
  ],
  "this, sought by identity beside super.size": [
    runs,
    `const all = new Set<object>(); class Part extends Map { constructor() { super(); all.add(this); }
      @readonly m() { if (super.size > 0 || !all.has(this)) throw new RangeError(); } }`,
  ],
  "super.get in a Map": [runs, "class Part extends Map { m() { return super.get(1); } }"],
  "super.set in a Map": [refused, "class Part extends Map { m() { super.set(1, 1); } }"],
  "this.set in a Map": [refused, "class Part extends Map { m() { this.set(1, 1); } }"],
  "a Map's get, overridden by one that writes": [
    refused,
    "class Part extends Map { get(key: number) { super.set(key, 1); return 1; } }",
    "(it as Map<number, number>).get(1)",
  ],
  "a Map's set, overridden by one that does not write": [
    runs,
    "class Part extends Map { set() { return this; } }",
    "it.set()",
  ],
  "super.add in a Set": [refused, "class Part extends Set { m() { super.add(1); } }"],
  "super.getTime in a Date": [runs, "class Part extends Date { m() { return super.getTime(); } }"],
  "super.setTime in a Date": [refused, "class Part extends Date { m() { super.setTime(1); } }"],
  "super.push in an Array": [refused, "class Part extends Array { m() { super.push(1); } }"],
  "a parent's watched reader, through super": [
    runs,
    "class Base { #n = 1; @readonly n() { return this.#n; } } class Part extends Base { m() { return super.n(); } }",
  ],

  "a decoder, with bytes of the same view": [
    runs,
    "class Part { decoder = new TextDecoder(); bytes = new Uint8Array(1); m() { return this.decoder.decode(this.bytes); } }",
  ],
  "a decoder, in a stream": [
    refused,
    "class Part { decoder = new TextDecoder(); m() { return this.decoder.decode(new Uint8Array(1), { stream: true }); } }",
  ],

  "a reader that defineGuard lists": [
    runs,
    'class Part { #n = 1; m() { return this.#n; } } defineGuard(Part, { readers: ["m"] });',
  ],
  "a method that defineGuard does not list": [
    refused,
    'class Part { #n = 1; n() { return 1; } m() { this.#n++; } } defineGuard(Part, { readers: ["n"] });',
  ],
  "a field that defineGuard frees": [
    runs,
    'class Part { n = 1; m() { this.n++; } } defineGuard(Part, { mutable: ["n"] });',
  ],
  "a mutable field": [runs, "class Part { @mutable n = 1; m() { this.n++; } }"],
};

const ways = {
  "from asReadonly": (use) =>
    `export function run() { const it = asReadonly(new Part()) as unknown as Part; return ${use}; }`,
  "in a const method": (use) =>
    `class Whole { part = new Part(); @readonly run() { const it = this.part; return void ${use}; } }
    export const run = () => new Whole().run();`,
};

function isRefused(text) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const exports = {};
  const { outputText } = ts.transpileModule(text, { compilerOptions });
  new Function("exports", "require", outputText)(exports, () => guards);
  try {
    exports.run();
    return false;
  } catch (error) {
    if (error instanceof guards.ReadonlyError) return true;
    throw error;
  }
}

describe.each(Object.keys(ways))("on a view %s", (way) => {
  const names = Object.keys(cases);
  const textOf = (name) => {
    const [, source, use = "it.m()"] = cases[name];
    return `${IMPORTS}\n${source}\n${ways[way](use)}`;
  };
  const project = compile(Object.fromEntries(names.map((name, at) => [`${at}.ts`, textOf(name)])));

  test.each(names)("%s", (name) => {
    const reports = project.check(`${names.indexOf(name)}.ts`);
    const seen = { isRefused: isRefused(textOf(name)), isReported: reports.length > 0 };
    expect(seen, reports[0]?.message).toEqual(cases[name][0]);
  });
});
