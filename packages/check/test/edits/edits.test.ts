import ts from "typescript";
import { describe, expect, test } from "vitest";
import { applyEdits, combineFixes } from "../../src/edits/apply.js";
import { importsOf } from "../../src/edits/imports.js";
import { addDecorator } from "../../src/edits/index.js";
import { nodesIn } from "../../src/edits/nodes.js";

const parse = (text) => ts.createSourceFile("/a.ts", text, ts.ScriptTarget.Latest, true);
const from = 'from "@constguard/readonly";';
const added = `import { readonly } ${from}`;

/** Marks the method `m`. */
function decorated(text) {
  const method = nodesIn(ts, parse(text))
    .filter(ts.isMethodDeclaration)
    .find((it) => it.name.getText() === "m");
  return applyEdits(text, addDecorator(ts, method, "readonly"));
}

describe("the import", () => {
  const [before, after] = ["class A { m() {} }", "class A { @readonly m() {} }"];

  test.each([
    ["is there already", `${added}\n`, `${added}\n`],
    ["joins a list", `import { same } ${from}\n`, `import { same, readonly } ${from}\n`],
    ["fills an empty list", `import {} ${from}\n`, `${added}\n`],
    [
      "takes a line in a list of lines",
      `import {\r\n\tsame,\r\n} ${from}`,
      `import {\r\n\tsame,\r\n\treadonly,\r\n} ${from}`,
    ],
    [
      "leaves a comment with its name",
      `import {\n  same // why\n} ${from}`,
      `import {\n  readonly,\n  same // why\n} ${from}`,
    ],
    ["does not join types", `import type { X } ${from}\n`, `import type { X } ${from}\n${added}\n`],
    [
      "copies quotes and semicolons",
      "import 'x' // why\n",
      "import 'x' // why\nimport { readonly } from '@constguard/readonly'\n",
    ],
    [
      "follows a neighbour from git",
      'import "constguard/lazy";\n',
      'import "constguard/lazy";\nimport { readonly } from "constguard/readonly";\n',
    ],
    ["follows a directive", '"use client";\n', `"use client";\n${added}\n`],
    ["follows a shebang", "#!/bin/node\n", `#!/bin/node\n${added}\n\n`],
    ["follows a header", "// Header\n\n/** A. */\n", `// Header\n\n${added}\n\n/** A. */\n`],
    [
      "follows a reference",
      '/// <reference lib="dom" />\n',
      `/// <reference lib="dom" />\n${added}\n\n`,
    ],
    ["follows @ts-nocheck", "// @ts-nocheck\n", `// @ts-nocheck\n${added}\n\n`],
    ["ignores a property of its name", "x.readonly;\n", `${added}\n\nx.readonly;\n`],
  ])("%s", (_, head, expected) => expect(decorated(head + before)).toBe(expected + after));

  test.each([
    ["a renamed import", `import { readonly as ro } ${from}`, "@ro m"],
    ["a namespace", `import * as cg ${from}`, "@cg.readonly m"],
    ["another library's export", 'import { readonly } from "vue";', "@constguardReadonly m"],
    ["a global", "readonly(1);", "@constguardReadonly m"],
    ["a shadowed import", `${added} (readonly) => 1;`, "@constguardReadonly m"],
    ["both names taken", "let readonly, constguardReadonly;", "@constguardReadonly2 m"],
    [
      "CommonJS",
      'import x = require("x");',
      'import guards = require("@constguard/readonly");class A { @guards.readonly m',
    ],
  ])("finds a name beside %s", (_, head, expected) => {
    expect(decorated(head + before)).toContain(expected);
  });

  test("is one statement for several names", () => {
    const { edits } = importsOf(ts, parse(before), ["readonly", "nonmutating", "readonly"]);
    expect(applyEdits(before, edits)).toBe(`import { nonmutating, readonly } ${from}\n\n${before}`);
  });
});

test.each([
  [
    "below a doc comment",
    "\n\t/** M. */\n\tpublic m() {}",
    "\n\t/** M. */\n\t@readonly\n\tpublic m() {}",
  ],
  ["below other decorators", "\n  @log\n  m() {}", "\n  @log\n  @readonly\n  m() {}"],
  ["beside other decorators", "\n  @log m() {}", "\n  @log @readonly m() {}"],
  [
    "on the line that a comment is about",
    "\n  // @ts-ignore\n  m() {}",
    "\n  // @ts-ignore\n  @readonly m() {}",
  ],
])("the decorator stands %s", (_, member, expected) => {
  expect(decorated(`${added} class A {${member} }`)).toBe(`${added} class A {${expected} }`);
});

test("fixes share an equal edit, and one that collides is left out whole", () => {
  const fix = (...edits) => ({
    description: "",
    edits: edits.map(([start, end, text]) => ({ start, end, text })),
  });
  const fixes = [
    fix([0, 0, ">"], [2, 4, "X"]),
    fix([0, 0, ">"], [5, 6, "Y"]),
    fix([3, 4, "no"], [8, 8, "no"]),
    fix([0, 0, "no"]),
  ];
  expect(applyEdits("abcdefgh", combineFixes(fixes))).toBe(">abXeYgh");
});
