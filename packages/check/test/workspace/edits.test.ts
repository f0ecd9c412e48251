import { rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { OpenFiles } from "../../src/workspace/open-files.js";
import { calling, faulty, helper, scratch, tsconfig } from "../cli/scratch.js";
import { freshly, runs, verdictsOn } from "./fresh-run.js";

const ours = 'import { readonly } from "@constguard/readonly";';

/** What each file may become. An edit to one changes the verdicts on others that stay as they are. */
const forms = {
  "types.ts": [
    "export type Cell = { n: number }; export type List = Cell[];",
    "export type Cell = { readonly n: number }; export type List = readonly Cell[];",
    "export type Cell = number; export type List = Cell[];",
    "export /** @mutable */ interface Cell { n: number } export type List = Cell[];",
  ],
  "leaf.ts": [
    "export function touch(list: any[]) { return list.length; }",
    "export function touch(list: any[]) { list.pop(); }",
    "export function touch(list: any[]) { return list[0]; }",
    "/** @mutates list */ export function touch(list: any[]) { list[0].n++; }",
    'import { pass } from "./middle"; export function touch(list: any[]) { pass(list); list.sort(); }',
    "export function touch(list: any[] { list.",
  ],
  "middle.ts": [
    'import { touch } from "./leaf"; export const pass = (list: any) => touch(list);',
    'import { touch } from "./leaf"; export const pass = (list: any) => touch([...list]);',
    'export { touch as pass } from "./leaf";',
    'export { pass } from "./late";',
    "export const pass = (list: any) => shared(list);",
  ],
  "late.ts": [
    "export function pass(list: any[]) { list.reverse(); }",
    "export function pass(list: any[]) { return list; }",
  ],
  "global.ts": [
    "function shared(list: any[]) { list.shift(); }",
    "function shared(list: any[]) { return list.slice(); }",
  ],
  "defaults.ts": [
    "export const defaults = { list: [{ n: 1 }] };",
    "export const defaults = { list: [{ n: 1 }] } as const;",
    "export const defaults = { list: [] }; export const add = () => defaults.list.push(1);",
  ],
  "base.ts": ["", "@readonly", "/** @const */"].map(
    (mark) => `${ours} import { pass } from "./middle"; import type { List } from "./types";
      export class Base {
        list: List = [];
        ${mark} hook() { return 0; }
        size() { return this.list.length; }
        @readonly viaHook() { return this.hook(); }
        @readonly viaHelper() { pass(this.list).n = 1; }
        @readonly has(cell: List[0]) { return this.list[0] === cell; }
      }`,
  ),
  "child.ts": ["return 1;", "this.list.length = 0; return 1;"].flatMap((body) =>
    ["extends Base", ""].map(
      (heritage) => `import { Base } from "./base"; class Child ${heritage} { hook() { ${body} } }`,
    ),
  ),
  "user.ts": ["", "/** @const */", "// constguard-ignore\n"].map(
    (mark) => `import { pass } from "./middle"; import { defaults } from "./defaults";
      import type { List } from "./types";
      ${mark} export function use(list: List) { pass(list); }
      export function reset() { const options = { ...defaults }; pass(options.list); }`,
  ),
};
const names = Object.keys(forms);

const edits = fc.array(
  fc.record({
    name: fc.constantFrom(...names),
    form: fc.nat(),
    indent: fc.nat(2),
    how: fc.constantFrom("type", "type", "type", "type", "save", "save", "delete"),
  }),
  { minLength: 20, maxLength: 20 },
);

test("after any edits, the reports are those of a fresh run", () => {
  const seen = new Set();
  const property = fc.property(edits, (steps) => {
    const project = scratch({
      "tsconfig.json": tsconfig({ experimentalDecorators: true, lib: ["ES2015"] }),
      ...Object.fromEntries(names.map((name) => [`src/${name}`, forms[name][0]])),
    });
    const texts = new Map(names.map((name) => [project.path(`src/${name}`), forms[name][0]]));
    const files = new OpenFiles();

    for (const { name, form, indent, how } of steps) {
      const path = project.path(`src/${name}`);
      const text = "\n".repeat(indent) + forms[name][form % forms[name].length];
      if (how === "delete" && texts.size > 2) {
        rmSync(path, { force: true });
        texts.delete(path);
      } else {
        if (how === "type" && texts.has(path)) files.open(path, text);
        else project.write(`src/${name}`, text);
        texts.set(path, text);
      }
      // An editor lints its files in any order, and the first to come again starts a new run.
      const order = form % 2 ? [...texts] : [...texts].reverse();
      files.open(...order[0]!);
      const { program } = files.open(...order[0]!)!;
      const fresh = freshly(program.getCompilerOptions(), texts);
      for (const [file, content] of order) {
        const verdicts = verdictsOn(file, files.open(file, content)!);
        expect(verdicts, file).toEqual(verdictsOn(file, fresh));
        for (const { rule, chain } of verdicts[0]) seen.add(`${rule} ${chain.length > 0}`);
      }
    }
  });
  fc.assert(property, { seed: 22, numRuns: runs(2), endOnFailure: true });
  expect([...seen]).toEqual(expect.arrayContaining(["no-write true", "no-view-identity false"]));
});

test("a run shares one checker, and an edit parses only the edited file again", () => {
  const project = scratch({ "src/a.ts": calling("./b"), "src/b.ts": helper });
  const files = new OpenFiles();
  const open = (name, text = project.read(name)) => files.open(project.path(name), text)!;
  const first = { ...open("src/a.ts") };
  expect(open("src/b.ts").checker).toBe(first.checker);
  expect(open("src/a.ts").checker).toBe(first.checker);

  const { program } = open("src/a.ts", faulty);
  const before = new Set(first.program.getSourceFiles());
  const parsed = program.getSourceFiles().filter((file) => !before.has(file));
  expect(parsed.map(({ text }) => text)).toEqual([faulty]);
});

test("no program is built for an installed file", () => {
  const project = scratch({ "node_modules/library/a.ts": faulty });
  expect(new OpenFiles().open(project.path("node_modules/library/a.ts"), faulty)).toBeUndefined();
});
