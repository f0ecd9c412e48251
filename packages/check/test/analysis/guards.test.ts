import typescript52 from "typescript-5.2";
import { describe, expect, test } from "vitest";
import { applyFix, compile, IMPORTS, lineAt, markedLines, suite } from "./host.js";

const programs = {
  "a view": `
    const order = { items: [{ price: 1 }] };
    const view = asReadonly(order) as typeof order;
    order.items.push({ price: 2 });
    view.items[0]!.price = 2; // reported
    asReadonly(order).items.push({ price: 1 }); // reported
    asReadonly(new Map()).clear(); // reported
    asReadonly(new Date()).setTime(0); // reported
    [...view.items].pop();
    export function later() {
      view.items.pop(); // reported
    }`,
  "one of several elements of a view": `
    asReadonly(new Map([["a", { n: 1 }], ["b", { n: 2 }]])).get("a")!.n = 0; // reported
    asReadonly([{ n: 1 }, { n: 2 }]).at(0)!.n = 0; // reported`,
  "a view that a function returns, or that a field holds": `
    const settings = () => asReadonly({ list: [1] }) as { list: number[] };
    class Page {
      private config = settings();
      private swapped = settings();
      swap() { this.swapped = { list: [] }; }
      change() {
        settings().list.pop(); // reported
        this.config.list.pop(); // reported
        this.swapped.list.pop();
      }
    }`,
  "a shallow view": `
    const view = asReadonly({ list: [1] }, { deep: false }) as { list: number[] };
    view.list.push(2);
    view.list = []; // reported`,
  "a loan, constant arguments and a comparison": `
    const list = [1];
    borrow(list, (view) => (view as number[]).pop()); // reported
    withReadonlyArgs((given: number[]) => given.pop()); // reported
    assertUnchanged(list, (given: number[]) => given.sort()); // reported
    assertUnchanged(list, (given: number[]) => given).sort();
    list.pop();`,
  "what a const member hands out": `
    class Shelf {
      books = [{ title: "" }];
      @readonly all() { return this.books; }
      @readonly titles() { return this.books.map((book) => book.title); }
      @readonly each(visit: (book: { title: string }) => void) { this.books.forEach(visit); }
      @nonmutating real() { return this.books; }
    }
    export function use(shelf: Shelf) {
      shelf.all().pop(); // reported
      shelf.each((book) => (book.title = "")); // reported
      new Shelf().all().pop(); // reported
      shelf.titles().pop();
      shelf.real().pop();
    }`,
  "a write in a const member, only there": `
    class Counter {
      count = 0;
      @readonly inner() { this.count++; } // reported
      @readonly outer() { this.inner(); }
      @readonly static reset() { this.made = 0; } // reported
      @readonly get peek() { return this.count++; } // reported
      static made = 0;
    }`,
  "constant arguments": `
    class Report {
      list: number[] = [];
      @readonlyArgs all(a: number[], ...more: number[][]) {
        a.pop(); // reported
        more[0]!.pop(); // reported
        more.pop();
        this.list.pop();
      }
      @readonlyArgs(1) second(a: number[], { b }: { b: number[] }) {
        a.pop();
        b.pop(); // reported
      }
      @nonmutating({ args: true }) compared(a: number[]) { a.pop(); } // reported
      @nonmutating free(a: number[]) { a.pop(); }
    }`,
  "a @readonly class": `
    class Base { size = 0; grow() { this.size++; } }
    @readonly class Shape extends Base {
      tags: string[] = [];
      constructor() { super(); this.tags.push("a"); this.prepare(); this.grow(); }
      private prepare() { this.tags.sort(); }
      tag() { this.tags.push("b"); } // reported
      static of() { return new Shape(); }
    }
    @mutable class Draft extends Shape { retag() { this.tags = []; } }
    export function use(shape: Shape, draft: Draft, all: Shape[]) {
      shape.size = 1; // reported
      shape.grow(); // reported
      all[0]!.tags.pop(); // reported
      Shape.of().tags.pop(); // reported
      all.pop();
      draft.size = 1;
      copy(shape).tags.pop();
    }`,
  "@readonly fields": `
    class Account {
      @readonly id: number;
      @readonly late?: number;
      @readonly roles = ["user"];
      @readonly({ deep: false }) log: string[] = [];
      @readonly({ reassign: true }) owner = { name: "" };
      constructor() {
        this.id = 1;
        this.roles.push("admin"); // reported
      }
      change() {
        this.id = 2; // reported
        this.late = 1;
        this.log.push("");
        this.log = []; // reported
        this.owner = { name: "" };
        this.owner.name = ""; // reported
      }
    }
    new Account().roles.pop(); // reported`,
  "a @guarded class": `
    @guarded class Team {
      @readonly members: string[] = [];
      constructor() { this.members.push("a"); this.members = ["b"]; this.fill(); }
      private fill() { this.members.push("c"); }
      join() { this.members.push("d"); } // reported
    }`,
  "overrides and implementations": `
    interface Log { write(line: string): void }
    class Memory implements Log { lines: string[] = []; write(line: string) { this.lines.push(line); } }
    abstract class Shape {
      log: Log = new Memory();
      abstract area(): number;
      name() { return ""; }
      @readonly describe() {
        this.name();
        this.area(); // reported
        this.log.write(""); // reported
      }
    }
    class Square extends Shape { calls = 0; area() { return this.calls++; } }
    class Circle extends Shape { area() { return 1; } @readonly twice() { return this.area() * 2; } }`,
  "what is exempt": `
    @mutable class Logger { lines: string[] = []; write() { this.lines.push(""); } }
    class Range { text = ""; size = 0; format() { return (this.text ||= "1"); } }
    class Service { calls = 0; call() { this.calls++; } }
    class Special extends Service {}
    defineGuard(Range, { mutable: ["text"] });
    defineGuard(Service, { mutable: true });
    class Job {
      logger = new Logger();
      loggers = [new Logger()];
      range = new Range();
      service = new Special();
      runs = 0;
      @memoize cost() { return ++this.runs; }
      @readonly run() {
        this.logger.write();
        for (const logger of this.loggers) logger.lines.pop();
        this.range.format();
        this.service.call();
        this.cost();
        this.range.size++; // reported
        this.logger = new Logger(); // reported
      }
    }`,
  "a class that hides its state": `
    declare class Vault { read(): number; store(): void }
    declare class Other { store(): void }
    defineGuard(Vault, { readers: ["read"] });
    export function use(vault: Vault, other: Other) {
      asReadonly(vault).read();
      asReadonly(other).store();
      asReadonly(vault).store(); // reported
    }`,
  "a class of one's own with a built-in's name": `
    declare class Map { set(key: string): Map; sort(): Map }
    class Store { map!: Map; @readonly with() { return this.map.set("").sort(); } }`,
  "a subclass of a built-in": `
    class Stack extends Array<number> {
      @readonly top() { return this.at(-1); }
      @readonly take() { return this.pop(); } // reported
      @readonly drop() { return super.shift(); } // reported
    }`,
};

