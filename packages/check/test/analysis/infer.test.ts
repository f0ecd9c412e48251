import { describe, expect, test } from "vitest";
import { cartWith } from "./cart.js";
import { applyFix, compile, IMPORTS } from "./host.js";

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
point.x = this.origin.x;
this.origin.copyTo(point);
outside(this.count);
total += this.count;
this.hits++;
if (!this.count) throw new RangeError(\`No \${key}\`);`,
  nonmutating: `
return this.lines;
return this;
return [...this.lines];
return { ...this.state };
return new Box(this.origin);
return this.lines.find((each) => each.sku === key);
return () => this.count;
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
visit(1);
this.lines.forEach(visit as never);
this.onChange(1);
visitor.visit(1);
outside(this.origin);
outside({ nested: [this.origin] });
outside(() => this.count++);
outside(() => this.count);
this.loose.anything();
return this.everyWord.test(key);
return () => this.count++;
return this.element.id;
return this.foreign.size;
Object.freeze(this.origin);
point.x = 1; return this.origin;
total++; return this.origin;
outside(1); return this.origin;
line.tags = this.lines[0]!.tags;
kept = this.origin;
kept = this.origin; kept.x = 1;
unwrap(this).count++;
try { throw this.origin; } catch (thrown) { (thrown as Point).x = 1; }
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

const linesOf = (text) => text.trim().split("\n");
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
  const project = compile({
    "a.ts": IMPORTS + cartWith(fields + methods.join("\n")) + surroundings,
  });
  const verdicts = new Map(project.infer("a.ts").map(({ name, decorator }) => [name, decorator]));

  test.each(Object.keys(bodies))("gets %s when it should", (wanted) => {
    const verdictOn = (body) => verdicts.get(`Cart.m${all.indexOf(body)}`) ?? "neither";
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
      name() { return "shape"; }
      double() { return this.area() * 2; }
      draw() { this.onDraw(); }
      label() { return this.name(); }
    }
    export class Square extends Shape { area() { return 1; } override name() { return String(this.calls++); } }
    abstract class Hidden { abstract size(): number; double() { return this.size() * 2; } }
    class Only extends Hidden { size() { return 1; } }`;
  expect(inferred(text)).toEqual([
    "Square.area readonly",
    "Hidden.double readonly",
    "Only.size readonly",
  ]);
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

test("puts no comparison where a class's own code would repeat it", () => {
  const text = `
    class Link { private to?: Link; get next() { return this.to; } get spare() { return this.to; } }
    class Chain {
      head = new Link(); links: Link[] = []; total = 0;
      at(index: number) { return this.links[index]; }
      near(index: number) { return this.links[index + 1]; }
      below(index: number) { return this.links[index - 1]; }
      inner(index: number) { return this.links[index]; }
      once() { return this.links; }
      isHead(link: Link) { return link === this.head; }
      advance() { this.head = this.head.next!; }
      sum() { for (let i = 0; i < 9; i++) if (this.at(i)) this.step(i); }
      step(index: number) { if (this.near(index)) this.total++; }
      sink(index: number) { this.total++; if (this.below(index)) this.sink(index - 1); }
      several() { return [0, 1].map((index) => this.inner(index)); }
      count() { for (const link of this.once()) if (link) this.total++; }
      drop(link: Link) { if (this.isHead(link)) this.total = 0; }
    }
    for (const index of [0, 1]) new Chain().inner(index)?.spare;`;
  const marked = ["Link.spare", "Chain.inner", "Chain.once", "Chain.isHead", "Chain.several"];
  expect(inferred(text)).toEqual(marked.map((name) => `${name} nonmutating`));
  const again = text.replace(/get spare|several\(\)/g, "@nonmutating $&");
  expect(inferred(again)).toEqual(marked.slice(1, -1).map((name) => `${name} nonmutating`));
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
      sizeOf(other: Other): number { return other.size; }
    }
    @readonly class Sealed { one() { return 1; } }
    const B = class { one() { return 1; } };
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
  const text = `${IMPORTS}class A {\n  list = [{}];\n  all() {\n    return this.list;\n  }\n}\n`;
  const project = compile({ "a.ts": text });
  expect(project.check("a.ts")).toEqual([]);
  const [report] = project.check("a.ts", ["prefer-const-method"]);
  expect(report.message).toBe("A.all does not change its object. Mark it @nonmutating.");
  expect(applyFix(text, report.fix)).toBe(text.replace("  all()", "  @nonmutating\n  all()"));
});
