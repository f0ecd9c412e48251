import { asReadonly, ReadonlyError } from "@constguard/readonly";
import { describe, expect, test } from "vitest";
import { compile, IMPORTS, lineAt } from "./host.js";

const samples = {
  "number[]": () => [1],
  "Map<number, number>": () => new Map(),
  "Set<number>": () => new Set(),
  "WeakMap<object, number>": () => new WeakMap(),
  "WeakSet<object>": () => new WeakSet(),
  "WeakRef<object>": () => new WeakRef({}),
  Date: () => new Date(),
  RegExp: () => /a/,
  Uint8Array: () => new Uint8Array(8),
  Float64Array: () => new Float64Array(8),
  Buffer: () => Buffer.alloc(8),
  ArrayBuffer: () => new ArrayBuffer(8),
  DataView: () => new DataView(new ArrayBuffer(8)),
  URL: () => new URL("https://example.com"),
  URLSearchParams: () => new URLSearchParams(),
  Headers: () => new Headers(),
  FormData: () => new FormData(),
  AbortController: () => new AbortController(),
  "Intl.Collator": () => new Intl.Collator(),
};

function methodsOf(sample) {
  const names = new Set();
  for (
    let at = Object.getPrototypeOf(sample);
    at !== Object.prototype;
    at = Object.getPrototypeOf(at)
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (typeof value === "function" && name !== "constructor") names.add(name);
    }
  }
  return [...names];
}

/** A refusal comes before the arguments are looked at, so none are needed. */
function isRefused(sample, name) {
  try {
    asReadonly(sample)[name]();
    return false;
  } catch (error) {
    return error instanceof ReadonlyError;
  }
}

describe("the checker reports just the methods that a view refuses, of", () => {
  const textOf = (type) => {
    const calls = methodsOf(samples[type]()).map((name) => `this.it.${name}();`);
    return `${IMPORTS}class A { it!: ${type}; @readonly m() {\n${calls.join("\n")}\n} }`;
  };
  const types = Object.keys(samples);
  const files = Object.fromEntries(types.map((type, at) => [`${at}.ts`, textOf(type)]));
  const project = compile(files, { types: ["node"] });

  test.each(types)("%s", (type) => {
    const [file, text] = [`${types.indexOf(type)}.ts`, textOf(type)];
    const undeclared = project
      .typeErrors(file)
      .map((error) => /^Property '(\w+)' does not exist/.exec(error)?.[1]);
    const isDeclared = (name) => !undeclared.includes(name);
    const reported = project
      .check(file, ["no-write"])
      .map(({ start }) => /it\.(\w+)/.exec(text.split("\n")[lineAt(text, start) - 1])[1]);
    const refused = methodsOf(samples[type]()).filter((name) => isRefused(samples[type](), name));
    expect(reported.filter(isDeclared)).toEqual(refused.filter(isDeclared));
  });
});