describe("no-write on", () => {
  const { names, expected, reported } = suite(programs, "no-write");
  test.each(names)("%s", (name) => expect(reported(name)).toEqual(expected(name)));
});

test("follows a helper into another file, under any name for the decorator", () => {
  const main = `import * as guards from "@constguard/readonly";
    import { frozen, readonly as passedOn } from "./barrel.js";
    import tidy from "./tidy.js";
    import { readonly as missing } from "constguard/readonly";
    const readonly = (..._: unknown[]) => {};
    class List {
      items = [1];
      @guards.readonly a() { tidy(this.items); } // reported
      @frozen() b() { tidy(this.items); } // reported
      @passedOn c() { tidy(this.items); } // reported
      @missing d() { tidy(this.items); } // reported
      @readonly e() { tidy(this.items); }
    }`;
  const files = {
    "main.ts": main,
    "barrel.ts": `export * from "@constguard/readonly"; export { readonly as frozen } from "@constguard/readonly";`,
    "tidy.ts": `const order = (list: number[]) => list.sort();\nexport default function (list: number[]) { order(list); }`,
  };
  for (const project of [compile(files), compile(files, {}, typescript52)]) {
    const reports = project.check("main.ts", ["no-write"]);
    expect(reports.map(({ start }) => lineAt(main, start))).toEqual(markedLines(main));
    expect(reports[0].message).toContain(
      "`tidy(this.items)` leads to the write `list.sort()`, but List.a is @readonly",
    );
    expect(
      reports[0].chain.map(({ fileName, message }) => [fileName.split("/").at(-1), message]),
    ).toEqual([
      ["tidy.ts", "By way of `order(list)`."],
      ["tidy.ts", "`list.sort()` writes."],
    ]);
  }
});

test("knows a legacy decorator on a parameter", () => {
  const text = `${IMPORTS} class Report {
    largest(@readonly values: number[], out: number[]) {
      out.push(1);
      return values.sort(); // reported
    }
  }`;
  const reports = compile({ "a.ts": text }, { experimentalDecorators: true }).check("a.ts", [
    "no-write",
  ]);
  expect(reports.map(({ start }) => lineAt(text, start))).toEqual(markedLines(text));
});

test.each([
  ["lib.es2023.d.ts", "toSorted()"],
  ["lib.es2020.d.ts", "slice().sort()"],
])("with %s, suggests %s or @mutable", (lib, form) => {
  const text = `${IMPORTS}class A {\n  list = [1];\n  @readonly m() { return this.list.sort(); }\n}`;
  const [report] = compile({ "a.ts": text }, { lib: [lib] }).check("a.ts", ["no-write"]);
  expect(report.fix).toBeUndefined();
  expect(report.suggestions.map((fix) => applyFix(text, fix))).toEqual([
    text.replace("sort()", form),
    text.replace("list = ", "@mutable list = "),
  ]);
});

test("refuses a rule that does not exist", () => {
  expect(() => compile({ "a.ts": "" }).check("a.ts", ["no-writes"])).toThrow(/no rule "no-writes"/);
});
