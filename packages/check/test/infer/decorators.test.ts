import { describe, expect, test } from "vitest";
import { cartWith } from "../analysis/cart.js";
import { applyFix, compile, IMPORTS } from "../analysis/host.js";
import { judged, linesOf } from "./verdicts.js";

const bodies = {
  readonly: `
return this.count + this.origin.x;
return this.lines.reduce((sum, each) => sum + each.quantity, 0);
return [...this.numbers].sort((a, b) => a - b);
return this.lines.map((each) => each.sku).join();
return this.lines.some((each) => each.sku === key) && this.bySku.has(key);
return this.origin.moved(Math.max(1, this.count));
return \`\${this.due.toISOString()} \${this.url.href}\`;
return JSON.stringify(this.state);
return this.word.test(key);
return this.firstLine.quantity;
return this.spare !== undefined && this.spare instanceof Point;
outside(() => this.count);
return () => this.count;
return new Point(point.x + this.count);
outside(this.count);
total += this.count;
this.hits++;
if (!this.count) throw new RangeError(\`No \${key}\`);`,
  "unbounded-size": `
return this.lines;
return this;
return [...this.lines];
return { ...this.state };
return new Box(this.origin);
return this.lines.find((each) => each.sku === key);
return () => this.lines;
return this.origin === point;
return this.lines.includes(line);
return new Set(this.lines).size;
return structuredClone(this.state);
return new TextDecoder().decode(this.bytes);
return this.#secret.length;
return this.lineList().sort().length;
this.memo.set(key, this.numbers);
console.log(this.origin);
throw flag ? this : new Error(key); return;
if (flag) throw new Error(key, { cause: this.origin });`,
  neither: `
this.count++;
this.clear();
return this.next;
return this.index.length;
visit(this.count);
this.lines.forEach(visit as never);
this.onChange(1);
visitor.visit(this.count);
outside(this.origin);
outside({ nested: [this.origin] });
outside(() => this.count++);
point.x = this.origin.x;
this.origin.copyTo(point);
outside(point); return this.count;
return key.length;
const link = this.tree; let tail = link; tail.parent = tail = { size: 0, children: [] };
return key.match(this.everyWord)?.[0];
this.loose.anything();
return this.everyWord.test(key);
return () => this.count++;
return this.element.id;
return this.foreign.size;
Object.freeze(this.origin);
line.tags = this.lines[0]!.tags;
const boxes = this.lines.map((each) => ({ each })); boxes[0]!.each = line; boxes[1]!.each.quantity++;
const list = [...this.lines]; list.push(cloneLine(line)); list[0]!.quantity++;
const self = this; class Local { run() { self.count++; } } new Local().run();
const self = this; const lazyOne = { get value() { return self.count++; } }; return lazyOne.value;
return (this as { next: number } as Counted).next;
return this[key as "next" | "count"];
return \`\${this.noisy}\`;
return JSON.stringify({ inner: [this.noisy] });
return [...this.cursor];
let list: number[] = []; outside(() => list.pop()); list = this.numbers;`,
};

const parameters =
  "key: string, flag: boolean, line: Line, point: Point, visit: (n: number) => void, visitor: { visit(n: number): void }";
const surroundings = `
  declare function outside(value: unknown): void;
  declare class Foreign { get size(): number }
  interface Counted { next: number }
  class Noisy { calls = 0; toString() { return String(this.calls++); } toJSON() { return this.calls++; } }
  let total = 0, kept: Point;`;

describe("a method", () => {
  const all = Object.values(bodies).flatMap(linesOf);
  const methods = all.map((body, at) => `m${at}(${parameters}) { ${body} }`);
  const fields = "element!: HTMLElement; foreign!: Foreign; noisy = new Noisy();";
  const verdicts = judged("decorators", cartWith(fields + methods.join("\n")) + surroundings);

  test.each(Object.keys(bodies))("gets %s when it should", (wanted) => {
    const verdictOn = (body) => {
      const verdict = verdicts[`Cart.m${all.indexOf(body)}`];
      return verdict in bodies ? verdict : "neither";
    };
    const wrong = linesOf(bodies[wanted]).filter((body) => verdictOn(body) !== wanted);
    expect(wrong.map((body) => `${verdictOn(body)}: ${body}`)).toEqual([]);
  });
});

