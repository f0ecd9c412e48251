import ts from "typescript";
import oldTs from "typescript-5.2";
import { describe, expect, test } from "vitest";
import { Analysis } from "../../src/analysis/analysis.js";
import { openContext } from "../../src/contracts/book.js";
import { applyEdits } from "../../src/edits/apply.js";
import { decoratorOrder } from "../../src/rules/decorator-order.js";
import { effectiveDecorator } from "../../src/rules/effective-decorator.js";

const head = `import { guarded, mutable, readonly, readonly as frozen } from "@constguard/readonly";
import { invariant } from "constguard/invariant";
`;

/** These rules need no types, so the program is one file without libraries. */
function reportsOf(rule, code, options = {}, compiler = ts) {
  const file = compiler.createSourceFile("/a.ts", head + code, compiler.ScriptTarget.Latest, true);
  const all = { noLib: true, noResolve: true, types: [], ...options };
  const host = { ...compiler.createCompilerHost(all), getSourceFile: () => file };
  const program = compiler.createProgram(["/a.ts"], all, host);
  return rule(new Analysis(openContext(compiler, program)), file);
}

const applied = (code, { edits }) => applyEdits(head + code, edits).slice(head.length);

describe("decorator-order", () => {
  test.each([
    ["@frozen\n@Entity()\nclass A {}", "@Entity()\n@frozen\nclass A {}"],
    ["@guarded @a @b export class A {}", "@a @b @guarded export class A {}"],
    ["export @guarded @a class A {}", "export @a @guarded class A {}"],
    ["x = @guarded @a class {};", "x = @a @guarded class {};"],
    [
      "@guarded\r\n@a\r\n@invariant(f)\r\n@b\r\nclass A {}",
      "@a\r\n@b\r\n@guarded\r\n@invariant(f)\r\nclass A {}",
    ],
    ["@guarded @a @invariant(f) class A {}", "@a @guarded @invariant(f) class A {}"],
    [
      "\t@guarded // ours\n\t// theirs\n\t@a\n\tclass A {}",
      "\t// theirs\n\t@a\n\t@guarded // ours\n\tclass A {}",
    ],
    ["@guarded // ours\n@a class A {}", "@a @guarded // ours\nclass A {}"],
  ])("moves ours down in %j", (code, fixed) => {
    const [report] = reportsOf(decoratorOrder, code);
    expect(applied(code, report.fix)).toBe(fixed);
    expect(reportsOf(decoratorOrder, fixed)).toEqual([]);
  });

  test.each([
    "@guarded @invariant(f) class A {}",
    "@mutable @a class A {}",
    "class A { @readonly @a m() {} }",
    "function f(guarded) { @guarded @a class A {} }",
  ])("accepts %s", (code) => expect(reportsOf(decoratorOrder, code)).toEqual([]));
});

describe("effective-decorator", () => {
  const { ES2020, ES2022, ESNext } = ts.ScriptTarget;
  const legacy = { experimentalDecorators: true, target: ES2022 };
  const field = "class A { @readonly id = 1; }";
  const messagesOf = (...args) => reportsOf(effectiveDecorator, ...args).map((it) => it.message);

  test.each([
    [field, legacy, "useDefineForClassFields"],
    [field, { experimentalDecorators: true }, "on from target ES2022"],
    [field, { ...legacy, target: ES2020, useDefineForClassFields: true }, "put @guarded on A"],
    [
      "@guarded class B {} class A extends B { @readonly id; constructor() { this.id = 1; } }",
      legacy,
      "put @guarded on A",
    ],
    ["class A { @readonly #m() {} }", legacy, "#private member"],
    ["x = class { @readonly m() {} };", legacy, "class expression"],
    ["class A { m(@readonly list) {} }", { target: ES2022 }, "@readonlyArgs"],
    ["class A { @readonly m() {} @readonly n() {} }", { target: ESNext }, '"target": "ES2022"'],
  ])("reports %s with %j", (code, options, advice) => {
    expect(messagesOf(code, options)).toEqual([expect.stringContaining(advice)]);
  });

  test.each([
    [field, { target: ES2022 }],
    [field, { ...legacy, target: ES2020 }],
    [field, { ...legacy, useDefineForClassFields: false }],
    [field, { target: ESNext, noEmit: true }],
    [field, { target: ESNext, useDefineForClassFields: false }],
    [`@guarded ${field}`, { ...legacy, target: ESNext }],
    [`@frozen ${field}`, legacy],
    ["class A { @readonly accessor a = 1; @readonly static b = 1; @readonly declare c; }", legacy],
    ["class A { @mutable a = 1; m(@readonly list) {} }", legacy],
    ["class A { @other m() {} }", { target: ESNext }],
  ])("accepts %s with %j", (code, options) => expect(messagesOf(code, options)).toEqual([]));

  test("knows that TypeScript 5.2 hides a field from a standard decorator", () => {
    expect(messagesOf(field, { target: ES2022 }, oldTs)).toEqual([expect.stringContaining("5.2")]);
    expect(messagesOf(field, { target: ES2020 }, oldTs)).toEqual([]);
    expect(messagesOf(field, { experimentalDecorators: true }, oldTs)).toEqual([]);
  });

  test.each(["@readonly id!: number;", "@Column() @readonly id = 0;"])(
    "names only the setting for %s, which a library may assign",
    (member) => {
      const reports = reportsOf(effectiveDecorator, `class A { ${member} }`, legacy);
      expect(reports).toMatchObject([
        { message: expect.stringMatching(/false in tsconfig.json.$/), suggestions: [] },
      ]);
    },
  );

  describe("in a class with a field that has no initialiser", () => {
    const old = { target: ES2020 };
    const base = "class Base { size = 1; }";

    test.each([
      ["class A { note?: string; @readonly m() {} @readonly n() {} }", "note appears"],
      ["@guarded class A { static last: A; }", "last appears"],
      [`${base} class A extends Base { a?: 1; size: 1; @readonly m() {} }`, "size loses the value"],
    ])("reports %s once", (code, harm) => {
      expect(messagesOf(code, old)).toEqual([expect.stringContaining(harm)]);
      expect(messagesOf(code, { target: ES2022 })).toEqual([]);
      expect(messagesOf(code, { ...old, experimentalDecorators: true })).toEqual([]);
    });

    test.each([
      "class A { id: number; constructor() { this.id = 1; } @readonly m() {} }",
      "class A { #id?: number; declare note?: string; @readonly m() {} }",
      "class A { note?: string; @readonly m() {} @other n() {} }",
    ])("accepts %s", (code) => expect(messagesOf(code, old)).toEqual([]));

    test("suggests declare", () => {
      const classWith = (fields) => `${base} class A extends Base { ${fields} @readonly m() {} }`;
      const code = classWith("public override size!: 1; private note?: string;");
      const fixed = classWith("declare public size: 1; declare private note?: string;");
      expect(applied(code, reportsOf(effectiveDecorator, code, old)[0].suggestions[0])).toBe(fixed);
      expect(messagesOf(fixed, old)).toEqual([]);
    });
  });

  test("suggests @guarded, next to the class", () => {
    const code = "@Entity()\nexport class A { @readonly id = 1; }";
    const [{ fix, suggestions }] = reportsOf(effectiveDecorator, code, legacy);
    expect(fix).toBeUndefined();
    expect(applied(code, suggestions[0])).toBe(code.replace("export", "@guarded\nexport"));
  });
});
