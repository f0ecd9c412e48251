// What a name stands for is the compiler's to say, and is not guessed from a name or a path.
import { describe, expect, test } from "vitest";
import { compile, IMPORTS, lineAt, markedLines } from "./host.js";

const cases = {
  "a dependency's lib.d.ts is not the platform": `
    import { Map, Headers } from "./vendor/lib.js";
    import type { Array } from "./vendor/lib.es5.js";
    export class A {
      map!: Map; headers!: Headers; list!: Array;
      @readonly m() { return [this.map.set("a"), this.headers.append("a"), this.list.push(1)]; }
    }`,
  "Node's Headers and FormData are, with no DOM types": `
    export class A {
      headers = new Headers(); form = new FormData(); query = new URLSearchParams();
      @readonly a() { this.headers.append("a", "b"); } // reported
      @readonly b() { this.form.set("a", "b"); } // reported
      @readonly c() { this.query.sort(); } // reported
      @readonly d() { return [this.headers.get("a"), this.form.has("a"), [...this.query]]; }
    }`,
  "an alias of DeepReadonly is DeepReadonly": `
    import type { Frozen } from "./frozen.js";
    type Row = { id: number };
    type Rows = Frozen<Row>;
    export class A {
      row: Row = { id: 1 };
      @readonly a(other: Row) { return this.row === other; } // reported
      @readonly b(other: DeepReadonly<Row>) { return this.row === other; }
      @readonly c(other: Frozen<Row>) { return this.row === other; }
      @readonly d(other: Rows | undefined) { return this.row === other; }
    }`,
  "the program's subclass of Map overrides Map's methods": `
    class Counted extends Map<string, number> {
      reads = 0;
      override get(key: string) { this.reads++; return super.get(key); }
    }
    class Fixed extends Map<string, number> { override set() { return this; } }
    export class A {
      counted = new Counted(); fixed = new Fixed(); plain = new Map<string, number>();
      asMap: Map<string, number> = new Counted();
      @nonmutating a() { return this.counted.get("a"); } // reported
      @nonmutating b() { return this.asMap.get("a"); } // reported
      @nonmutating c() { return this.plain.get("a"); }
      @nonmutating d() { return this.fixed.set(); }
    }`,
};

const names = Object.keys(cases);
const project = compile(
  {
    ...Object.fromEntries(names.map((name, at) => [`${at}.ts`, IMPORTS + cases[name]])),
    "vendor/lib.d.ts": `export declare class Map { set(key: string): Map }
      export interface Headers { append(name: string): Headers }`,
    "vendor/lib.es5.d.ts": "export interface Array { push(item: number): Array }",
    "frozen.ts": `import type { DeepReadonly as Deep } from "@constguard/readonly";
      export type Frozen<T> = Deep<T>;`,
  },
  { lib: ["lib.es2022.d.ts"], types: ["node"] },
);

describe("the checker asks the compiler:", () => {
  test.each(names)("%s", (name) => {
    const [file, text] = [`${names.indexOf(name)}.ts`, IMPORTS + cases[name]];
    expect(project.typeErrors(file)).toEqual([]);
    expect(project.check(file).map(({ start }) => lineAt(text, start))).toEqual(markedLines(text));
  });
});