const inferred = (text, options = {}) =>
  compile({ "a.ts": IMPORTS + text }, options)
    .infer("a.ts")
    .map(({ name, decorator, cacheFields }) => `${name} ${decorator ?? cacheFields}`);

test("names the caches that a member fills, and takes no other write for one", () => {
  const text = `class Text {
    source = ""; words?: string[]; size = -1; dirty = true; sum = 0; count = 0; open = false;
    byKey = new Map<string, number>();
    get all() { return (this.words ??= this.source.split(" ")); }
    length() { if (this.size < 0) this.size = this.source.length; return this.size; }
    total() { if (this.dirty) { this.sum = 1; this.dirty = false; } return this.sum; }
    look(key: string) { const known = this.byKey.get(key); if (known) return known; this.byKey.set(key, 1); return 1; }
    twice() { return this.length() * 2; }
    next() { if (this.count < 10) this.count = 10; return this.count; }
    bump() { if (this.count) this.count = this.count + 1; return this.count; }
    start() { if (!this.open) this.open = true; }
    replace(text: string) { this.source = text; return this.source; }
  }`;
  expect(inferred(text)).toEqual([
    "Text.all words",
    "Text.length size",
    "Text.total dirty,sum",
    "Text.look byKey",
    "Text.twice size",
  ]);
});

test("leaves alone what a subclass changes, or is expected to supply", () => {
  const text = `
    export abstract class Shape {
      calls = 0;
      abstract area(): number;
      protected onDraw() {}
      name() { return String(this.calls); }
      double() { return this.area() * 2; }
      draw() { this.onDraw(); }
      label() { return this.name(); }
    }
    export class Square extends Shape { area() { return this.calls; } override name() { return String(this.calls++); } }
    abstract class Hidden { abstract size(): number; double() { return this.size() * 2; } }
    class Only extends Hidden { size() { return 1; } }`;
  expect(inferred(text)).toEqual(["Square.area readonly", "Hidden.double readonly"]);
});

test("a class that is held in a field or reached by this.constructor may be a subclass", () => {
  const text = `
    class Job { constructor(_queue: Queue) {} }
    class CountedJob extends Job { constructor(queue: Queue) { super(queue); queue.count++; } }
    class Queue {
      count = 0;
      constructor(private kind: typeof Job) {}
      exact() { new Job(this); return 1; }
      held() { new this.kind(this); return 1; }
    }
    class List {
      constructor(public items: number[]) {}
      size() { return new (this.constructor as typeof List)(this.items).items.length; }
    }
    class Sorted extends List { constructor(items: number[]) { super(items.sort()); } }`;
  expect(inferred(text)).toEqual(["Queue.exact readonly"]);
});

describe("@nonmutating", () => {
  const fixed = linesOf(`
{ x: number; label?: string }
Point
[Point, Point]
Date | undefined
{ from: Point; to: Point | null }`);
  const growing = linesOf(`
Point[]
Map<string, number>
Record<string, number>
Uint8Array
T
unknown
object
Link
Shape
Base
{ inner: { list: string[] } }
HTMLElement`);
  const classes = [...fixed, ...growing].map(
    (type, at) =>
      `class C${at}<T> { constructor(private part: ${type}) {} get() { return this.part; } }`,
  );
  const verdicts = judged(
    "decorators",
    `class Point { x = 0; y = 0; length() { return this.x; } }
    interface Link { next?: Link }
    interface Shape { area(): number }
    class Base { id = 0; }
    class Derived extends Base { history: number[] = []; }
    declare function outside(value: unknown): void;
    let total = 0, kept: Point;
    class Pin {
      at = new Point();
      #secret = 1;
      isAt(point: Point) { return this.at === point; }
      secret() { return this.#secret; }
      counting() { total++; return this.at; }
      telling() { outside(1); return this.at; }
      keeping() { kept = this.at; kept.x = 1; }
      casting() { unwrap(this).at.x++; }
      throwing() { try { throw this.at; } catch (thrown) { (thrown as Point).x = 1; } }
    }
    ${classes.join("\n")}`,
  );

  test.each([...fixed, ...growing])("and a field of type %s", (type) => {
    const verdict = verdicts[`C${[...fixed, ...growing].indexOf(type)}.get`];
    expect(verdict).toBe(fixed.includes(type) ? "nonmutating" : "unbounded-size");
  });

  test("goes only on a member that changes no older object", () => {
    const names = Object.keys(verdicts).filter((name) => name.startsWith("Pin."));
    const marked = names.filter((name) => /^(readonly|nonmutating)$/.test(verdicts[name]));
    expect(marked.map((name) => `${name} ${verdicts[name]}`)).toEqual([
      "Pin.isAt nonmutating",
      "Pin.secret nonmutating",
    ]);
  });
});

