import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { parse, tokTypes } from "acorn";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import {
  isClass,
  isNative,
  isOwnArrowOf,
  mentionsName,
  nativeNameOf,
} from "../../../packages/core/src/source-text/functions.js";
import { keyOf, tokenise, tokensOf } from "../../../packages/core/src/source-text/tokens.js";

const kinds = new Map([
  [tokTypes.name, "name"],
  [tokTypes.privateId, "private"],
  [tokTypes.string, "string"],
  [tokTypes.num, "number"],
  [tokTypes.regexp, "regexp"],
]);

/** What acorn's parser finds, with each piece of a template joined to its delimiters. */
function acornTokens(code) {
  const found = [];
  parse(code, { ecmaVersion: "latest", onToken: found, checkPrivateFields: false });
  const isPiece = (token) => [tokTypes.template, tokTypes.invalidTemplate].includes(token?.type);
  const tokens = [];
  const open = [];
  for (let at = 0; found[at].type !== tokTypes.eof; at++) {
    const { type, start, end } = found[at];
    if (isPiece(found[at + 1])) {
      at += 2;
      tokens.push({ kind: "template", text: code.slice(start, found[at].end) });
      continue;
    }
    const kind = kinds.get(type) ?? (type.keyword ? "name" : "punctuator");
    const token = { kind, text: code.slice(start, end) };
    if (["(", "[", "{"].includes(token.text)) open.push(tokens.length);
    if ([")", "]", "}"].includes(token.text)) {
      token.partner = open.pop();
      tokens[token.partner].partner = tokens.length;
    }
    tokens.push(token);
  }
  return tokens;
}

function expectSameTokens(code) {
  const [ours, theirs] = [tokenise(code), acornTokens(code)];
  const differs = (token, at) =>
    ["kind", "text", "partner"].some((key) => token[key] !== ours[at]?.[key]);
  const first = Math.max(theirs.findIndex(differs), 0);
  expect(ours.slice(first, first + 5)).toEqual(theirs.slice(first, first + 5));
  expect(ours.length).toBe(theirs.length);
}

describe("the tokens are acorn's", () => {
  test.each([
    "a / b / c; a /= 2; x = /=/; (a) / 2 / b; a[0] / 2 / b; a++ / 2 / b; 1 / 2 / 3",
    "if (a) /[/]'/.test(b); while (a) /\\/\"/g.exec(b); for (;;) /`/; {} /#x/.test(a)",
    "a.return / 2 / b; a?.typeof / 2 / b; a.if(b) / 2 / c; this / 2 / b; a.#in / 2 / b",
    "function* f() { yield /'/; return /\"/; } typeof /'/; a in /'/; x = a ? /'/ : /\"/",
    "for (const a of /'/.exec(b)); for (let i = of / 2; i < of / 3; ); of / 2 / b",
    "async function f() { for await (a of b) /'/; await (a) / 2 / b; await /'/; }",
    "`a${b}c${{ d: `e${f}` }.d}g`; `${a}${b}`; `\\${a} $ \\` }`; `${/}/}` / 2 / b; tag`\\u`",
    "'a\\'b // c'; \"/* d */\\\\\"; 'e\\\nf'; a /* ' */ + b // `\n/* \n */ / c / d",
    "1..toString(); .5; 1e-7; 1_000n; 0xfe+1; 0B11; 1.5E+3; a?.5:1; a?.[0]; a?.(b); 5.e2",
    "a >>>= b >>> c >> d >= e; a **= b ** c; a &&= b ||= c ??= d; a !== b != c === d == !e",
    "f(...a); a => -b; a+++b; a---b; a <<= ~b % c ^ d | e & f",
    "class A { #a = 1; static #größe; m() { return #a in this && this.#a; } }",
    "größe + \\u0061b + \\u{62}c + $_ + 𠮷 + a\u200cb;\u00a0a\u2028b",
  ])("in %s", expectSameTokens);

  const require = createRequire(import.meta.url);
  const read = (library, file) =>
    readFileSync(join(dirname(require.resolve(`${library}/package.json`)), file), "utf8");

  test.each([
    ["lodash", "lodash.js"],
    ["lodash", "lodash.min.js"],
    ["moment", "min/moment-with-locales.min.js"],
    ["immutable", "dist/immutable.min.js"],
    ["@vue/reactivity", "dist/reactivity.global.js"],
    ["@vue/reactivity", "dist/reactivity.global.prod.js"],
    ["acorn", "dist/acorn.js"],
    ["semver", "internal/re.js"],
    ["mongoose", "lib/document.js"],
  ])("in %s/%s", (library, file) => expectSameTokens(read(library, file)));

  test("in modern code, minified", () => {
    expectSameTokens(transformSync(read("mongoose", "lib/model.js"), { minify: true }).code);
  });
});

/** No compiler touches this code. */
const evaluate = (code) => new Function(`return (${code})`)();

describe("questions about a function", () => {
  test("its tokens are found once", () => {
    const fn = evaluate("(a) => a");
    expect(tokensOf(fn)).toBe(tokensOf(fn));
  });

  test.each([
    ["class{}", true],
    ["class/* ( */A extends (Object) {}", true],
    ["{ class() {} }.class", false],
    ["{ class /* a */ () {} }.class", false],
    ["classes => classes", false],
    ["function () { class A {} }", false],
  ])("isClass(%s) is %s", (code, expected) => expect(isClass(evaluate(code))).toBe(expected));

  test("only the engine's functions are native", () => {
    expect([Map, [].push, evaluate("() => {}").bind(null)].map(isNative)).not.toContain(false);
    expect(isNative(evaluate("function () { // { [native code]\n}"))).toBe(false);
    expect(isNative(evaluate("() => '{ [native code] }'"))).toBe(false);
  });

  test("a native function has the name that it was born with", () => {
    expect(nativeNameOf(Date.prototype.setUTCHours)).toBe("setUTCHours");
    expect(nativeNameOf(Map.bind(null))).toBeUndefined();
    expect(nativeNameOf(evaluate("function named() {}"))).toBeUndefined();
  });

  test("a class mentions names and strings, but not comments or parts of them", () => {
    const type = evaluate("class { a = 'b c'; gr\\u00f6\\u{df}e = `\\xe9`; /* d */ }");
    const names = ["a", "b c", "größe", "é", "b", "d"];
    expect(names.filter((name) => mentionsName(type, name))).toEqual(names.slice(0, 4));
    expect(tokenise("1e3 + `a${b}`").map(keyOf)).toEqual([
      "1000",
      undefined,
      undefined,
      "b",
      undefined,
    ]);
  });

  test("an own arrow stands in the class, and uses `this`", () => {
    const type = evaluate(`class {
      plain = () => this; bare = a => this; late = async (a = ")") => this; odd = async => this;
      free = (a) => a.this + "this"; classic = function () { return () => this; };
    }`);
    const own = Object.entries(new type()).filter(([, fn]) => isOwnArrowOf(type, fn));
    expect(own.map(([key]) => key)).toEqual(["plain", "bare", "late", "odd"]);
    expect(isOwnArrowOf(type, evaluate("() => this.other"))).toBe(false);
  });
});
