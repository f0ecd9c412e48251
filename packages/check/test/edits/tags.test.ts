import { format } from "prettier";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/edits/apply.js";
import { nodesIn } from "../../src/edits/nodes.js";
import { tagEdit } from "../../src/edits/tags.js";

const named = (text) =>
  nodesIn(ts, ts.createSourceFile("/a.ts", text, ts.ScriptTarget.Latest, true))
    .filter(ts.isFunctionLike)
    .find((it) => it.name?.getText() === "m");

/** Tags the function `m`, and requires that TypeScript sees the tag there. */
function tagged(text) {
  const result = applyEdits(text, [tagEdit(ts, named(text), "@const")]);
  expect(ts.getJSDocTags(named(result)).map(({ tagName }) => tagName.text)).toContain("const");
  return result;
}

const inClass = (comments) => `class A {\n${comments.replace(/^(?=.)/gm, "  ")}  m() {}\n}\n`;

describe.each([
  ["no comment", "", "/** @const */\n"],
  ["one line", "/** Sum. */\n", "/** Sum. @const */\n"],
  ["one line with a tag", "/** @internal */\n", "/**\n * @internal\n * @const\n */\n"],
  ["one line that is no sentence", "/** The sum */\n", "/**\n * The sum\n * @const\n */\n"],
  ["one tight line", "/**Sum.*/\n", "/**Sum. @const */\n"],
  ["two closing stars", "/** Sum. **/\n", "/** Sum. @const **/\n"],
  ["a block", "/**\n * Sum.\n */\n", "/**\n * Sum.\n * @const\n */\n"],
  ["an empty block", "/**\n *\n */\n", "/**\n * @const\n *\n */\n"],
  [
    "tags that stand together",
    "/**\n * Sum.\n *\n * @param a\n * @returns one\n *   and more\n */\n",
    "/**\n * Sum.\n *\n * @param a\n * @returns one\n *   and more\n * @const\n */\n",
  ],
  [
    "tags that stand apart",
    "/**\n * @param a\n *\n * @returns one\n */\n",
    "/**\n * @param a\n *\n * @returns one\n *\n * @const\n */\n",
  ],
  ["no stars", "/**\n  Sum.\n*/\n", "/**\n  Sum.\n  @const\n*/\n"],
  ["text beside both ends", "/** One\n * two */\n", "/** One\n * two\n * @const */\n"],
  ["a plain comment", "// Why.\n", "// Why.\n/** @const */\n"],
  ["a plain comment below the doc", "/** Sum. */\n// Why.\n", "/** Sum. @const */\n// Why.\n"],
  ["a heading", "/** Queries */\n\n", "/** Queries */\n\n/** @const */\n"],
  ["a decorator", "@log\n", "/** @const */\n@log\n"],
  [
    "comments for the next line",
    "// Why.\n// prettier-ignore\n// @ts-expect-error\n",
    "// Why.\n/** @const */\n// prettier-ignore\n// @ts-expect-error\n",
  ],
])("with %s", (_, before, after) => {
  test("the tag keeps to the style, and to line ends and tabs", () => {
    for (const resave of [(it) => it, (it) => it.replaceAll("\n", "\r\n")]) {
      expect(tagged(resave(inClass(before)))).toBe(resave(inClass(after)));
    }
    const withTabs = (it) => it.replace(/^ {2}/gm, "\t");
    expect(tagged(withTabs(inClass(before)))).toBe(withTabs(inClass(after)));
  });

  test("Prettier has nothing to change", async () => {
    const pretty = (text) => format(text, { parser: "typescript" });
    const result = tagged(await pretty(inClass(before)));
    expect(await pretty(result)).toBe(result);
  });
});

test("a first tag stands apart from the text if the file's others do", () => {
  const other = "/**\n * Other.\n *\n * @param a\n * @param b\n */\nfunction other() {}\n";
  expect(tagged(other + inClass("/**\n * Sum.\n */\n"))).toBe(
    other + inClass("/**\n * Sum.\n *\n * @const\n */\n"),
  );
});

test.each([
  ["class A { m() {} }", "class A {\n/** @const */ m() {} }"],
  ["#!/bin/node\nfunction m() {}", "#!/bin/node\n/** @const */\nfunction m() {}"],
  ["/** @license MIT */\nfunction m() {}", "/** @license MIT */\n/** @const */\nfunction m() {}"],
  ["/* a */ function m() {}", "/** @const */\n/* a */ function m() {}"],
])("%j gets a comment of its own", (before, after) => expect(tagged(before)).toBe(after));