test("sees the writes and the native code behind a plain-looking call", () => {
  const verdicts = judged(
    "decorators",
    `class Recent extends Set<string> {
      override has(key: string) { return super.delete(key) && !!super.add(key); }
    }
    class A {
      seen: Set<string> = new Recent();
      token = /a/y;
      lazy = { made: 0, get id() { return (this.made ||= 1); } };
      knows(key: string) { return this.seen.has(key); }
      take(text: string) { return text.replace(this.token, ""); }
      spread() { return { ...this.lazy }.id; }
      json() { return JSON.stringify([this.lazy]); }
    }`,
  );
  expect(Object.values(verdicts).filter((it) => /^(readonly|nonmutating)$/.test(it))).toEqual([]);
  expect(Object.keys(verdicts)).toHaveLength(5);
});

test("leaves a class whose fields a decorator would change", () => {
  const text = `
    class Base { size = 1; }
    class Optional { n = 0; note?: string; get() { return this.n; } }
    class Again extends Base { size!: 1 | 2; get() { return this.size; } }
    class Reordered { a: number; b: number; constructor() { this.b = 1; this.a = 2; } get() { return this.a; } }
    class Declared extends Base { declare size: 1 | 2; get() { return this.size; } }
    class Assigned { a: number; constructor() { this.a = 2; } get() { return this.a; } }`;
  const old = { useDefineForClassFields: false };
  expect(inferred(text, old)).toEqual(["Declared.get readonly", "Assigned.get readonly"]);
  expect(inferred(text)).toHaveLength(5);
  expect(inferred(text, { ...old, experimentalDecorators: true })).toHaveLength(5);
});

test("marks only members that a decorator suits", () => {
  const text = `
    declare const wrap: any;
    class Other { size = 0; }
    class A {
      n = 0;
      static make() { return 1; }
      own(this: { n: number }) { return this.n; }
      @wrap wrapped() { return 1; }
      viaWrapped() { return this.wrapped(); }
      @readonly marked() { return 1; }
      overloaded(a: string): number;
      overloaded(a: number): number;
      overloaded(_: unknown) { return this.n; }
      get pair() { return this.n; }
      @wrap set pair(n: number) { this.n = n; }
      sizeOf(other: Other): number { return other.size + this.n; }
    }
    @readonly class Sealed { n = 1; one() { return this.n; } }
    const B = class { n = 1; one() { return this.n; } };
    const literal = { one() { return 1; } };`;
  const common = ["A.overloaded readonly"];
  expect(inferred(text)).toEqual([
    ...common,
    "A.pair readonly",
    "A.sizeOf readonly",
    "B.one readonly",
  ]);
  expect(inferred(text, { experimentalDecorators: true })).toEqual([
    ...common,
    "A.sizeOf readonly",
  ]);
  expect(inferred(text, { experimentalDecorators: true, emitDecoratorMetadata: true })).toEqual(
    common,
  );
});

test("prefer-const-method adds the decorator, and only when asked for", () => {
  const text = `${IMPORTS}class A {\n  ends = { low: 0, high: 1 };\n  all() {\n    return this.ends;\n  }\n}\n`;
  const project = compile({ "a.ts": text });
  expect(project.check("a.ts")).toEqual([]);
  const [report] = project.check("a.ts", ["prefer-const-method"]);
  expect(report.message).toBe("A.all does not change its object. Mark it @nonmutating.");
  expect(applyFix(text, report.fix)).toBe(text.replace("  all()", "  @nonmutating\n  all()"));
});

test("prefer-const-method is content with a tag, though infer still offers the decorator", () => {
  const project = compile({
    "a.ts": "export class A {\n n = 0;\n /** @const */ get() { return this.n; } }",
  });
  expect(project.check("a.ts", ["prefer-const-method"])).toEqual([]);
  expect(project.infer("a.ts")).toMatchObject([{ name: "A.get", decorator: "readonly" }]);
});
